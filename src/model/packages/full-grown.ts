import type { Component } from './component';

/** A module with fewer may be just begun, or a piece of a library. */
const FEWEST_FILES = 25;

/** Large enough to bring the wiring of its own classes. */
export function isFullGrown(module: Component | undefined): boolean {
  return module?.kind === 'module' && module.files.size >= FEWEST_FILES;
}
