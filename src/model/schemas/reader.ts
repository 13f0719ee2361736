import type { MergeRules } from '../../xml/merge';

/** How Magento reads one kind of XML file. A schema is named by its URN. */
export interface Reader extends MergeRules {
  /** Also names its table in an index. */
  name: string;
  /** Paths in a module. Files merge when their `area` group is the same. */
  files: RegExp;
  /** Paths in a theme. */
  themeFiles?: RegExp;
  /** A theme's file is merged after those of the modules, where others are read apart from them. */
  mergesThemes?: true;
  /** The schema of each file. */
  single?: string;
  /** The schema of all files together. */
  merged?: string;
  /** Its files have a schema that Magento never applies. */
  unenforced?: true;
  /** Its files are large, and are merged only if one looks wrong alone. */
  mergesSafely?: true;
  /** How the names of its reader and schema locator start, after `Magento\`. */
  classes: string[];
  /** What happens in developer mode to an invalid file. */
  effect?: string;
}
