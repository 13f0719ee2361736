import { runGit } from '../../src/scan/comparison/git';
import { tempFolder, writeFiles } from './run-cli';

/** A processor with the texts that every rule needs. */
export function probe(identifier, process, rest = {}) {
  const texts = { name: `Rule ${identifier}`, message: `${identifier} was found.`, longDescription: 'It is bad.' };
  return { identifier, ...texts, fileType: ['php', 'phtml', 'xml'], process, ...rest };
}

/** Reports every match of a pattern. */
export function matching(identifier, pattern, rest = {}) {
  const process = (files) =>
    files.flatMap((file) =>
      [...file.source.text.matchAll(pattern)].map(({ 0: text, index }) => ({
        file,
        at: { start: index, end: index + text.length },
      })),
    );
  return probe(identifier, process, rest);
}

export const badCall = matching('badCall', /bad\([^()]*\)/g);
export const badAttribute = matching('badAttribute', /bad="[^"]*"/g);

export const MODULE = {
  'registration.php': `<?php
\\Magento\\Framework\\Component\\ComponentRegistrar::register('module', 'Acme_Shop', __DIR__);
`,
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>\n',
};

/** A class of the module whose method `run` has these lines, from line 7 on. */
export function phpClass(name, ...lines) {
  const body = lines.map((line) => `        ${line}\n`).join('');
  return `<?php\nnamespace Acme\\Shop\\Model;\nclass ${name}\n{\n    public function run()\n    {\n${body}    }\n}\n`;
}

export const places = (findings) => findings.map(({ file, startLine, ruleId }) => `${file}:${startLine} ${ruleId}`);

/** A git repository on the branch `main`, with these files committed. */
export async function repository(files) {
  const root = tempFolder();
  const config = { 'user.name': 'Test', 'user.email': 'test@example.com', 'commit.gpgsign': 'false' };
  const git = async (...args) => (await runGit(root, args, { config })).toString().trim();
  const commit = async (changed = {}) => {
    writeFiles(root, changed);
    await git('add', '--all');
    await git('commit', '--quiet', '--allow-empty', '--message=Change');
    return git('rev-parse', 'HEAD');
  };
  await git('init', '--quiet', '--initial-branch=main');
  await commit(files);
  return { root, git, commit };
}
