import { groupBy, memoize } from '../../core/collections';
import type { Finding } from '../../core/finding';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { codeOf, perCode } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { NodeKind, NodeOf } from '../../php/node';
import type { Proposal } from '../proposal';
import type { Condition } from './proof';
import type { TestCode } from './test-code';

/** A finding, with the code that it is about. */
export interface Site {
  finding: Finding;
  file: ProjectFile;
  at: Span;
  model: Model;
  tests: TestCode;
  /** The findings of one group are fixed by one change, since they edit the same place. */
  group?: string;
}

export type Change = Pick<Proposal, 'description' | 'edits' | 'claims' | 'docEdits'>;

/** How to fix the findings of some rules. `T` is what it learns about one of them. */
export interface Recipe<T extends Site = Site> {
  rules: readonly string[];
  /** What the fix does, for the manual. */
  summary: string;
  /** The fix is safe only where each of these is known to hold. The cheap ones go first. */
  conditions: readonly Condition<T>[];
  /** The fix is right on every Magento version, even if the finding holds for only some. */
  suitsAnyVersion?: boolean;
  /** Undefined when there is no fix, not even an unsafe one: the code would not load, or the finding would remain. */
  assess(site: Site): T | undefined;
  write(cases: readonly [T, ...T[]]): Change;
}

const nodesByEnd = perCode((file: ProjectFile) =>
  memoize((kind: NodeKind) => groupBy(codeOf(file).nodes(kind), ({ end }) => end)),
);

export function nodeAt<K extends NodeKind>({ file, at }: Site, ...kinds: K[]): NodeOf<K> | undefined {
  const ending = kinds.flatMap((kind) => nodesByEnd(file)(kind).get(at.end) ?? []);
  return ending.find((node) => isAt(node, at)) as NodeOf<K> | undefined;
}

export function isAt(span: Span, at: Span): boolean {
  return span.start === at.start && span.end === at.end;
}

export function metadataText({ finding }: Site, key: string): string | undefined {
  const value = finding.metadata[key];
  return typeof value === 'string' ? value : undefined;
}
