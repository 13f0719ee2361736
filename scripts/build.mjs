import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { globSync } from 'glob';
import { licenceNotices } from './licences.mjs';
import { processorFiles } from './processor-files.cjs';
import { reportAssets } from './report-assets.cjs';

const root = join(import.meta.dirname, '..');
const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });

const ENTRIES = {
  action: 'src/action/main.ts',
  cli: 'src/cli/start.ts',
  index: 'src/index.ts',
  program: 'src/cli/main.ts',
  'rule-worker': 'src/scan/rule-worker.ts',
  worker: 'src/scan/worker.ts',
};

/** Lists src/processors at build time, so that a new processor needs no registration. */
const builtinProcessors = {
  name: 'builtin-processors',
  setup(bundler) {
    bundler.onResolve({ filter: /^builtin:processors$/ }, () => ({ path: 'processors', namespace: 'builtin' }));
    bundler.onLoad({ filter: /^/, namespace: 'builtin' }, () => {
      const files = processorFiles();
      const imports = files.map((file, n) => `import processor${n} from ${JSON.stringify(file)};`);
      const names = files.map((_, n) => `processor${n}`);
      return { contents: `${imports.join('\n')}\nexport const builtinProcessors = [${names}];`, resolveDir: root };
    });
  },
};

const inlinedReportAssets = {
  name: 'report-assets',
  setup(bundler) {
    bundler.onResolve({ filter: /^builtin:report-assets$/ }, () => ({ path: 'assets', namespace: 'report' }));
    bundler.onLoad({ filter: /^/, namespace: 'report' }, () => ({
      contents: `export const reportAssets = () => (${JSON.stringify(reportAssets())});`,
    }));
  },
};

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ENTRIES,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  // Its default entry hides its imports from a bundler.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  plugins: [builtinProcessors, inlinedReportAssets],
  metafile: true,
  logLevel: 'warning',
});
chmodSync(join(root, 'dist/cli.js'), 0o755);

// Names the cache files, so that no build reads what another wrote.
const hashOf = (...paths) =>
  paths.reduce((hash, path) => hash.update(readFileSync(join(root, path))), createHash('sha256')).digest('hex');
const data = globSync('data/**', { cwd: root, nodir: true, posix: true }).sort();
const hashes = { facts: hashOf('dist/worker.js'), report: hashOf('dist/program.js', ...data) };
writeFileSync(join(root, 'dist/build.json'), `${JSON.stringify(hashes, null, 2)}\n`);

writeFileSync(join(root, 'dist/licenses.txt'), licenceNotices(root, metafile));

if (!flags['no-types']) (await import('./declarations.mjs')).writeDeclarations(root);
