import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { processorFiles } from './processor-files.cjs';
import { reportAssets } from './report-assets.cjs';

const root = join(import.meta.dirname, '..');
const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });

const ENTRIES = {
  action: 'src/action/main.ts',
  cli: 'src/cli/main.ts',
  index: 'src/index.ts',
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

await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(Object.entries(ENTRIES).filter(([, file]) => existsSync(join(root, file)))),
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  plugins: [builtinProcessors, inlinedReportAssets],
  logLevel: 'warning',
});
if (existsSync(join(root, 'dist/cli.js'))) chmodSync(join(root, 'dist/cli.js'), 0o755);

if (!flags['no-types']) {
  rmSync(join(root, 'dist/types'), { recursive: true, force: true });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const options = ['--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, ...options], { cwd: root, stdio: 'inherit' });
}
