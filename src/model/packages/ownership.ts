import type { ProjectFile } from '../../facts/project-file';
import { type Component, isCore } from './component';
import type { Modules } from './modules';

/** A class, or whatever else lies in a file of a component. */
interface Placed {
  readonly file?: ProjectFile | undefined;
  readonly component?: Component | undefined;
}

/**
 * Whether it is the user's own, however little of the checkout is scanned. Core is so only where it is scanned itself.
 * The role `project` alone says that a file is reported on, which must not decide what is known of another.
 */
export function isOwnCode(code: Component | Placed | undefined): boolean {
  if (!code) return false;
  const { role } = ('role' in code ? code : code.file) ?? {};
  return role === 'project' || (role === 'context' && !isCore('role' in code ? code : code.component));
}

export function isOwnFile(file: ProjectFile | undefined, { modules }: { modules: Modules }): boolean {
  return file !== undefined && isOwnCode({ file, component: modules.componentOf(file) });
}

/** The files of those classes that are the user's own. */
export function ownFilesOf(classes: readonly Placed[]): ProjectFile[] {
  return classes.flatMap((info) => (isOwnCode(info) && info.file) || []);
}
