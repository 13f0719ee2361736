import type { Finding } from '../../core/finding';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { NodeKind, NodeOf } from '../../php/node';
import type { Edit } from '../edits';
import type { Proposal } from '../proposal';

const STRING_OR_COMMENT = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\/\*\*[^]*?\*\/|((?:\/\/|\/\*|#(?!\[)).*)/g;

/** A finding, with the code that it is about. */
export interface Site {
  finding: Finding;
  file: ProjectFile;
  at: Span;
  model: Model;
}

export type Change = Pick<Proposal, 'description' | 'edits' | 'claims'>;

export interface Assessed {
  /** Why the fix is not proven to keep behaviour: a clause that can follow "because". */
  risk?: string;
  /** The findings of one group are fixed by one change, since they edit the same place. */
  group?: string;
}

/** How to fix the findings of some rules. `T` is what it learns about one of them. */
export interface Recipe<T extends Assessed = Assessed> {
  rules: readonly string[];
  /** The fix is right on every Magento version, even if the finding holds for only some. */
  suitsAnyVersion?: boolean;
  /** Undefined when there is no fix, not even an unsafe one. */
  assess(site: Site): T | undefined;
  write(cases: readonly [T, ...T[]]): Change;
}

/** A recipe whose findings are each fixed on their own. */
export function oneByOne(rules: readonly string[], assess: (site: Site) => (Change & Assessed) | undefined): Recipe {
  const recipe: Recipe<Change & Assessed> = {
    rules,
    assess(site) {
      const change = assess(site);
      return change && { ...change, risk: change.risk ?? commentRisk(site.file, change.edits) };
    },
    write: ([change]) => change,
  };
  return recipe;
}

export function nodeAt<K extends NodeKind>({ model, file, at }: Site, ...kinds: K[]): NodeOf<K> | undefined {
  const code = model.code(file);
  return kinds.flatMap((kind) => code.nodes(kind).find((node) => isAt(node, at)) ?? [])[0];
}

export function isAt(span: Span, at: Span): boolean {
  return span.start === at.start && span.end === at.end;
}

export function metadataText({ finding }: Site, key: string): string | undefined {
  const value = finding.metadata[key];
  return typeof value === 'string' ? value : undefined;
}

/** Docblocks do not count: a fix edits their tags on purpose. */
export function commentRisk(file: ProjectFile, edits: readonly Edit[]): string | undefined {
  const losesComment = (edit: Edit): boolean =>
    edit.file === file.path &&
    [...file.source.slice(edit).matchAll(STRING_OR_COMMENT)].some(
      ([, comment]) => comment && !edit.text.includes(comment),
    );
  return file.facts.php && edits.some(losesComment) ? 'a comment inside the replaced code would be lost' : undefined;
}

/** The first reason whose condition holds. */
export function firstRisk(...risks: (string | false | undefined)[]): string | undefined {
  return risks.find((risk): risk is string => Boolean(risk));
}
