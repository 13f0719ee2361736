import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { Original } from './originals';

/** A place where the project replaces, wraps or refers to something of core. */
export interface Override {
  kind:
    'template' | 'layout' | 'script' | 'knockout' | 'email' | 'mixin' | 'preference' | 'method' | 'plugin' | 'element';
  file: ProjectFile;
  at: Span;
  /** What it overrides, as the project knows it: `Magento_Catalog::product/list.phtml`, `Class::method()`. */
  name: string;
  original: Original;
  /**
   * - `replaces`: core's code does not run, so its changes are lost.
   * - `wraps`: it still runs, so they arrive, but may not suit the override.
   * - `borrows`: the file may be a copy of a parent theme's, not of core's.
   */
  manner: 'replaces' | 'wraps' | 'borrows';
}
