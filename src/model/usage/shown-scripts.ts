import { posix } from 'node:path';
import type { ProjectFile } from '../../facts/project-file';
import { isAliasRequested } from '../frontend/alias-users';
import { isInOtherViewArea } from '../frontend/web-files';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isInWholeStore } from '../packages/store-files';
import { liveTextOf } from './live-text';
import { isUnused } from './unused-files';
import { filesKnowing } from './web-users';

const WEB_FILE = /^view\/(\w+)\/web\/(.+?)(?:\.min)?\.(js|html)$/;

/** Whether a chain of whole ids leads from a page or the loader's settings to a script or Knockout template of a module. */
export function isShownLoaded(file: ProjectFile, model: Model): boolean {
  const reached = new Set([file]);
  for (const each of reached) {
    const module = model.moduleOf(each);
    const users = module?.kind === 'module' ? filesAsking(each, module, model) : undefined;
    if (!users && (each === file || !isUnused(each, model))) return true;
    // The page may yet come from a store that installs the package.
    if (users?.length && !isInWholeStore(file, model)) return true;
    for (const user of users ?? []) reached.add(user);
  }
  return false;
}

/** Undefined for a file that is not asked for by an id. */
function filesAsking(file: ProjectFile, module: Component, model: Model): ProjectFile[] | undefined {
  const [, area = '', path, extension] = WEB_FILE.exec(file.path.slice(module.folder.length)) ?? [];
  if (!path) return undefined;
  const inner = extension === 'html' ? path.replace(/^templates?\//, '') : path;
  const id = new RegExp(
    String.raw`\b${module.name}(\\?/|::)(templates?/)?${inner.replace(/[^\w/]/g, '\\$&')}(\.min)?(\.${extension})?(?![\w./-])`,
  );
  const stem = posix.basename(path);
  const asks = (other: ProjectFile): boolean => {
    if (other.facts.script?.config && other.path.endsWith('requirejs-config.js'))
      return configAsks(other, `${module.name}/${path}`, model);
    const isRelative = ({ name }: { name: string }): boolean =>
      name.startsWith('.') && posix.join(other.path, '..', name).endsWith(`/web/${path}`);
    return id.test(liveTextOf(other)) || (other.facts.script?.dependencies.some(isRelative) ?? false);
  };
  return filesKnowing(model)(module).filter(
    (other) =>
      other !== file &&
      !isInOtherViewArea(other, area) &&
      (other.source.text.includes(stem) || other.path.endsWith('requirejs-config.js')) &&
      asks(other),
  );
}

/** As a mixin, on every page, in another script's place, or under an alias that something uses. */
function configAsks(file: ProjectFile, id: string, model: Model): boolean {
  const { mixins = [], shim = [], deps = [], map = [], paths = [] } = file.facts.script?.config ?? {};
  const component = model.moduleOf(file);
  const direct = [...deps, ...[...mixins, ...shim].flatMap(({ values }) => values)];
  const isUsed = (alias: string): boolean =>
    alias.includes('/') ||
    direct.some(({ name }) => name === alias) ||
    (component !== undefined && isAliasRequested(alias, { file, component }, model));
  const aliases = [...map, ...paths];
  // Settings that are made under a condition are not among the facts.
  const isNamedOtherwise =
    !aliases.some(({ values }) => values.some(({ name }) => name === id)) &&
    ["'", '"'].some((quote) => file.source.text.includes(quote + id + quote));
  return (
    isNamedOtherwise ||
    direct.some(({ name }) => name === id) ||
    aliases.some(({ key, values }) =>
      values.some(({ name }) => {
        const target = name.replace(/\.(js|html)$/, '');
        return (id === target || id.startsWith(`${target}/`)) && isUsed(key.name + id.slice(target.length));
      }),
    )
  );
}
