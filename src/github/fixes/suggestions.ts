import { createHash } from 'node:crypto';
import { groupBy, unique } from '../../core/collections';
import { decode } from '../../core/encoding';
import { SourceText } from '../../core/source-text';
import { applyEdits } from '../../fix/edits';
import { type Fix, type FixPlan, identityOf } from '../../fix/plan';
import { type ChangedFile, hunksOf } from '../revisions/changed-files';

/** Replaces whole lines of the head commit. */
export interface Suggestion {
  /** The same on every run that makes this suggestion, wherever its lines have moved. */
  key: string;
  file: string;
  startLine: number;
  endLine: number;
  descriptions: string[];
  replacement: string;
}

interface Block {
  fixes: Fix[];
  startLine: number;
  endLine: number;
}

/** A suggestion is accepted on its own, so it holds whole fixes. Those that share a line share a suggestion. */
export function suggestionsOf({ fixes, files }: FixPlan, changed: readonly ChangedFile[]): Suggestion[] {
  const patches = new Map(changed.map(({ filename, patch }) => [filename, patch]));
  const placed = fixes.filter(({ pass, edits }) => pass === 1 && edits.every(({ file }) => file === edits[0]?.file));
  return [...groupBy(placed, ({ edits }) => edits[0]?.file ?? '')].flatMap(([file, own]) => {
    const before = files.get(file)?.before;
    const decoded = before && decode(before, file.endsWith('.xml'));
    // GitHub would write the lines back as UTF-8, and without a byte-order mark.
    if (decoded?.encoding !== 'utf-8') return [];
    const source = new SourceText(decoded.text);
    const hunks = hunksOf(patches.get(file) ?? '');
    const fits = ({ startLine, endLine }: Block): boolean =>
      hunks.some(({ first, last }) => first <= startLine && endLine <= last) && !(decoded.bom && startLine === 1);
    return merged(own.map((fix) => blockOf(fix, source)).filter(fits)).map((block) =>
      suggestionOf(file, block, source),
    );
  });
}

function blockOf(fix: Fix, source: SourceText): Block {
  const start = Math.min(...fix.edits.map((edit) => edit.start));
  const end = Math.max(...fix.edits.map((edit) => edit.end));
  const removesWholeLines =
    fix.edits.some((edit) => edit.end === end && edit.text === '') && source.position(end).column === 1;
  const last = removesWholeLines && end > start ? end - 1 : end;
  return { fixes: [fix], startLine: source.position(start).line, endLine: source.position(last).line };
}

function merged(blocks: readonly Block[]): Block[] {
  const result: Block[] = [];
  for (const block of blocks.toSorted((a, b) => a.startLine - b.startLine)) {
    const last = result.at(-1);
    if (!last || last.endLine < block.startLine) result.push(block);
    else
      Object.assign(last, { fixes: [...last.fixes, ...block.fixes], endLine: Math.max(last.endLine, block.endLine) });
  }
  return result;
}

function suggestionOf(file: string, { fixes, startLine, endLine }: Block, source: SourceText): Suggestion {
  const start = source.offset(startLine);
  const edits = fixes
    .flatMap((fix) => fix.edits)
    .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const lines = applyEdits(source.slice({ start, end: source.offset(endLine + 1) }), edits);
  const replacement = lines.replaceAll('\r\n', '\n').replace(/\n$/, '');
  const identities = fixes.flatMap(({ findings }) => findings.map(identityOf));
  const key = createHash('sha256')
    .update([...identities, replacement.replace(/\s+/g, '')].join('\n'))
    .digest('hex')
    .slice(0, 16);
  return {
    key,
    file,
    startLine,
    endLine,
    descriptions: unique(fixes.map(({ description }) => description)),
    replacement,
  };
}
