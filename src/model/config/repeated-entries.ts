import { attribute, descendants, type XmlElement } from '../../xml/document';

/** An entry whose name an earlier one of its file has, with other contents. */
export interface RepeatedEntry {
  element: XmlElement;
  earlier: XmlElement;
  name: string;
}

interface Keyed {
  file: RegExp;
  /** The entries whose names must differ. */
  groupsIn(root: XmlElement): XmlElement[][];
  nameOf(element: XmlElement): string | undefined;
  meaningOf(element: XmlElement): string;
}

const siblingsIn = (root: XmlElement): XmlElement[][] => descendants(root).map(({ children }) => children);
const attributesOf = (element: XmlElement, ...names: string[]): string =>
  names.map((name) => attribute(element, name)?.replace(/^\\/, '')).join();

/** Their schemas allow a name twice, and their readers keep the last. */
const KEYED: readonly Keyed[] = [
  {
    file: /^etc\/(\w+\/)?csp_whitelist\.xml$/,
    groupsIn: siblingsIn,
    nameOf: (element) => (attribute(element, 'type') === 'host' ? attribute(element, 'id') : undefined),
    meaningOf: ({ text }) => text.trim(),
  },
  {
    file: /^etc\/config\.xml$/,
    groupsIn: siblingsIn,
    nameOf: ({ name, children, text }) => (children.length === 0 && text.trim() ? name : undefined),
    meaningOf: ({ text }) => text.trim(),
  },
  {
    file: /^view\/\w+\/layout\/\w+\.xml$/,
    groupsIn: (root) => [
      descendants(root, 'block').filter((block) => attribute(block, 'template') && !attribute(block, 'ifconfig')),
    ],
    nameOf: (element) => attribute(element, 'name'),
    meaningOf: (element) => attributesOf(element, 'class', 'template'),
  },
  {
    file: /^view\/\w+\/ui_component\/\w+\.xml$/,
    groupsIn: (root) => descendants(root, 'settings').flatMap(siblingsIn),
    nameOf: (element) => (/^(rule|action|option)$/.test(element.name) ? attribute(element, 'name') : undefined),
    meaningOf: (element) => [element, ...descendants(element)].map(({ text }) => text.trim()).join(),
  },
];

export const FILES_WITH_KEYS = new RegExp(KEYED.map(({ file }) => file.source).join('|'));

/** `path` is that of the file in its module. */
export function repeatedEntriesIn(path: string, root: XmlElement): RepeatedEntry[] {
  const keyed = KEYED.find(({ file }) => file.test(path));
  return (keyed?.groupsIn(root) ?? []).flatMap((group) => {
    const seen = new Map<string, XmlElement>();
    return group.flatMap((element) => {
      const name = keyed?.nameOf(element);
      const earlier = name ? seen.get(name) : undefined;
      if (name) seen.set(name, element);
      return name && earlier && keyed?.meaningOf(earlier) !== keyed?.meaningOf(element)
        ? { element, earlier, name }
        : [];
    });
  });
}
