import { groupBy, memoizeWeakly } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, child, type XmlElement } from '../../xml/document';
import type { Component } from '../packages/component';

export const SYSTEM_PATH = 'etc/adminhtml/system.xml';

/** An element of system.xml, or of a file that it includes. */
export interface SystemEntry {
  file: ProjectFile;
  element: XmlElement;
  /** The ids of the section, groups and field around it, and its own if it is one of those. */
  path: string[];
}

const STRUCTURE = new Set(['section', 'group', 'field']);
/** A few files that include each other many times would otherwise fill the memory. */
const MOST_ENTRIES = 200_000;

export function isStructure({ element }: SystemEntry): boolean {
  return STRUCTURE.has(element.name);
}

/** A module's sections, groups and fields and their direct children, with its own includes put in place. */
export const systemEntries = memoizeWeakly((module: Component): readonly SystemEntry[] => {
  const entries: SystemEntry[] = [];
  const visit = (parent: XmlElement | undefined, above: string[], file: ProjectFile, open: ProjectFile[]): void => {
    for (const element of entries.length < MOST_ENTRIES ? (parent?.children ?? []) : []) {
      const path = STRUCTURE.has(element.name) ? [...above, attribute(element, 'id') ?? ''] : above;
      const included = element.name === 'include' ? ownInclude(module, element) : undefined;
      if (included?.facts.xml && !open.includes(included))
        visit(included.facts.xml.root, path, included, [...open, included]);
      else entries.push({ file, element, path });
      if (path !== above) visit(element, path, file, open);
    }
  };
  const main = module.files.get(SYSTEM_PATH);
  if (main) visit(child(main.facts.xml?.root, 'system'), [], main, [main]);
  return entries;
});

/** Groups and fields from different files that come to one path under different labels. Not those inside such a group. */
export function clashingEntries(module: Component): { entry: SystemEntry; earlier: SystemEntry }[] {
  const labelled = systemEntries(module).filter((entry) => isStructure(entry) && labelOf(entry));
  const clashes = [...groupBy(labelled, ({ path }) => path.join('/')).values()].flatMap(([earlier, ...later]) =>
    later.flatMap((entry) =>
      earlier && entry.file !== earlier.file && labelOf(entry) !== labelOf(earlier) ? { entry, earlier } : [],
    ),
  );
  const paths = new Set(clashes.map(({ entry }) => entry.path.join('/')));
  return clashes.filter(({ entry: { path } }) => !path.some((_, depth) => paths.has(path.slice(0, depth).join('/'))));
}

function labelOf({ element }: SystemEntry): string | undefined {
  return child(element, 'label')?.text.trim();
}

/** A path in `<depends>` or `extends`, where a lone id is a sibling and `*` repeats the holder's id at that depth. */
export function resolveSystemPath(holder: readonly string[], written: string): string {
  const parts = written.trim().split('/');
  const full = parts.length === 1 ? [...holder.slice(0, -1), ...parts] : parts;
  return full.map((part, depth) => (part === '*' ? (holder[depth] ?? part) : part)).join('/');
}

function ownInclude(module: Component, include: XmlElement): ProjectFile | undefined {
  const [owner, path] = attribute(include, 'path')?.split('::') ?? [];
  return owner === module.name ? module.files.get(`etc/adminhtml/${path}`) : undefined;
}
