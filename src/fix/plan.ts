import type { Finding } from '../core/finding';
import type { Notice } from '../core/report';
import type { Overlay } from '../facts/project-file';
import type { Scanner } from '../scan/analysis';
import type { Edit } from './edits';
import type { Fixer } from './fixer';

export interface FixOptions {
  /** Which findings to fix. All of them when absent. */
  select?: (finding: Finding) => boolean;
  /** Rule ids. Every rule when absent. */
  rules?: readonly string[];
  /** Also applies the fixes that are not proven to keep behaviour. */
  unsafe?: boolean;
  /** The contents to start from, laid over the scanner's own. */
  overlay?: Overlay;
  /** The local fixes when absent. */
  fixer?: Fixer;
}

/** Applies whole or not at all. */
export interface Fix {
  findings: Finding[];
  description: string;
  /** Why it is not proven to keep behaviour. */
  risk?: string;
  /** Against the text that the pass started from. */
  edits: Edit[];
  /** From 1. Only the edits and findings of pass 1 are placed in the original text. */
  pass: number;
}

export interface FileChange {
  /** `null` for a new file. */
  before: Uint8Array | null;
  after: Uint8Array;
}

export interface FixPlan {
  fixes: Fix[];
  /** By path from the root. */
  files: Map<string, FileChange>;
  notices: Notice[];
}

export declare function planFixes(scanner: Scanner, options?: FixOptions): Promise<FixPlan>;
