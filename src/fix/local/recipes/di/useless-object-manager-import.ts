import type { Import } from '../../../../php/facts';
import { removeImport } from '../../editing/imports';
import { isAt, type Recipe, type Site } from '../../recipe';

export const unusedImport: Recipe<Site & { imported: Import }> = {
  rules: ['magento.code.useless-object-manager-import'],
  summary: 'Removes the import, and a pair of PHP tags that held nothing else',
  conditions: [],

  assess(site) {
    const imported = site.file.facts.php?.imports.find((candidate) => isAt(candidate, site.at));
    return imported && { ...site, imported };
  },

  write: ([{ file, imported }]) => ({
    description: `Remove the import of \`${imported.name}\`.`,
    edits: [removeImport(file, imported)],
    claims: [`${file.path} import ${imported.statement.start}`],
  }),
};
