import { attribute, children, type XmlElement } from '../../xml/document';

export interface SchemaEntry {
  section: 'column' | 'index' | 'constraint';
  name: string;
  element: XmlElement;
}

/** Magento abbreviates or hashes a longer name. */
const LONGEST_NAME = 64;

export function isDisabled(element: XmlElement): boolean {
  return /^(true|1)$/.test(attribute(element, 'disabled') ?? '');
}

/** The whitelist entries that a db_schema.xml table needs. Keys whose generated name is not certain are left out. */
export function whitelistEntries(table: XmlElement): SchemaEntry[] {
  return table.children.flatMap((element): SchemaEntry[] => {
    const section = element.name;
    if ((section !== 'column' && section !== 'index' && section !== 'constraint') || isDisabled(element)) return [];
    const name = section === 'column' ? attribute(element, 'name') : keyName(attribute(table, 'name'), element);
    return name && name.length <= LONGEST_NAME ? [{ section, name, element }] : [];
  });
}

/** Magento ignores `referenceId` and names a key after its table and columns. */
function keyName(table: string | undefined, key: XmlElement): string | undefined {
  const type = attribute(key, 'xsi:type');
  if (type === 'primary') return 'PRIMARY';
  const parts =
    type === 'foreign'
      ? ['column', 'referenceTable', 'referenceColumn'].map((name) => attribute(key, name))
      : children(key, 'column')
          .filter((column) => !isDisabled(column))
          .map((column) => attribute(column, 'name'));
  return parts.length > 0 && parts.every(Boolean) ? [table, ...parts].join('_').toUpperCase() : undefined;
}
