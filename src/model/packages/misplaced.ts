import { filesLike } from '../../facts/listing';
import type { Component } from './component';
import { APPLICATION } from './find-components';

/** Also a backup of that folder, such as `app/code_old`. */
const IN_CODE = /^(?<store>(?:.*?\/)?)app\/code[^/]*\//;
const IN_PLACE = /^app\/code\/[^/]+\/[^/]+\//;
const STOCK_GLOB = /^app\/code\/\*\/\*\/\w+\.php$/;

/**
 * Magento includes `app/code/Vendor/Module/registration.php` and no other. A module at another depth is never seen,
 * unless a module above it, Composer or the store's own list of patterns includes it.
 */
export function isMisplaced(module: Component, components: readonly Component[]): boolean {
  const store = module.kind === 'module' ? IN_CODE.exec(module.folder)?.groups?.store : undefined;
  if (store === undefined || isInPlace(module, store)) return false;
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

function mayInclude({ name, folder, manifest, files }: Component, store: string, path: string): boolean {
  if (name === APPLICATION)
    return filesLike(files, /[rR]egistration(_globlist)?\.php$/).some(([, { source }]) =>
      source.text.match(/app\/code[^'"\s]*/g)?.some((glob) => glob.includes('*') && !STOCK_GLOB.test(glob)),
    );
  const text = (folder === store && manifest?.source.text.replaceAll('\\/', '/')) || '';
  return text.includes(`${path}registration.php`) || /"url"\s*:\s*"(\.\/)?app\/code/.test(text);
}
