import type { Finding, Snippet } from '../../core/finding';
import type { Rule } from '../../core/report';
import type { Region, SourceText } from '../../core/source-text';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';
import { fingerprintOf } from './fingerprint';
import { lineHasher } from './line-hash';

const CONTEXT_LINES = 2;
const MAX_MARKED_LINES = 10;
const MAX_LINE_LENGTH = 300;

const hashers = new WeakMap<SourceText, (line: number) => string>();

/** Builds a finding from what a processor said. Every finding is made here. */
export function buildFinding(
  input: FindingInput,
  rule: Pick<Rule, 'id' | 'level' | 'shortDescription'>,
  model: Pick<Model, 'moduleOf' | 'symbolAt'>,
): Finding {
  const { path, source } = input.file;
  const region = source.region(input.at);
  const module = model.moduleOf(input.file)?.name;
  return {
    ruleId: rule.id,
    level: input.level ?? rule.level,
    message: input.message ?? rule.shortDescription,
    file: path,
    ...region,
    related: (input.related ?? []).map(({ message, file, at = { start: 0, end: 0 } }) =>
      file ? { message, place: { file: file.path, ...file.source.region(at) } } : { message },
    ),
    metadata: input.metadata ?? {},
    fingerprint: fingerprintOf(rule.id, input, model),
    lineHash: lineHashOf(source, region.startLine),
    snippet: snippetOf(source, region),
    ...(module !== undefined && { module }),
  };
}

function lineHashOf(source: SourceText, line: number): string {
  const hasher = hashers.get(source) ?? lineHasher(source.text);
  hashers.set(source, hasher);
  return hasher(line);
}

function snippetOf(source: SourceText, region: Region): Snippet {
  const lastWithText = source.text.endsWith('\n') ? source.lineCount - 1 : source.lineCount;
  const startLine = Math.max(1, region.startLine - CONTEXT_LINES);
  const lastMarked = Math.min(region.endLine, region.startLine + MAX_MARKED_LINES - 1);
  const endLine = Math.max(region.startLine, Math.min(lastMarked + CONTEXT_LINES, lastWithText));
  const lines = Array.from({ length: endLine - startLine + 1 }, (_, n) => cut(source.line(startLine + n)));
  return { startLine, lines };
}

function cut(line: string): string {
  return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : line;
}
