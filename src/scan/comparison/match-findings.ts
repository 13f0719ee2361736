import { posix } from 'node:path';
import { groupBy, once } from '../../core/collections';
import type { Finding } from '../../core/finding';
import type { ProjectFile } from '../../facts/project-file';
import { essenceOf, withoutScope, words } from '../findings/fingerprint';
import { keptLines } from './line-map';
import { guessRenames } from './renames';

export interface Side {
  files: readonly ProjectFile[];
  findings: readonly Finding[];
}

interface FileFindings {
  file: ProjectFile;
  findings: readonly Finding[];
}

/** Two findings of one file are the same if their keys are. */
type KeyOf = (finding: Finding, file: ProjectFile, isBase: boolean) => string;

const NO_RENAMES = new Map<string, string>();

/** Pairs findings one to one, so that a second copy of an old finding has no partner. Head finding → base finding. */
export function matchFindings(
  base: Side,
  head: Side,
  knownRenames: ReadonlyMap<string, string>,
): Map<Finding, Finding> {
  const [before, after] = [byFile(base), byFile(head)];
  const renames = new Map([...knownRenames, ...otherRenames(base, head, knownRenames)]);
  const classNames = new Map([...renames].map(([from, to]) => [posix.parse(from).name, posix.parse(to).name]));
  const pairs = new Map<Finding, Finding>();
  for (const [path, old] of before) {
    const current = after.get(renames.get(path) ?? path);
    if (current) matchFile(old, current, classNames, pairs);
  }
  return pairs;
}

function byFile({ files, findings }: Side): Map<string, FileFindings> {
  const groups = groupBy(findings, ({ file }) => file);
  return new Map(
    files
      .filter(({ path }) => groups.has(path))
      .map((file) => [file.path, { file, findings: groups.get(file.path) ?? [] }]),
  );
}

function otherRenames(base: Side, head: Side, known: ReadonlyMap<string, string>): Map<string, string> {
  const onlyIn = (side: Side, other: Side, paired: Iterable<string>): ProjectFile[] => {
    const accounted = new Set([...other.files.map(({ path }) => path), ...paired]);
    return side.files.filter(({ path, role }) => role === 'project' && !accounted.has(path));
  };
  return guessRenames(onlyIn(base, head, known.keys()), onlyIn(head, base, known.values()));
}

/** Goes from the surest sign that two findings are the same to the weakest. Each step sees what the last one left. */
function matchFile(
  base: FileFindings,
  head: FileFindings,
  classNames: ReadonlyMap<string, string>,
  pairs: Map<Finding, Finding>,
): void {
  const isSame = base.file === head.file || base.file.source.text === head.file.source.text;
  const kept = once(() => keptLines(base.file.source, head.file.source));
  const line = ({ startLine }: Finding, isBase: boolean): number | undefined =>
    isBase && !isSame ? kept().get(startLine) : startLine;
  const renamedText: KeyOf = (finding, { source, kind }, isBase) => {
    const names = isBase ? classNames : NO_RENAMES;
    return [
      finding.ruleId,
      essenceOf(source.slice(source.span(finding)), kind, names),
      words(finding.message, names),
    ].join('\n');
  };
  const steps: KeyOf[] = [
    // Among copies, the message and the diff tell which one is old.
    (finding, _, isBase) => `${finding.fingerprint} ${line(finding, isBase)} ${finding.message}`,
    (finding, _, isBase) => `${finding.fingerprint} ${line(finding, isBase)}`,
    (finding) => `${finding.fingerprint} ${finding.message}`,
    (finding) => finding.fingerprint,
    // The line stayed, and the method or element around it was renamed.
    (finding, _, isBase) => `${withoutScope(finding.fingerprint)} ${line(finding, isBase)}`,
    // The code names a class or template that was renamed.
    (finding, file, isBase) => {
      const text = renamedText(finding, file, isBase);
      return isBase && text === renamedText(finding, file, false) ? '' : text;
    },
  ];

  let old = base.findings;
  let current = head.findings;
  for (const keyOf of steps) {
    if (old.length === 0 || current.length === 0) return;
    const waiting = groupBy(old.toReversed(), (finding) => keyOf(finding, base.file, true));
    current = current.filter((finding) => {
      const partner = waiting.get(keyOf(finding, head.file, false))?.pop();
      if (partner) pairs.set(finding, partner);
      return !partner;
    });
    const left = new Set([...waiting.values()].flat());
    old = old.filter((finding) => left.has(finding));
  }
}
