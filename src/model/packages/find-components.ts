import { memoize, unique } from '../../core/collections';
import { isResource } from '../../facts/file-facts';
import { Listing } from '../../facts/listing';
import type { FileRole, ProjectFile } from '../../facts/project-file';
import { attribute, child, children } from '../../xml/document';
import type { Component, ComponentSummary, Topic } from './component';
import { readManifest } from './composer';

export const APPLICATION = 'app/etc';
/** The component that stands for Magento's lib/web. */
export const WEB_LIBRARY = 'magento/lib/web';

const MARKER = /(^|\/)(etc\/module\.xml|theme\.xml|registration\.php|composer\.json|app\/etc\/.*|lib\/web\/.*)$/;

/** Whether a file may decide which components there are. */
export function isMarker(path: string): boolean {
  return MARKER.test(path);
}

type OpenComponent = Component & Record<'files' | 'resources', Map<string, ProjectFile>>;

/** Gives each file to the innermost module, theme or library around it. */
export function findComponents(allFiles: readonly ProjectFile[]): Component[] {
  const files = allFiles.filter((file) => !isResource(file));
  const byPath = new Map(files.map((file) => [file.path, file]));
  const byFolder = new Map<string, OpenComponent>();
  const manifestAbove = (folder: string): ProjectFile | undefined =>
    byPath.get(`${folder}composer.json`) ?? (folder ? manifestAbove(parentOf(folder)) : undefined);

  const isRecorded = allFiles.some(({ inputs }) => inputs);
  const listingOf = (folder: string, role: FileRole): Map<string, ProjectFile> =>
    isRecorded && role !== 'vendor' ? new Listing(folder) : new Map<string, ProjectFile>();

  const add = (
    folder: string,
    marker: ProjectFile,
    summary: Pick<ComponentSummary, 'name' | 'kind'> & Partial<ComponentSummary>,
  ): void => {
    if (byFolder.has(folder)) return;
    const manifest = manifestAbove(folder);
    const composer = manifest && readManifest(manifest);
    const extract = memoize((topic: Topic<unknown>) => topic.extract(component));
    const component: OpenComponent = {
      package: composer?.name,
      requires: Object.keys(composer?.require ?? {}).filter((name) => name.includes('/')),
      sequence: [],
      namespaces: summary.kind === 'module' ? namespacesOf(summary.name, folder, manifest) : [],
      ...summary,
      role: marker.role,
      folder,
      files: listingOf(folder, marker.role),
      resources: listingOf(folder, marker.role),
      manifest,
      approximate: false,
      read: <T>(topic: Topic<T>) => extract(topic) as T | undefined,
    };
    byFolder.set(folder, component);
  };
  const markers = (name: string): [string, ProjectFile][] =>
    files
      .filter(({ path }) => path === name || path.endsWith(`/${name}`))
      .map((file) => [file.path.slice(0, -name.length), file]);
  const registered = (folder: string, kind: string): string | undefined =>
    new RegExp(`::${kind}\\s*,\\s*['"]([\\w/-]+)`).exec(
      byPath.get(`${folder}registration.php`)?.source.text ?? '',
    )?.[1];

  for (const [folder, file] of markers('etc/module.xml')) {
    const module = child(file.facts.xml?.root, 'module');
    const sequence = children(child(module, 'sequence'), 'module').flatMap((entry) => attribute(entry, 'name') ?? []);
    add(folder, file, {
      kind: 'module',
      name: attribute(module, 'name') ?? registered(folder, 'MODULE') ?? '',
      sequence,
    });
  }
  for (const [folder, file] of markers('theme.xml')) {
    if (file.facts.xml?.root.name !== 'theme') continue;
    const name =
      registered(folder, 'THEME') ?? /(frontend|adminhtml)\/[^/]+\/[^/]+(?=\/$)/.exec(folder)?.[0] ?? 'frontend/theme';
    const parent = child(file.facts.xml.root, 'parent')?.text;
    add(folder, file, { kind: 'theme', name, parentTheme: parent ? `${name.split('/')[0]}/${parent}` : undefined });
  }
  for (const [folder, file] of markers('registration.php')) {
    const name = byFolder.has(folder) ? undefined : registered(folder, 'MODULE');
    // A copy of the file further down in its module is never included.
    const isStray = (): boolean =>
      [...byFolder.values()].some((it) => it.name === name && folder.startsWith(it.folder));
    if (name && !isStray()) add(folder, file, { kind: 'module', name });
  }
  const [application] = files
    .filter(({ path }) => /(^|\/)app\/etc\/([^/]+\/)?[^/]+$/.test(path))
    .sort((a, b) => a.path.indexOf('app/etc/') - b.path.indexOf('app/etc/'));
  if (application)
    add(application.path.replace(/(app\/etc\/).*/, '$1'), application, {
      kind: 'application',
      name: APPLICATION,
      requires: [],
      package: undefined,
    });

  const loader = allFiles.find(({ path }) => /(^|\/)lib\/web\/mage\/requirejs\/mixins\.js$/.test(path));
  if (loader)
    add(loader.path.replace(/mage\/requirejs\/mixins\.js$/, ''), loader, {
      kind: 'library',
      name: WEB_LIBRARY,
      requires: [],
      package: undefined,
    });

  const ownerOf: (folder: string) => OpenComponent | undefined = (folder) =>
    byFolder.get(folder) ?? (folder ? ownerOf(parentOf(folder)) : undefined);
  for (const [folder, file] of markers('composer.json')) {
    // A package nested in a module, such as a bundled SDK, stays part of that module.
    if (file.role === 'vendor' || (ownerOf(folder)?.kind ?? 'library') === 'library')
      add(folder, file, { kind: 'library', name: readManifest(file).name ?? folder });
  }
  const cachedOwnerOf = memoize(ownerOf);
  for (const file of allFiles) {
    const owner = cachedOwnerOf(folderOf(file.path));
    owner?.[isResource(file) ? 'resources' : 'files'].set(file.path.slice(owner.folder.length), file);
  }
  return [...byFolder.values()];
}

function namespacesOf(name: string, folder: string, manifest: ProjectFile | undefined): string[] {
  const base = manifest ? folderOf(manifest.path) : '';
  const declared = (manifest ? readManifest(manifest).autoload : []).filter(
    (entry) => entry.prefix && base + entry.folder === folder,
  );
  return declared.length > 0 || !name
    ? unique(declared.map((entry) => entry.prefix))
    : [`${name.replace('_', '\\')}\\`];
}

/** With its trailing slash; empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

function parentOf(folder: string): string {
  return folderOf(folder.slice(0, -1));
}
