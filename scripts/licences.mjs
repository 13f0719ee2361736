import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;

/** The licence of every package that has code in a bundle, from esbuild's metafile. */
export function licenceNotices(root, metafile) {
  const folders = Object.values(metafile.outputs)
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []);
  const notices = new Set([...new Set(folders)].map((folder) => notice(join(root, folder))));
  const sections = ['The bundles in this folder contain the following packages.', ...[...notices].sort()];
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled but states no licence.`);
    texts.push(`The package ships no licence text.${author ? ` Author: ${author.name ?? author}` : ''}`);
  }
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}
