import { applyEdits, modify } from 'jsonc-parser';
import type { ProjectFile } from '../../../../facts/project-file';
import { SCHEMA_WHITELIST, WHITELIST_PATH } from '../../../../model/database/whitelist';
import { whitelistEntries } from '../../../../model/database/whitelist-entries';
import { attribute, children } from '../../../../xml/document';
import { editBetween } from '../../../edits';
import { metadataText, type Recipe, type Site } from '../../recipe';
import { noIf, provenBy } from '../../proof';
import { indentUnitOf, lineEndOf } from '../../editing/text';

interface Missing extends Site {
  path: string;
  whitelist: ProjectFile | undefined;
  table: string;
  entries: { section: string; name: string }[];
}

export const schemaWhitelist: Recipe<Missing> = {
  rules: ['magento.schema.whitelist'],
  summary: 'Adds the missing entries. What a whitelist holds is dropped by `setup:upgrade` once its module is disabled',
  suitsAnyVersion: true,

  conditions: [
    {
      holds: 'A whitelist holds the table already',
      otherwise: 'disabling the module would then drop the table and its data, which today are kept',
      check: ({ model, table }) => noIf(!model.config.schemaWhitelist().has(table)),
    },
    {
      holds: "The entry is a key, or a column of the module's own table, which would go with that table anyway",
      otherwise: "the table may be another module's, and disabling this one would then drop the column and its data",
      check: (missing) => provenBy(missing.entries.every(({ section }) => section !== 'column') || ownsTable(missing)),
    },
  ],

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
    return entries.length > 0 ? { ...site, path, whitelist, table, entries, group: path } : undefined;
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

/** A module that only adds to a table gives it no primary key, and the table does not bear its vendor's name. */
function ownsTable({ model, file, table }: Missing): boolean {
  const module = model.moduleOf(file);
  const listing = model.modules.components.filter((each) => Object.hasOwn(each.read(SCHEMA_WHITELIST) ?? {}, table));
  const hasPrimaryKey = children(file.facts.xml?.root, 'table')
    .filter((element) => attribute(element, 'name') === table)
    .flatMap(whitelistEntries)
    .some(({ name }) => name === 'PRIMARY');
  const vendor = module?.name.split('_')[0]?.toLowerCase();
  return listing.every((each) => each === module) && (hasPrimaryKey || table.startsWith(`${vendor}_`));
}

function isWhitelist(text: string): boolean {
  try {
    const json: unknown = JSON.parse(text);
    return Array.isArray(json) ? json.length === 0 : typeof json === 'object' && json !== null;
  } catch {
    return false;
  }
}
