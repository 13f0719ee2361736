import { filesLike } from '../../facts/listing';
import type { Component } from './component';
import { APPLICATION } from './find-components';

/** Also a backup of that folder, such as `app/code_old`. */
const IN_CODE = /^(?<store>(?:.*?\/)?)app\/code[^/]*\//;
const IN_PLACE = /^app\/code\/[^/]+\/[^/]+\//;
const MODULE_NAME = /(?<=['"])[A-Za-z\d]+_\w+(?=['"])/;
const STOCK_GLOB = /^app\/code\/\*\/\*\/\w+\.php$/;

/**
 * Magento includes `app/code/Vendor/Module/registration.php` and no other. A module at another depth is never seen,
 * unless a module above it, Composer or the store's own list of patterns includes it. Nor are the classes of a renamed
 * copy, since the autoloader takes them from the original.
 */
export function isMisplaced(module: Component, components: readonly Component[]): boolean {
  const store = module.kind === 'module' ? IN_CODE.exec(module.folder)?.groups?.store : undefined;
  if (store === undefined) return false;
  if (isInPlace(module, store)) return isRenamedCopy(module, store, components);
  const placed = components.filter((other) => other.kind === 'module' && isInPlace(other, store));
  // Without any, this may be the repository of one module, whose layout says nothing about a store.
  if (placed.length === 0) return false;
  const path = module.folder.slice(store.length);
  const above = IN_PLACE.exec(path)?.[0];
  const isIncludedAbove = components.some(
    ({ folder, files }) =>
      above &&
      (store + above).startsWith(folder) &&
      files.has(`${(store + above).slice(folder.length)}registration.php`),
  );
  return !isIncludedAbove && !components.some((other) => mayInclude(other, store, path));
}

function isInPlace({ folder }: Component, store: string): boolean {
  return folder.startsWith(store) && store + IN_PLACE.exec(folder.slice(store.length))?.[0] === folder;
}

/** A module that was begun as a copy, and registers a name of its own, is none. */
function isRenamedCopy({ name, folder, files }: Component, store: string, components: readonly Component[]): boolean {
  const proper = `${store}app/code/${name.replace('_', '/')}/`;
  return (
    folder !== proper &&
    components.some((other) => other.name === name && other.folder === proper) &&
    files.get('registration.php')?.source.text.match(MODULE_NAME)?.[0] === name
  );
}

function mayInclude({ name, folder, manifest, files }: Component, store: string, path: string): boolean {
  if (name === APPLICATION)
    return filesLike(files, /[rR]egistration(_globlist)?\.php$/).some(([, { source }]) =>
      source.text.match(/app\/code[^'"\s]*/g)?.some((glob) => glob.includes('*') && !STOCK_GLOB.test(glob)),
    );
  const text = (folder === store && manifest?.source.text.replaceAll('\\/', '/')) || '';
  return text.includes(`${path}registration.php`) || /"url"\s*:\s*"(\.\/)?app\/code/.test(text);
}
