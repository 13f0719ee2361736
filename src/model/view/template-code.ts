import type { ProjectFile } from '../../facts/project-file';
import { definitionsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import { isVariable, type Node } from '../../php/node';

/**
 * Magento's engine renders these. Error pages and the installer's views are .phtml too, with another `$this`.
 * A file that is scanned on its own has no folder to go by.
 */
export function isBlockTemplate(file: ProjectFile): boolean {
  return /(^|\/)templates\/|^[^/]+$/.test(file.path);
}

/** `$this` in a template, where it is the template engine. */
export function isEngine(node: Node): boolean {
  return isVariable(node, 'this') && routineOf(node).owner === undefined;
}

/** The template's own block, as `$block` or through `$this`. */
export function isOwnBlock(node: Node): boolean {
  return isEngine(node) || (isVariable(node, 'block') && definitionsOf(node).every(({ kind }) => kind === 'outside'));
}
