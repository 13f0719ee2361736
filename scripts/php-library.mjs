// Writes data/php from the reflection of real PHP builds. Each argument is a folder in which @php-wasm/node is
// installed; a version comes from the first that has it. The `php` on the PATH adds what those builds lack.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const VERSIONS = ['7.2', '7.3', '7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'];
const KINDS = ['functions', 'classes', 'constants'];
/** Not part of PHP: helpers of the WebAssembly builds, and extensions with versions of their own. */
const FOREIGN = /^(imagick|redis|memcached|xdebug|apcu|post_message_to_js|wasm_memory_storage)$/;
/** As `extension/kind/name`. Whether a build has these depends on the C libraries that it was linked with. */
const BUILD_DEPENDENT = /^(gd\/(functions|constants)|(curl|openssl)\/constants)\/|\/intltz_get_\w*windows_id$/;

const root = join(import.meta.dirname, '..');
const reflect = join(root, 'scripts/php-library/reflect.php');
const folders = process.argv.slice(2);

function reflected(command, ...args) {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (status !== 0) return undefined;
  const { version, extensions } = JSON.parse(stdout);
  const entries = new Map();
  for (const [extension, members] of Object.entries(extensions)) {
    for (const kind of FOREIGN.test(extension) ? [] : KINDS) {
      for (const declaration of members[kind]) {
        const key = kind === 'constants' ? declaration.name : declaration.name.toLowerCase();
        entries.set(`${kind}/${key}`, {
          kind,
          key,
          declaration,
          extension: extension.replace('dns_polyfill', 'standard'),
        });
      }
    }
  }
  return { version, entries };
}

function wasmBuild(version) {
  for (const folder of folders) {
    const build = reflected(process.execPath, join(root, 'scripts/php-library/wasm-php.mjs'), folder, version, reflect);
    if (build?.version === version) return build;
  }
  throw new Error(`No folder has PHP ${version}. Usage: node scripts/php-library.mjs FOLDER...`);
}

/** Gives an entry to the builds that lack it, since its absence says nothing about their version of PHP. */
function spread(id, entry, builds) {
  for (const { entries } of builds) if (!entries.has(id)) entries.set(id, entry);
}

function indexWriter() {
  const contents = `export * from './class-record'; export { writeVersion } from './store';`;
  const stdin = { contents, resolveDir: join(root, 'src/model/index') };
  const [bundle] = buildSync({ stdin, bundle: true, write: false, platform: 'node', format: 'cjs' }).outputFiles;
  const module = { exports: {} };
  new Function('module', 'require', bundle.text)(module, createRequire(import.meta.url));
  return module.exports;
}

const builds = VERSIONS.map(wasmBuild);
const native = reflected('php', reflect);
const twin = builds.find(({ version }) => version === native?.version);
if (!twin) throw new Error(`The PATH needs a php of one of the versions ${VERSIONS.join(', ')}.`);

for (const [id, entry] of native.entries) {
  if (!twin.entries.has(id)) spread(id, { ...entry, borrowed: true }, builds);
  twin.entries.set(id, entry);
}
builds.forEach(({ entries }, position) => {
  for (const [id, entry] of entries) {
    if (BUILD_DEPENDENT.test(`${entry.extension}/${id}`))
      spread(id, { ...entry, borrowed: true }, builds.slice(0, position));
  }
});

const { packMethod, toRecord, writeVersion } = indexWriter();
const RECORDS = {
  functions: (declaration, extension) => ({ extension, signature: packMethod(declaration) }),
  classes: (declaration, extension) => toRecord(declaration, extension),
  constants: ({ deprecated }, extension) => ({ extension, deprecated }),
};
const output = join(root, 'data/php');
rmSync(output, { recursive: true, force: true });
for (const { version, entries } of builds) {
  const tables = new Map(KINDS.map((kind) => [kind, new Map()]));
  for (const { kind, key, declaration, extension, borrowed } of entries.values()) {
    tables.get(kind).set(key, JSON.stringify({ ...RECORDS[kind](declaration, extension), borrowed }));
  }
  writeVersion(output, version, tables);
}
