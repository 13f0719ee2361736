// Runs a PHP file in a WebAssembly build: node wasm-php.mjs FOLDER VERSION FILE
// FOLDER is one in which @php-wasm/node is installed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const [folder, version, file] = process.argv.slice(2);
const load = createRequire(join(resolve(folder), 'package.json'));
const { PHP } = load('@php-wasm/universal');
const { loadNodeRuntime } = load('@php-wasm/node');

const php = new PHP(await loadNodeRuntime(version, { withIntl: true, emscriptenOptions: { processId: 1 } }));
const { text } = await php.run({ code: readFileSync(file, 'utf8') });
// The runtime keeps the process alive.
process.stdout.write(text, () => process.exit());
