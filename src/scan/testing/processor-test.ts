import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { globSync } from 'glob';
import type { Finding } from '../../core/finding';
import type { Processor } from '../../model/processor';
import { Scanner } from '../analysis';
import { type Expectation, readExpectations } from './expectations';
import type { BaseRevision, ScanOptions } from '../options';

export type ProcessorTestOptions = Pick<ScanOptions, 'magentoVersions' | 'indexes' | 'mode'>;

const SIDES = ['Bad', 'Good'] as const;

/**
 * Checks a processor against `folder/Bad` and `folder/Good`, or against those of each subfolder.
 * Good must have no findings. Bad must have exactly those that its `expect: ruleId` comments and its expected.txt
 * mark, or at least one if it marks none. A `Base` folder beside them is what both are compared with.
 * Throws an error that lists every difference; returns the findings of Bad.
 */
export async function testProcessor(
  processor: Processor | (new () => Processor),
  folder: string,
  options: ProcessorTestOptions = {},
): Promise<Finding[]> {
  const instance = typeof processor === 'function' ? new processor() : processor;
  const cases = casesIn(resolve(folder));
  if (cases.length === 0) throw new Error(`There is no Bad or Good folder in ${resolve(folder)}.`);

  const found: Finding[] = [];
  const problems: string[] = [];
  for (const { side, root } of cases) {
    const scanner = await Scanner.open({
      ...options,
      path: root,
      root,
      processors: [instance],
      preset: 'all',
      threads: 0,
      base: baseBeside(root),
    });
    const { files, findings, failures } = await scanner.analyze();
    const faults = [
      ...(files.length === 0 ? ['holds no file that a scan reads'] : []),
      ...failures.map(({ notice }) => [notice.file, notice.message].filter(Boolean).join(' ')),
      ...(side === 'Bad' ? differences(findings, readExpectations(root)) : findings.map(unexpected)),
    ];
    problems.push(...faults.map((fault) => `  ${relative(folder, root)}: ${fault}`));
    found.push(...findings);
  }
  if (problems.length > 0) throw new Error(`${instance.identifier} does not match ${folder}:\n${problems.join('\n')}`);
  return found;
}

function baseBeside(root: string): BaseRevision | undefined {
  const folder = join(root, '../Base');
  if (!existsSync(folder)) return undefined;
  const pathsIn = (cwd: string): string[] => globSync('**', { cwd, nodir: true, posix: true });
  const files = new Map<string, Uint8Array | null>(pathsIn(root).map((path) => [path, null]));
  for (const path of pathsIn(folder)) files.set(path, readFileSync(join(folder, path)));
  return { label: 'Base', files, renames: new Map() };
}

function casesIn(folder: string): { side: (typeof SIDES)[number]; root: string }[] {
  if (!existsSync(folder)) return [];
  const subfolders = readdirSync(folder).filter((name) => !SIDES.some((side) => side === name));
  return ['', ...subfolders.sort()]
    .flatMap((name) => SIDES.map((side) => ({ side, root: join(folder, name, side) })))
    .filter(({ root }) => existsSync(root));
}

/** A marker covers every finding of its rule on its line. Naming the rule twice asks for at least two. */
function differences(findings: readonly Finding[], expected: readonly Expectation[]): string[] {
  if (expected.length === 0) return findings.length > 0 ? [] : ['expected at least one finding, but there is none'];
  const unclaimed = new Set(findings);
  const missing = expected.filter((marker) => {
    const finding = [...unclaimed].find((candidate) => meets(candidate, marker));
    return !finding || !unclaimed.delete(finding);
  });
  return [
    ...missing.map(({ file, line, ruleId, level }) => `${file}:${line} missing ${ruleId}${level ? `@${level}` : ''}`),
    ...findings.filter((finding) => !expected.some((marker) => meets(finding, marker))).map(unexpected),
  ];
}

function meets(finding: Finding, { file, line, ruleId, level = finding.level }: Expectation): boolean {
  return finding.file === file && finding.startLine === line && finding.ruleId === ruleId && finding.level === level;
}

function unexpected({ file, startLine, ruleId, level, message }: Finding): string {
  return `${file}:${startLine} unexpected ${ruleId}@${level}: ${message}`;
}
