// The cases that time a real project.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'glob';
import { scan } from './run-cli.mjs';

export const PROJECT_ROWS = ['cold', 'cached', 'base', 'store', 'copies'];

const METHOD_START = /^ +(public|protected|private) function \w+\([^)]*\)[^{;]*\{/m;
const CLASS_END = /\}\s*$/;

const sources = (cwd, pattern) => globSync(pattern, { cwd, absolute: true, ignore: '**/Test/**' }).sort();
const read = (file) => readFileSync(file, 'latin1');
const replaceIn = (file, pattern, text) => writeFileSync(file, read(file).replace(pattern, text), 'latin1');
const addStatement = (file) => replaceIn(file, METHOD_START, '$&\n        usleep(1);');
const addMethod = (file) => replaceIn(file, CLASS_END, '\n    public function pause(): void\n    {\n    }\n$&');
const copy = (from, to) => cpSync(from, to, { recursive: true, filter: (path) => basename(path) !== '.git' });

/** Spread evenly over the project. */
function tenClasses(project) {
  const isClass = (text) => /^class /m.test(text) && METHOD_START.test(text) && CLASS_END.test(text);
  const files = sources(project, '**/*.php').filter((file) => isClass(read(file)));
  if (files.length === 0) throw new Error('The project has no class with a method to change.');
  return [...new Set(Array.from({ length: 10 }, (_, n) => files[Math.floor((n * files.length) / 10)]))];
}

/** Leaves the files differing from HEAD in a method's body, and from HEAD~ in declarations too. HEAD~2 lacks three. */
function makeHistory(project, files) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
      cwd: project,
    });
  git('init', '-q');
  git('add', '-A');
  git('rm', '-q', '--cached', ...files.slice(0, 3));
  git('commit', '-qm', 'Start');
  git('add', '-A');
  git('commit', '-qm', 'Add classes');
  files.forEach(addMethod);
  git('commit', '-qam', 'Add methods');
  files.forEach(addStatement);
}

/** Each copy gets a vendor name of its own, so that its modules and classes are distinct. */
function tenCopies(project, folder) {
  const [vendor] = /(?<=<module\s+name=")[^_"]+/.exec(read(sources(project, '**/etc/module.xml')[0]));
  for (let n = 0; n < 10; n++) {
    copy(project, join(folder, `copy${n}`));
    for (const file of sources(join(folder, `copy${n}`), '**/*.{php,phtml,xml,json,graphqls}'))
      replaceIn(file, new RegExp(vendor, 'g'), `${vendor}${'X'.repeat(n)}`);
  }
}

function runPeer(command, project, scratch) {
  const filled = command.replaceAll('{dir}', project).replaceAll('{out}', join(scratch, 'out'));
  const { status } = spawnSync(filled, { shell: true, stdio: 'ignore', cwd: scratch });
  if (status === 126 || status === 127) throw new Error(`The peer did not start: ${filled}`);
}

export function projectCases(rows, { dir, peer, scratch }) {
  const [project, cache, copies] = ['project', 'cache', 'copies'].map((name) => join(scratch, name));
  copy(dir, project);
  const changed = rows.includes('cached') || rows.includes('base') ? tenClasses(project) : [];
  if (rows.includes('base')) makeHistory(project, changed);
  if (rows.includes('copies')) tenCopies(project, copies);

  const cold = (path, ...flags) => scan(path, '--no-cache', ...flags);
  const cached = () => scan(project, `--cache-dir=${cache}`);
  const emptyCache = () => rmSync(cache, { recursive: true, force: true });
  const changeBody = () => addStatement(changed[changed.length >> 1]);
  const cases = {
    cold: [{ name: 'cold', run: () => cold(project), versus: 'peer' }],
    cached: [
      { name: 'cold, filling the cache', before: emptyCache, run: cached, versus: 'peer' },
      { name: 'cached, nothing changed', run: cached, versus: 'peer' },
      { name: 'cached, one method changed', before: changeBody, run: cached, versus: 'peer' },
    ],
    base: [
      { name: 'base that differs in ten bodies', run: () => cold(project, '--base=HEAD'), versus: 'cold' },
      { name: 'base that differs in declarations too', run: () => cold(project, '--base=HEAD~'), versus: 'cold' },
      { name: 'base that also lacks three classes', run: () => cold(project, '--base=HEAD~2'), versus: 'cold' },
    ],
    // The copy is the module alone, so the original stands for the module in its store.
    store: [{ name: 'in its store', run: () => cold(dir), versus: 'cold' }],
    copies: [{ name: 'ten copies', run: () => cold(copies), versus: 'cold' }],
  };
  const chosen = PROJECT_ROWS.filter((row) => rows.includes(row)).flatMap((row) => cases[row]);
  const lacksCold = !rows.includes('cold') && chosen.some(({ versus }) => versus === 'cold');
  return [
    ...(peer ? [{ name: 'peer', run: () => runPeer(peer, project, scratch) }] : []),
    ...(lacksCold ? cases.cold : []),
    ...chosen,
  ];
}
