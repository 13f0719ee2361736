import { append, compareText, memoize } from '../../core/collections';
import { attribute, descendants } from '../../xml/document';
import { parseXml } from '../../xml/parse';
import { WEB_LIBRARY } from '../packages/find-components';
import { digestOfFile, digestsOfClass } from './digests';
import { type CoreFile, ELEMENTS_TABLE, HISTORY_MANIFEST, type HistoryManifest, PARENTS, tableOf } from './history';
import { packTimeline, type Timeline } from './timeline';

export { compareReleases } from '../packages/version';

/** Installations of Magento, one for each release. */
export interface Installations {
  /** Oldest first. */
  releases: string[];
  /** Path → the id of its content in each release. */
  files: ReadonlyMap<string, Timeline>;
  read(id: string): string;
}

const PACKAGE = /^(vendor\/magento\/(?:module-[^/]+|theme-[^/]+|framework[^/]*)|lib\/web)\/(.+)$/;
const LAYOUT = /^(?:view\/(\w+)|\w+)\/(?:page_)?layout\/.+\.xml$/;
const CLASS = /^[A-Z][\w/]*\.php$/;
const TEST = /(^|\/)Tests?\/(Unit|Mftf|Integration|Api|Fixture|_files)\//;

/** Whether the history needs the content of a file of an installation. */
export function isNeeded(installed: string): boolean {
  const [, , path = ''] = PACKAGE.exec(installed) ?? [];
  return /^(registration\.php|composer\.json)$/.test(path) || isDigested(path);
}

/** The files of a history, by name. Each distinct content of a file is read once. */
export function buildHistory(installations: Installations): Map<string, string> {
  const { releases, files } = installations;
  const components: HistoryManifest['components'] = {};
  const tables = new Map<string, string[]>();
  const elements = new Map<string, { file: CoreFile; last: number; present: string[] }>();
  const identify = memoize((folder: string) => identityOf(folder, installations));

  for (const [installed, contents] of files) {
    const [, folder = '', path = ''] = PACKAGE.exec(installed) ?? [];
    const identity = isDigested(path) ? identify(folder) : undefined;
    if (!identity) continue;
    const { name: component, namespace } = identity;
    components[component] = { folder, namespace };
    const texts = memoize((id: string) => installations.read(id));
    const record = path.endsWith('.php') ? classRecord(contents, texts) : fileRecord(path, contents, texts);
    append(tables, tableOf(component), `${path}\t${record}\n`);

    if (!LAYOUT.test(path)) continue;
    const area = LAYOUT.exec(path)?.[1] ?? component.split('/')[0];
    eachRelease(contents, (id) => elementsIn(texts(id))).forEach((names, position) => {
      for (const name of names ?? []) {
        const key = `${area}/${name}`;
        const element = elements.get(key) ?? { file: { component, path }, last: 0, present: releases.map(() => '') };
        element.present[position] = '+';
        elements.set(
          key,
          position > element.last ? { ...element, file: { component, path }, last: position } : element,
        );
      }
    });
  }
  tables.set(
    ELEMENTS_TABLE,
    [...elements].map(([key, { file, present }]) => `${key}\t${packTimeline(present)}\t${JSON.stringify(file)}\n`),
  );
  const sorted = Object.fromEntries(Object.entries(components).sort(([a], [b]) => compareText(a, b)));
  const manifest: HistoryManifest = { formatVersion: 1, releases, components: sorted };
  return new Map([
    [HISTORY_MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`],
    ...[...tables].map(([name, lines]): [string, string] => [`${name}.txt`, lines.sort(compareText).join('')]),
  ]);
}

function isDigested(path: string): boolean {
  return !TEST.test(path) && (/^\S+\.(phtml|js|html)$/.test(path) || CLASS.test(path) || LAYOUT.test(path));
}

function identityOf(folder: string, installations: Installations): { name: string; namespace?: string } | undefined {
  if (folder === 'lib/web') return { name: WEB_LIBRARY };
  const newest = (path: string): string => {
    const id = installations.files.get(`${folder}/${path}`)?.findLast(Boolean);
    return id ? installations.read(id) : '';
  };
  const [, kind, name] = /::(MODULE|THEME|LIBRARY)\s*,\s*['"]([^'"]+)/.exec(newest('registration.php')) ?? [];
  if (!name) return undefined;
  if (kind !== 'LIBRARY') return { name, namespace: kind === 'MODULE' ? `${name.replace('_', '\\')}\\` : undefined };
  const { autoload } = JSON.parse(newest('composer.json') || '{}') as { autoload?: { 'psr-4'?: object } };
  return { name: folder.replace('vendor/', ''), namespace: Object.keys(autoload?.['psr-4'] ?? {})[0] };
}

function eachRelease<T>(contents: Timeline, compute: (id: string) => T): (T | undefined)[] {
  const computed = memoize(compute);
  return contents.map((id) => (id ? computed(id) : undefined));
}

function fileRecord(path: string, contents: Timeline, read: (id: string) => string): string {
  return `${packTimeline(eachRelease(contents, (id) => digestOfFile(path, read(id))).map((each) => each ?? ''))}\t{}`;
}

function classRecord(contents: Timeline, read: (id: string) => string): string {
  const versions = eachRelease(contents, (id) => digestsOfClass(read(id)));
  const names = new Set([...new Set(versions)].flatMap((version) => [...(version?.methods.keys() ?? [])]));
  const members = [
    [PARENTS, packTimeline(versions.map((version) => version?.parents.join() ?? ''))],
    ...[...names].map((name) => [name, packTimeline(versions.map((version) => version?.methods.get(name) ?? ''))]),
  ].filter(([, timeline]) => timeline);
  return `${packTimeline(versions.map((version) => version?.file ?? ''))}\t${JSON.stringify(Object.fromEntries(members))}`;
}

function elementsIn(layout: string): string[] {
  return descendants(parseXml(layout).xml?.root)
    .filter(({ name }) => /^(block|container|uiComponent)$/.test(name))
    .flatMap((element) => attribute(element, 'name') ?? [])
    .filter((name) => /^\S+$/.test(name));
}
