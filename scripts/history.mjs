// Writes data/history from a git repository that has a branch or tag for each Magento release, named like 2.4.8-p1
// or NAME-2.4.8-p1, and holding an installation: vendor/magento and lib/web.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';

const root = join(import.meta.dirname, '..');
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: 'string', default: '2.4.4' },
    output: { type: 'string', default: join(root, 'data/history') },
  },
});
if (positionals.length !== 1) {
  console.error('Usage: node scripts/history.mjs REPOSITORY [--from=RELEASE] [--output=FOLDER]');
  process.exit(2);
}

const { buildHistory, compareReleases, isNeeded } = load('src/model/upgrades/build-history.ts');
const git = (args, input = '') => execFileSync('git', ['-C', positionals[0], ...args], { input, maxBuffer: Infinity });

const refs = new Map(
  String(git(['for-each-ref', '--format=%(refname)']))
    .split('\n')
    .map((ref) => [/[/-]v?(\d+\.\d+\.\d+(?:-p\d+)?)$/.exec(ref)?.[1], ref])
    .filter(([release]) => release && compareReleases(release, values.from) >= 0),
);
const releases = [...refs.keys()].sort(compareReleases);
if (releases.length === 0)
  throw new Error(`No branch or tag of ${positionals[0]} names a release from ${values.from}.`);

const files = changesOfEachRelease();
const blobs = readBlobs(new Set([...files.values()].flatMap((ids) => [...new Set(ids)].filter(Boolean))));
const history = buildHistory({ releases, files, read: (id) => String(blobs.get(id)) });

mkdirSync(values.output, { recursive: true });
for (const name of readdirSync(values.output)) if (name.endsWith('.txt')) rmSync(join(values.output, name));
for (const [name, text] of history) writeFileSync(join(values.output, name), text);
console.log(`Digested ${blobs.size} files of ${releases.length} releases into ${values.output}.`);

function load(source) {
  const options = {
    entryPoints: [join(root, source)],
    bundle: true,
    platform: 'node',
    packages: 'external',
    write: false,
  };
  const module = { exports: {} };
  new Function('module', 'require', buildSync(options).outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

/** Path → its blob in each release. Releases share nearly all their blobs, so each is compared with the one before. */
function changesOfEachRelease() {
  const timelines = new Map();
  let previous = String(git(['hash-object', '-t', 'tree', '--stdin'])).trim();
  releases.forEach((release, position) => {
    const changes = String(
      git(['diff-tree', '-r', '-z', '--no-renames', previous, refs.get(release), '--', 'vendor/magento', 'lib/web']),
    );
    for (const [, id, status, path] of changes.matchAll(/:\d+ \d+ \w+ (\w+) (\w)\0([^\0]+)\0/g)) {
      if (!isNeeded(path)) continue;
      const ids = timelines.get(path) ?? releases.map(() => '');
      timelines.set(path, ids.fill(status === 'D' ? '' : id, position));
    }
    previous = refs.get(release);
  });
  return timelines;
}

function readBlobs(ids) {
  const output = git(['cat-file', '--batch'], `${[...ids].join('\n')}\n`);
  const contents = new Map();
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [id, kind, size] = output.toString('latin1', at, start - 1).split(' ');
    if (kind !== 'blob') throw new Error(`The repository lacks the blob ${id}.`);
    contents.set(id, output.subarray(start, start + Number(size)));
    at = start + Number(size) + 1;
  }
  return contents;
}
