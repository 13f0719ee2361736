const { join } = require('node:path');

const FOLDER = join(__dirname, '../src/report/html/client');

function bundle(entry) {
  const options = { absWorkingDir: FOLDER, entryPoints: [entry], bundle: true, minify: true, write: false };
  return require('esbuild').buildSync(options).outputFiles[0].text.trim();
}

let assets;

/** The script and the styles of the HTML report. The build inlines them; tests of the source get them from here. */
exports.reportAssets = () => (assets ??= { script: bundle('main.ts'), style: bundle('styles/main.css') });
