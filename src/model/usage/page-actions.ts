import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { ownPropertyName } from '../../php/node';
import type { Answer } from '../answer';
import type { ClassInfo } from '../classes/class-info';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';

const PAGE_CLASS = /Result\\(Page|Layout)/;
const MAKES_PAGE = /TYPE_(PAGE|LAYOUT)|(load|render)Layout|create\(['"](page|layout)['"]/;
const OWN_RESPONSE = /setBody\(|representJson\(|(Json|Raw)Factory|TYPE_(JSON|RAW)|^\s*echo\b/m;
const REDIRECTS = /_redirect\(|_forward\(|(Redirect|Forward)Factory|TYPE_(REDIRECT|FORWARD)/;
const PLAIN_BASE = /^Magento\\(Framework|Backend)\\App\\/;

/** The controllers of a module in an area, each with the `controller_action` of its handle. */
export function actionsOf(module: Component, area: string, model: Model): { action: string; file: ProjectFile }[] {
  const isAdmin = area === 'adminhtml';
  return controllersOf(model)(module).flatMap(({ path, file }) => {
    const own = isAdmin ? /^adminhtml\/(.+)/.exec(path)?.[1] : path;
    return own?.includes('/') ? { action: own.replaceAll('/', '_'), file } : [];
  });
}

export function hasControllers(module: Component, area: string, model: Model): boolean {
  return controllersOf(model)(module).some(({ path }) => path.startsWith('adminhtml/') === (area === 'adminhtml'));
}

const controllersOf = perModel(() =>
  memoize(({ files }: Component) =>
    [...files].flatMap(([written, file]) => {
      const path = /^controller\/(.+?)(action)?\.php$/.exec(written.toLowerCase())?.[1];
      return path ? { path, file } : [];
    }),
  ),
);

/** Whether an action loads the layout of its handle. */
export function rendersPage(file: ProjectFile, model: Model): Answer {
  const { classes } = model;
  const lineage = classes.in(file).flatMap((info) => classes.ancestry(info).lineage);
  const own = lineage.filter((info) => isOwnCode(info));
  const text = own.map((info) => info.file?.source.text).join('\n');
  if (MAKES_PAGE.test(text) && dropsPageForOwnResponse(file, text, model)) return 'unknown';
  if (MAKES_PAGE.test(text) || (PAGE_CLASS.test(text) && !onlyKeepsPageFactory(own, model))) return 'yes';
  if (lineage.some((info) => !own.includes(info) && !PLAIN_BASE.test(info.name))) return 'yes';
  const isInSight = own.every(
    ({ facts, declaration: { parent } }) => !facts?.traits.length && (!parent || classes.get(parent)),
  );
  if (own.length === 0 || !isInSight || /layout|->_view\b/i.test(text)) return 'unknown';
  // A helper may prepare the page of an action that redirects on failure.
  return OWN_RESPONSE.test(file.source.text) || (REDIRECTS.test(file.source.text) && !/page/i.test(text))
    ? 'no'
    : 'unknown';
}

/** Such a page is built only if other code asks the shared layout for a block. */
function dropsPageForOwnResponse(file: ProjectFile, lineageText: string, model: Model): boolean {
  const { source } = file;
  if (!OWN_RESPONSE.test(source.text)) return false;
  const dropped = model
    .code(file)
    .nodes('assign')
    .filter(
      ({ target, value }) =>
        target.kind === 'variable' &&
        value.kind === 'methodCall' &&
        value.name === 'create' &&
        MAKES_PAGE.test(source.slice(value)) &&
        routineOf(target).variables(target.name).length === 1,
    );
  const rest = dropped.reduce((text, it) => text.replace(source.slice(it), ''), lineageText);
  return dropped.length > 0 && !MAKES_PAGE.test(rest) && !PAGE_CLASS.test(rest);
}

/** Actions are copied from one that renders a page, with its constructor. */
function onlyKeepsPageFactory(lineage: ClassInfo[], model: Model): boolean {
  const kept = lineage
    .flatMap(({ facts }) => facts?.methods.find(({ name }) => name === '__construct')?.parameters ?? [])
    .flatMap(({ type, storedIn }) => (PAGE_CLASS.test(type ?? '') && storedIn ? storedIn : []));
  const isRead = ({ file, facts }: ClassInfo): boolean =>
    !file ||
    Boolean(facts?.traits.length) ||
    model
      .code(file)
      .nodes('property')
      .some(
        (it) => kept.includes(ownPropertyName(it) ?? '') && !(it.parent?.kind === 'assign' && it.parent.target === it),
      );
  return kept.length > 0 && !lineage.some(isRead);
}
