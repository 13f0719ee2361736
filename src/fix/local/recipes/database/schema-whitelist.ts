import { applyEdits, modify } from 'jsonc-parser';
import type { ProjectFile } from '../../../../facts/project-file';
import { WHITELIST_PATH } from '../../../../model/database/whitelist';
import { whitelistEntries } from '../../../../model/database/whitelist-entries';
import { attribute, children } from '../../../../xml/document';
import { editBetween } from '../../../edits';
import { type Assessed, metadataText, type Recipe } from '../../recipe';
import { indentUnitOf, lineEndOf } from '../../editing/text';

interface Missing extends Assessed {
  path: string;
  whitelist: ProjectFile | undefined;
  table: string;
  entries: { section: string; name: string }[];
}

export const schemaWhitelist: Recipe<Missing> = {
  rules: ['magento.schema.whitelist'],
  suitsAnyVersion: true,

  assess(site) {
    const module = site.model.moduleOf(site.file);
    const whitelist = module?.files.get(WHITELIST_PATH);
    const [table, section, name] = ['table', 'section', 'name'].map((key) => metadataText(site, key));
    if (!module || !table || (whitelist && !isWhitelist(whitelist.source.text))) return undefined;
    const entries =
      section && name
        ? [{ section, name }]
        : children(site.file.facts.xml?.root, 'table')
            .filter((element) => attribute(element, 'name') === table)
            .flatMap(whitelistEntries);
    const path = module.folder + WHITELIST_PATH;
    return entries.length > 0 ? { path, whitelist, table, entries, group: path } : undefined;
  },

  write(cases) {
    const [{ path, whitelist }] = cases;
    const unit = whitelist ? indentUnitOf(whitelist) : '    ';
    const eol = whitelist ? lineEndOf(whitelist) : '\n';
    const formattingOptions = { insertSpaces: unit !== '\t', tabSize: unit.length, eol };
    const before = whitelist?.source.text ?? '';
    // Magento writes a whitelist without entries as a list.
    let text = before.replace(/^\s*\[\s*\]/, '{}') || `{}${eol}`;
    for (const { table, entries } of cases) {
      for (const { section, name } of entries)
        text = applyEdits(text, modify(text, [table, section, name], true, { formattingOptions }));
    }
    const tables = [...new Set(cases.map(({ table }) => `\`${table}\``))].join(', ');
    return {
      description: `Add the missing entries of ${tables} to the whitelist.`,
      edits: [editBetween(path, before, text)],
    };
  },
};

function isWhitelist(text: string): boolean {
  try {
    const json: unknown = JSON.parse(text);
    return Array.isArray(json) ? json.length === 0 : typeof json === 'object' && json !== null;
  } catch {
    return false;
  }
}
