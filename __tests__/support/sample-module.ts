import { tempFolder } from './run-cli';

export const MODULE_FILES = {
  'registration.php': `<?php
\\Magento\\Framework\\Component\\ComponentRegistrar::register(\\Magento\\Framework\\Component\\ComponentRegistrar::MODULE, 'Acme_Shop', __DIR__);
`,
  'etc/module.xml': '<?xml version="1.0"?>\n<config><module name="Acme_Shop"/></config>\n',
};

/** Reports each `ERROR(text)`, `WARNING(text)` and `NOTE(text)` in a template, with the text as its message. */
export const MARKER_PROCESSOR = `module.exports = {
  identifier: 'acme.marker', fileType: 'phtml', name: 'Marker', message: 'A marker.',
  longDescription: 'Markers are left over.', howToFix: 'Remove it.', concepts: ['proxy'],
  *process(files, { mode }) {
    for (const file of files)
      for (const { 0: all, 1: level, 2: text, index } of file.source.text.matchAll(/(ERROR|WARNING|NOTE)\\(([^)]*)\\)/g))
        yield { file, at: { start: index, end: index + all.length }, level: level.toLowerCase(), message: text, metadata: { mode } };
  },
};`;

/** A module, and an environment in which only the marker processor runs: the test decides every finding. */
export function markedModule(files: Record<string, string> = {}) {
  const overlay = tempFolder({
    'config.json': JSON.stringify({ processorDirs: { test: 'processors' } }),
    'processors/marker.js': MARKER_PROCESSOR,
  });
  return { cwd: tempFolder({ ...MODULE_FILES, ...files }), env: { EA_CONFIG: `${overlay}/config.json` } };
}
