import { applyPatch, diffLines, parsePatch } from 'diff';
import { groupBy, unique } from '../core/collections';
import { messageOf, UserError } from '../core/errors';
import type { Finding, JsonValue, Metadata } from '../core/finding';
import type { Notice } from '../core/report';
import type { Edit } from './edits';
import { type Fixer, OutOfCredits, type PatchFormat, ServiceRefusal } from './fixer';
import type { Offer, Proposal } from './proposal';
import { mergedMetadata } from './remote/wire-metadata';
import type { Workspace } from './workspace';

/** What is sent for one finding. */
export interface Route {
  path: string;
  /** For a file that does not exist yet. */
  emptyContent?: string;
  rule: string;
  /** Joined with that of the rule's other findings in the file. */
  metadata: JsonValue;
}

/** `cost` and `balance` are in credits. */
export interface Quote {
  files: number;
  cost: number;
  balance: number;
}

/** A remote or custom backend, with what asking it takes. */
export interface ExternalFixer {
  fixer: Fixer;
  projectId: string;
  format: PatchFormat;
  /** By default, a finding travels under its rule id with its own file. */
  route?: (finding: Finding, workspace: Workspace) => Route;
  /** Asked before anything is spent. A backend without credits needs no approval. */
  approve: (quote: Quote) => boolean | Promise<boolean>;
}

/** A service that fails this often in a row is down, and each further call may cost time and credits. */
const MOST_FAILURES_IN_A_ROW = 3;

type Routed = Route & { finding: Finding };

/** Asks for one diff for each file. One file's failure costs no other its fix, and what may have been paid for is offered. */
export async function requestFixes(
  external: ExternalFixer,
  workspace: Workspace,
  findings: readonly Finding[],
): Promise<Offer> {
  const { fixer, projectId, format, route = ownFile } = external;
  const offer: Offer = { proposals: [], withheld: [], notices: [] };
  const costs = new Map(Object.entries(await asking(() => fixer.getAllowedTypes())));
  const routed = findings.map((finding): Routed => ({ ...route(finding, workspace), finding }));
  const requests = [
    ...groupBy(
      routed.filter(({ rule }) => costs.has(rule)),
      ({ path }) => path,
    ),
  ];
  if (requests.length === 0) return offer;

  const balance = await asking(() => fixer.getRemainingCredits(projectId));
  const prices = requests.flatMap(([, items]) => unique(items.map(({ rule }) => rule)).map((rule) => costs.get(rule)));
  const cost = prices.reduce<number>((sum, price) => sum + (typeof price === 'number' ? price : 0), 0);
  if (typeof balance === 'number' && !(await external.approve({ files: requests.length, cost, balance }))) return offer;

  const failures: unknown[] = [];
  let answered = 0;
  let inARow = 0;
  for (const [position, [path, items]] of requests.entries()) {
    const content = workspace.file(path)?.source.text ?? items[0]?.emptyContent ?? '';
    const rules = [...groupBy(items, ({ rule }) => rule)].map(([rule, own]) => [
      rule,
      mergedMetadata(own.map((item) => item.metadata)),
    ]);
    try {
      const { diff } = await fixer.requestFileFix(
        path,
        content,
        Object.fromEntries(rules) as Metadata,
        projectId,
        format,
      );
      const outcome = proposalFrom(diff, { path, content, items }, workspace);
      if ('edits' in outcome) offer.proposals.push(outcome);
      else offer.notices.push(outcome);
      answered++;
      inARow = 0;
    } catch (error) {
      failures.push(error);
      const endsRun =
        error instanceof OutOfCredits || error instanceof ServiceRefusal || ++inARow === MOST_FAILURES_IN_A_ROW;
      const loss = endsRun
        ? `${requests.length - position} of ${requests.length} files got no fix`
        : `${path} got no fix`;
      offer.notices.push({ level: 'warning', file: path, message: `${loss}. ${messageOf(error)}` });
      if (endsRun) break;
    }
  }
  if (answered === 0 && !failures.some((error) => error instanceof OutOfCredits)) throw failure(failures[0]);
  return offer;
}

function ownFile({ file, ruleId, metadata }: Finding): Route {
  return { path: file, rule: ruleId, metadata: [metadata] };
}

async function asking<T>(call: () => T | Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    throw failure(error);
  }
}

function failure(error: unknown): UserError {
  return error instanceof UserError ? error : new UserError(`The fixer failed: ${messageOf(error)}`);
}

function proposalFrom(
  diff: unknown,
  { path, content, items }: { path: string; content: string; items: readonly Routed[] },
  workspace: Workspace,
): Proposal | Notice {
  if (diff === '') return { level: 'note', file: path, message: `The fixer had no change for ${path}.` };
  try {
    const fixed = patched(path, content, diff);
    const findings = items.map(({ finding }) => finding);
    const description = `Fix ${unique(findings.map(({ ruleId }) => `\`${ruleId}\``)).join(', ')}.`;
    const edits = lineEdits(path, workspace.file(path) ? content : '', fixed);
    return { findings, description, edits, isPartial: true };
  } catch (error) {
    return { level: 'warning', file: path, message: `The fix for ${path} was dropped, because ${messageOf(error)}.` };
  }
}

function patched(path: string, content: string, diff: unknown): string {
  if (typeof diff !== 'string') throw new Error('the fixer gave no diff');
  const [patch, ...others] = parsePatch(diff);
  const names = [patch?.oldFileName, patch?.newFileName];
  const isOwn = (name: string | undefined): boolean => [undefined, path, `a/${path}`, `b/${path}`].includes(name);
  if (others.length > 0 || !names.every(isOwn) || /^(rename|copy|(old|new|deleted|new file) mode) /m.test(diff)) {
    throw new Error('its diff reaches beyond the content of that file');
  }
  const fixed = patch?.hunks.length ? applyPatch(content, patch) : false;
  if (fixed === false) throw new Error('its diff does not apply');
  return fixed;
}

function lineEdits(file: string, before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let at = 0;
  for (const { added, removed, value } of diffLines(before, after)) {
    const end = added ? at : at + value.length;
    if (added || removed) edits.push({ file, start: at, end, text: added ? value : '' });
    at = end;
  }
  return edits;
}
