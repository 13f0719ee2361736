import type { Level } from '../../core/level';

/** What Magento expects of the class that it builds for a place. */
export interface Role {
  /** With its article: "a block". */
  label: string;
  /** It must be one of these. Empty where any class will do. */
  types: readonly string[];
  /** Where Magento checks no type but calls these methods, any class that has them works. */
  calls?: readonly string[];
  /** Not all of `calls` are sure to be made, so only a class that has none of them is known to fail. */
  someCalls?: true;
  /** The null with which a `DataObject` answers an unknown getter is of no use. */
  ownCalls?: true;
  /** An object does as well as its class name. */
  takesObject?: true;
  /** What a class that does not fit, or cannot be built, leads to. It continues a sentence after ", so ". */
  effect: string;
  /** Of a class that does not fit. `error` when absent. */
  level?: Level;
  /** The areas in which it is built. Those of its file when absent. */
  areas?: readonly string[];
  /** The constructor arguments that Magento passes itself, or `any` where they are not known. */
  supplies?: readonly string[] | 'any';
}

export const framework = (name: string): string => `Magento\\Framework\\${name}`;
export const magento = (name: string): string => `Magento\\${name}`;
export const role = (label: string, types: string | string[], effect: string, more: Partial<Role> = {}): Role => ({
  label,
  types: [types].flat(),
  effect,
  ...more,
});
