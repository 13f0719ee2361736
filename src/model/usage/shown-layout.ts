// In established code, a fault in layout is an error only on a page that is shown to have it.
import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { attribute } from '../../xml/document';
import { hasController } from '../config/controllers';
import type { Model } from '../model';
import { isEstablished } from '../packages/established';
import { isOwnFile } from '../packages/ownership';
import { isInWholeStore } from '../packages/store-files';
import type { LayoutBlock } from '../view/layout-files';
import { blocksAround } from './layout-parents';
import { ENTITY_SUFFIX, filesNamingHandle, mayBePutTogether } from './layout-users';
import { actionsOf, rendersPage } from './page-actions';
import { isUnused } from './unused-files';

/** Classes and names of the blocks that print whatever children they are given. */
const PRINTS_ANY_CHILD = /ListText|Links|Navigation|Container|Wrapper|Renderer|\.renderers/;

export interface Doubt {
  level: Level;
  sentence: string;
}

/** Why a fault in a layout file is no error: no page is shown to load it. A file that is shown to be unused has none. */
export function doubtAboutHandle(file: ProjectFile, model: Model): Doubt | undefined {
  const { handle, area = '' } = model.layout.of(file) ?? {};
  if (!handle || !isEstablished(file, model) || isUnused(file, model)) return undefined;
  if (model.layout.handlesIncluding(handle, area).some((each) => isShown(each, area, model))) return undefined;
  // A package may have handles for the pages of another.
  const level = isInWholeStore(file, model) ? 'note' : 'warning';
  return { level, sentence: `No page is known to load the handle \`${handle}\`.` };
}

/** The block is straight in the body or content of a page that an action of the project makes, and nothing changes it. */
export function isSurelyBuilt(file: ProjectFile, at: Span, model: Model): boolean {
  const { handle = '', area = '' } = model.layout.of(file) ?? {};
  const around = blocksAround(file, at, model);
  const block = around.pop();
  return (
    block !== undefined &&
    !block.reference &&
    !attribute(block.origin?.element, 'ifconfig') &&
    model.moduleOf(file)?.kind === 'module' &&
    around.every(({ name, container, reference }) => (reference ? /^(content|root)$/.test(name ?? '') : container)) &&
    model.layout.blocksNamed(block.name ?? '', area).filter((other) => other.handle === handle).length <= 1 &&
    !isPackaged(handle, area, model) &&
    isOfPageAction(handle, area, model)
  );
}

/** Why a fault that shows when a block is printed is no error: its parent is a block, and is not shown to ask for it. */
export function doubtAboutBlock(block: LayoutBlock, area: string, model: Model): Doubt | undefined {
  const { parent, origin, reference, name } = block;
  if (reference || !parent || !origin || !isEstablished(origin.file, model)) return undefined;
  const parents = model.layout.blocksNamed(parent, area).filter((other) => !other.reference);
  if (parents.length === 0 || attribute(origin.element, 'group') || attribute(origin.element, 'output'))
    return undefined;
  // The templates of the project can be read: see isUnprinted().
  const isOpen = (other: LayoutBlock): boolean =>
    other.container ?? (isOwnFile(other.origin?.file, model) || PRINTS_ANY_CHILD.test(`${other.class} ${parent}`));
  const replacesPackaged = model.layout.blocksNamed(name ?? '', area).some((it) => !isOwnFile(it.origin?.file, model));
  const isAskedFor = (child: string | undefined): boolean =>
    child !== undefined &&
    model.words.some(child, ({ source }) =>
      ["'", '"'].some((quote) => source.text.includes(`(${quote}${child}${quote}`)),
    );
  return parents.some(isOpen) || replacesPackaged || [name, attribute(origin.element, 'as')].some(isAskedFor)
    ? undefined
    : { level: 'warning', sentence: `Its parent \`${parent}\` is not known to print it.` };
}

function isShown(written: string, area: string, model: Model): boolean {
  // Hyvä adds a twin of each handle.
  const handle = written.replace(/^hyva_/, '');
  const stem = handle.replace(ENTITY_SUFFIX, '');
  return (
    [handle, stem].some((each) => isPackaged(each, area, model) || isOfPageAction(each, area, model)) ||
    mayBePutTogether(handle, model) ||
    filesNamingHandle(handle, model).some((other) => !model.layout.of(other) && !isUnused(other, model))
  );
}

function isPackaged(handle: string, area: string, { layout }: Model): boolean {
  return handle === 'default' || layout.isPackaged(handle, area);
}

function isOfPageAction(handle: string, area: string, model: Model): boolean {
  return routesOf(handle, area, model).some(({ id, modules }) => {
    const rest = handle.slice(id.length + 1);
    const own = modules
      .flatMap((name) => model.modules.get(name) ?? [])
      .filter(({ role }) => role !== 'index')
      .flatMap((module) => actionsOf(module, area, model))
      .filter(({ action }) => rest === action || rest === `${action}action`);
    if (own.length > 0) return own.some(({ file }) => rendersPage(file, model) === 'yes');
    const [, controller, action] = /^([a-z\d_]+)_([a-z\d]+)$/.exec(rest) ?? [];
    return controller && action ? hasController(model, area, id, [controller, action]) === 'yes' : false;
  });
}

function routesOf(handle: string, area: string, { config }: Model): ReturnType<Model['config']['routes']> {
  return config
    .routes()
    .filter((route) => [route.area, 'base'].includes(area) && handle.startsWith(`${route.id.toLowerCase()}_`));
}
