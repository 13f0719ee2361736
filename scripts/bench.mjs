// Times the built CLI on a project, beside an optional peer. See docs/performance.md.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { program } from 'commander';
import { globSync } from 'glob';

program
  .argument('<dir>', 'the project; it is copied, never changed')
  .option('--peer <command>', 'a shell command to time as well, with {dir} and {out}')
  .option('--runs <count>', 'of each case; the median is shown', Number, 5)
  .option('--base', 'also time the comparison with a base that differs in ten files')
  .option('--scale', 'also time ten renamed copies of the project against one')
  .parse();
const { peer, runs, base, scale } = program.opts();

const CLI = resolve(import.meta.dirname, '../dist/cli.js');
const scratch = mkdtempSync(join(tmpdir(), 'easyaudit-bench-'));
const [project, cache, out, memoryFile] = ['project', 'cache', 'out', 'memory'].map((name) => join(scratch, name));
const memoryProbe = join(scratch, 'probe.cjs');
const sources = (cwd, pattern) => globSync(pattern, { cwd, absolute: true, ignore: '**/Test/**' }).sort();

function scan(dir, ...flags) {
  const args = ['--require', memoryProbe, CLI, 'scan', dir, '--format=sarif', `--output=${out}`, ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  if (status === null || status > 2) throw new Error(`The scan failed: ${stderr}`);
  return Number(readFileSync(memoryFile, 'utf8'));
}

function runPeer() {
  const command = peer.replaceAll('{dir}', project).replaceAll('{out}', out);
  const { status } = spawnSync(command, { shell: true, stdio: 'ignore', cwd: scratch });
  if (status === 126 || status === 127) throw new Error(`The peer did not start: ${command}`);
}

/** A statement in a method, so that the file has to be parsed again. */
function change(file) {
  const text = readFileSync(file, 'latin1');
  const changed = text.replace(/(function \w+\([^)]*\)[^{;]*\{)/, '$1 usleep(1);');
  if (changed === text) appendFileSync(file, '\n');
  else writeFileSync(file, changed, 'latin1');
}

function commitAndChangeTen(files) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], { cwd: project });
  git('init', '-q');
  git('add', '-A');
  git('commit', '-qm', 'Base');
  for (let n = 0; n < 10; n++) change(files[Math.floor((n * files.length) / 10)]);
}

/** Each copy gets a vendor name of its own, so that its modules and classes are distinct. */
function copies(count) {
  const folder = join(scratch, `copies-${count}`);
  const [vendor] = /(?<=<module\s+name=")[^_"]+/.exec(readFileSync(sources(project, '**/etc/module.xml')[0], 'utf8'));
  for (let n = 0; n < count; n++) {
    cpSync(project, join(folder, `copy${n}`), { recursive: true, filter: (path) => !path.endsWith('.git') });
    for (const file of sources(join(folder, `copy${n}`), '**/*.{php,phtml,xml,json,graphqls}'))
      writeFileSync(file, readFileSync(file, 'latin1').replaceAll(vendor, `${vendor}${'X'.repeat(n)}`), 'latin1');
  }
  return folder;
}

function casesOf() {
  const files = sources(project, '**/*.php');
  const cached = () => scan(project, `--cache-dir=${cache}`);
  if (base) commitAndChangeTen(files);
  const [one, ten] = scale ? [copies(1), copies(10)] : [];
  return [
    peer && { name: 'peer', run: runPeer },
    { name: 'cold', run: () => scan(project, '--no-cache'), versus: 'peer' },
    {
      name: 'cold, filling the cache',
      before: () => rmSync(cache, { recursive: true, force: true }),
      run: cached,
      versus: 'peer',
    },
    { name: 'cached, nothing changed', run: cached, versus: 'peer' },
    { name: 'cached, one file changed', before: () => change(files[0]), run: cached, versus: 'peer' },
    base && { name: 'cold, with a base', run: () => scan(project, '--no-cache', '--base=HEAD'), versus: 'cold' },
    scale && { name: 'one copy', run: () => scan(one, '--no-cache') },
    scale && { name: 'ten copies', run: () => scan(ten, '--no-cache'), versus: 'one copy' },
  ].filter(Boolean);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

try {
  writeFileSync(
    memoryProbe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(memoryFile)}, String(process.resourceUsage().maxRSS)));`,
  );
  cpSync(program.args[0], project, { recursive: true, filter: (path) => !path.endsWith('.git') });
  const cases = casesOf().map((each) => ({ ...each, seconds: [], kibibytes: [] }));
  // Cases take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < runs; round++) {
    for (const each of cases) {
      each.before?.();
      const start = performance.now();
      each.kibibytes.push(each.run());
      each.seconds.push((performance.now() - start) / 1000);
    }
  }
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  console.log(`Median of ${runs} runs.\n\n| Case | Seconds | Peak MiB | Ratio |\n|---|---|---|---|`);
  for (const { name, seconds, kibibytes, versus } of cases) {
    const other = cases.find((each) => each.name === versus);
    const ratio = other ? `${(median(seconds) / median(other.seconds)).toFixed(2)} × ${versus}` : '';
    console.log(
      `| ${name} | ${median(seconds).toFixed(2)} | ${Math.round(median(kibibytes) / 1024) || ''} | ${ratio} |`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
