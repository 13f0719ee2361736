import type { Level } from '../../core/level';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';

/** The level of a fault that stops PHP: no request loads the code of a disabled module. */
export function levelOfCodeIn(file: ProjectFile, { modules }: Model): Level {
  const component = modules.componentOf(file);
  return component && !modules.isEnabled(component) ? 'warning' : 'error';
}
