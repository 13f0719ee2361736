// Times the built CLI. See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { program } from 'commander';
import { growthCases, SHAPES } from './bench/growth.mjs';
import { PROJECT_ROWS, projectCases } from './bench/project.mjs';

const ROWS = [...PROJECT_ROWS, ...Object.keys(SHAPES)];
program
  .argument('[dir]', 'the project; it is never changed')
  .option('--rows <a,b>', `default: cold,cached,base with a project, else all generated ones. Of: ${ROWS.join(', ')}`)
  .option('--runs <count>', 'of each case; the median is shown', Number, 3)
  .option('--peer <command>', 'a shell command to time beside the project, with {dir} and {out}')
  .parse();
const [dir] = program.args;
const { peer, runs, rows: asked } = program.opts();
const rows = asked?.split(',') ?? (dir ? ['cold', 'cached', 'base'] : Object.keys(SHAPES));
for (const row of rows) {
  if (!ROWS.includes(row)) program.error(`There is no row "${row}". Choose from ${ROWS.join(', ')}.`);
  if (PROJECT_ROWS.includes(row) && !dir) program.error(`The row "${row}" needs a project.`);
}

/** Cases take turns, so that a slow spell of the machine falls on all of them. */
function measure(cases) {
  const samples = new Map(cases.map(({ name }) => [name, []]));
  for (let round = 0; round < runs; round++) {
    for (const { name, before, run } of cases) {
      before?.();
      const start = performance.now();
      samples.get(name).push({ ...run(), seconds: (performance.now() - start) / 1000 });
    }
  }
  const median = (name, field) => samples.get(name)?.toSorted((a, b) => a[field] - b[field])[runs >> 1][field];
  for (const { name, versus, netOf } of cases) {
    const net = (of, field) => median(of, field) - (median(netOf, field) ?? 0);
    const ratio = (field) => (net(name, field) / net(versus, field)).toFixed(2).replace('NaN', '');
    const figures = [median(name, 'seconds').toFixed(2), median(name, 'cpu')?.toFixed(2), median(name, 'mebibytes')];
    const comparison = samples.has(versus) ? [versus, ratio('seconds'), ratio('cpu')] : ['', '', ''];
    console.log(`| ${[name, ...figures, ...comparison].join(' | ')} |`);
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'easyaudit-bench-'));
try {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, ${memory} GiB, Node ${process.version}`);
  console.log(`Median of ${runs} runs. The ratios of generated cases are net of the case of size 1.\n`);
  console.log(
    '| Case | Seconds | CPU seconds | Peak MiB | Against | Ratio | CPU ratio |\n|---|---|---|---|---|---|---|',
  );
  if (dir) measure(projectCases(rows, { dir, peer, scratch }));
  for (const row of rows) if (row in SHAPES) measure(growthCases(row, scratch));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
