import { posix } from 'node:path';
import { messageOf } from '../../core/errors';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import { type Component, isStoreCode } from '../../model/packages/component';
import { readJsonObject, readManifest, asObject } from '../../model/packages/composer';
import { folderOf } from '../../model/packages/find-components';
import { isFullGrown } from '../../model/packages/full-grown';
import type { Processor } from '../../model/processor';
import { type Fault, scannedComponents } from '../../model/references/scanned';
import type { Node } from '../../php/node';
import { attributeSpan, child, children, openingTag } from '../../xml/document';

const REGISTRATION = 'registration.php';
const THEME_NAME = /^(frontend|adminhtml)\/[^/]+\/[^/]+$/;
const VERSIONED_SCRIPT = /^Setup\/(Install|Upgrade)(Schema|Data)\.php$/;

interface Registration {
  file: ProjectFile;
  /** `module`, `theme`, `library` or `language`. */
  type: string;
  name: Node & { value: string };
}

const processor: Processor = {
  identifier: 'magento.module.registration',
  subject: 'configuration',
  fileType: ['xml', 'php', 'json'],
  name: 'Module or theme that is not registered rightly',
  level: 'error',
  message: 'registration.php and the declaration of a module or theme do not agree.',
  longDescription:
    'Magento finds a module through `registration.php`, and reads its name from `etc/module.xml`. If the names differ, a file is missing or a name is registered twice, setup throws or the module is never loaded.\n\nIn a store, only folders at the depth of `app/code/Vendor/Module` are searched. A package outside `app/code` is registered only if its composer.json lists the file under `autoload.files`.',
  howToFix: 'Give the module one name in both files, and register it once.',
  example: 'etc/module.xml',

  *process(_, { model }) {
    for (const component of scannedComponents(model)) {
      const declaration = component.files.get(component.kind === 'module' ? 'etc/module.xml' : 'theme.xml');
      const file = component.files.get(REGISTRATION);
      const registration = file && soleRegistration(model, file);
      const twin = registration && twinFault(model, component, registration);
      if (declaration && model.modules.isMisplaced(component)) {
        yield twin ?? misplaced(model, component, declaration);
        continue;
      }
      if (registration) yield* disagreements(component, declaration, registration);
      if (twin) yield twin;
      if (file) yield* fixedFolders(model, file);
      yield* brokenManifest(component);
      yield* absentAutoloads(component);
      if (file) yield* notAutoloaded(component, file);
      else if (declaration) yield* unregistered(model, component, declaration);
      if (component.kind === 'module' && declaration) yield* faultsOfModuleXml(component, declaration);
    }
  },
};

export default processor;

/** Undefined where the file registers several components, another folder, or a computed name. */
function soleRegistration(model: Model, file: ProjectFile): Registration | undefined {
  const calls = model
    .code(file)
    .nodes('staticCall')
    .filter(({ name }) => name === 'register');
  const [type, name, folder] = calls.length === 1 ? (calls[0]?.args ?? []) : [];
  if (name?.kind !== 'string' || folder?.kind !== 'constant') return undefined;
  if (type?.kind === 'classConstant') return { file, name, type: type.name.toLowerCase() };
  return type?.kind === 'string' ? { file, name, type: type.value } : undefined;
}

function* fixedFolders(model: Model, file: ProjectFile): Iterable<Fault> {
  for (const { name, args } of model.code(file).nodes('staticCall')) {
    const at = name === 'register' ? args[2] : undefined;
    if (at?.kind !== 'string' || !/^(\/|[A-Z]:[\\/])/.test(at.value)) continue;
    const message =
      'This is a fixed path of one machine, so anywhere else Magento finds none of the files. Write `__DIR__`.';
    yield { file, at, level: 'warning', message };
  }
}

function* disagreements(
  component: Component,
  declaration: ProjectFile | undefined,
  { file, type, name }: Registration,
): Iterable<Fault> {
  const fault = (message: string): Fault => ({ file, at: name, level: 'error', message });
  const module = child(declaration?.facts.xml?.root, 'module');
  if (type !== component.kind) {
    // With nothing but classes, it works as a library.
    const hasConfiguration = [...component.files.keys()].some((path) =>
      /^(etc\/(?!module\.xml).*\.xml$|view\/|Setup\/)/.test(path),
    );
    if (type === 'library' && isFullGrown(component) && !hasConfiguration) return;
    const message = `\`${name.value}\` is a ${component.kind} but is registered as a ${type}, so Magento never loads it. Use \`ComponentRegistrar::${component.kind.toUpperCase()}\`.`;
    yield { ...fault(message), level: 'warning' };
  } else if (!declaration) {
    yield fault(
      `\`${name.value}\` is registered but has no etc/module.xml, so \`setup:upgrade\` throws. Add the file.`,
    );
  } else if (component.kind === 'theme' && !THEME_NAME.test(name.value)) {
    yield fault(
      `The theme \`${name.value}\` is not named \`frontend/Vendor/name\` or \`adminhtml/Vendor/name\`, so no area can use it. Rename it.`,
    );
  } else if (module?.attributes.name && component.name !== name.value) {
    yield {
      file: declaration,
      at: attributeSpan(module, 'name'),
      level: 'error',
      message: `The module is \`${component.name}\` here but \`${name.value}\` in registration.php, so once it is enabled Magento throws that it is not registered. Use one name in both.`,
      related: [{ message: 'Registered here', file, at: name }],
    };
  }
}

/** A repository may hold alternatives of one module, but a store loads all that it holds. */
function twinFault(model: Model, component: Component, { file, name }: Registration): Fault | undefined {
  const first = model.modules.get(name.value);
  const store = (it: Component): string => it.folder.replace(/app\/(code|design)\/.*/, '');
  if (!first || first === component || !isStoreCode(component) || !isStoreCode(first)) return undefined;
  const other = first.files.get(REGISTRATION);
  const otherName = other && (soleRegistration(model, other)?.name.value ?? first.name);
  if (store(first) !== store(component) || otherName !== name.value || component.name !== name.value) return undefined;
  if (![first, component].every(({ folder }) => /app\/(code|design\/[^/]+)\/[^/]+\/[^/]+\/$/.test(folder)))
    return undefined;
  return {
    file,
    at: name,
    level: 'error',
    message: `\`${name.value}\` is also registered by ${first.folder}${REGISTRATION}, so Magento throws on every request and command. Rename or remove one of them.`,
  };
}

function misplaced({ modules }: Model, component: Component, file: ProjectFile): Fault {
  const { name, folder } = component;
  const root = file.facts.xml?.root;
  const isCopy = modules.get(name) !== component;
  return {
    file,
    at: root ? openingTag(child(root, 'module') ?? root) : { start: 0, end: 0 },
    level: isCopy ? 'note' : 'warning',
    message: `Magento never loads \`${name}\` from ${folder}, since it looks only in app/code/${name.replace('_', '/')}/. ${isCopy ? 'Remove this copy' : 'Move it there, or remove it'}.`,
  };
}

function* unregistered(model: Model, component: Component, file: ProjectFile): Iterable<Fault> {
  const root = file.facts.xml?.root;
  // A package may register its modules from a file further up, and a partial checkout may just lack the file.
  const { manifest, folder, kind } = component;
  const isPackage = manifest?.path === `${folder}composer.json` && readJsonObject(manifest).type === `magento2-${kind}`;
  const isWhole = isStoreCode(component) || isPackage;
  const registers = (other: ProjectFile): boolean =>
    other.kind === 'php' &&
    other.role !== 'vendor' &&
    component.folder.startsWith(folderOf(other.path)) &&
    other.source.text.includes('ComponentRegistrar');
  if (
    !root ||
    !isWhole ||
    autoloadedFiles(component).some((path) => path !== REGISTRATION) ||
    model.files.some(registers)
  )
    return;
  yield {
    file,
    at: openingTag(child(root, 'module') ?? root),
    level: 'warning',
    message: `\`${component.name}\` has no ${REGISTRATION}, so Magento never loads it. Add the file, or remove the ${component.kind}.`,
  };
}

function* notAutoloaded(component: Component, file: ProjectFile): Iterable<Fault> {
  const { manifest } = component;
  if (!manifest || isStoreCode(component) || autoloadedFiles(component).length > 0) return;
  const { type, extra } = readJsonObject(manifest);
  // `extra.map` has the installer copy the package into app/code.
  if (type !== `magento2-${component.kind}` || asObject(extra).map) return;
  yield {
    file,
    at: { start: 0, end: Math.min(file.source.text.length, '<?php'.length) },
    level: 'warning',
    message: `${manifest.path} does not list this file under \`autoload.files\`, so \`${component.name}\` is never registered when Composer installs it. Add it there.`,
  };
}

function* brokenManifest(component: Component): Iterable<Fault> {
  const file = component.files.get('composer.json');
  if (!file || component.kind !== 'module' || file.facts.skipped) return;
  // Magento's PackageInfo skips an empty file, and Composer reads none in app/code.
  const isEmpty = file.source.text === '';
  if (isEmpty && isStoreCode(component)) return;
  try {
    JSON.parse(file.source.text);
  } catch (error) {
    const start = Math.min(Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0), file.source.text.length);
    const message = isEmpty
      ? 'composer.json is empty, so Composer rejects the package. Describe the package in it.'
      : 'composer.json is not valid JSON, so Composer rejects the package and `module:enable` throws. Look for a stray comma or a single backslash.';
    yield { file, at: { start, end: start }, level: 'error', message, key: 'invalid JSON' };
  }
}

/** Composer requires each of these on every request. Only a registration.php is sure to be among the scanned files. */
function* absentAutoloads(component: Component): Iterable<Fault> {
  const { manifest, files, folder } = component;
  if (manifest?.path !== `${folder}composer.json` || manifest.role !== 'project') return;
  const [path, other] = autoloadedFiles(component);
  if (other || typeof path !== 'string' || !/registration\.php$/i.test(path) || path.includes('..')) return;
  // A module that was copied out of its package keeps a manifest that describes the whole package.
  const isInPlace = readManifest(manifest).autoload.every((entry) =>
    posix.normalize(entry.folder || '.').startsWith('.'),
  );
  if (!isInPlace || !files.has(REGISTRATION) || files.has(posix.normalize(path))) return;
  const start = Math.max(0, manifest.source.text.indexOf(`"${path}"`));
  yield {
    file: manifest,
    at: { start, end: start + path.length + 2 },
    level: isStoreCode(component) ? 'warning' : 'error',
    message: `\`autoload.files\` lists \`${path}\`, which does not exist, so every request fails once Composer installs the package. Write \`${REGISTRATION}\`.`,
  };
}

function autoloadedFiles({ manifest }: Component): unknown[] {
  return manifest ? [asObject(readJsonObject(manifest).autoload).files ?? []].flat() : [];
}

function* faultsOfModuleXml(component: Component, file: ProjectFile): Iterable<Fault> {
  const [module, ...others] = children(file.facts.xml?.root, 'module');
  for (const other of others) {
    const message =
      'Magento reads only the first `<module>` of the file. To load after another module, name it inside `<sequence>`.';
    yield { file, at: openingTag(other), level: 'warning', message };
  }
  const scripts = [...component.files.keys()].filter((path) => VERSIONED_SCRIPT.test(path));
  const script = scripts.find((path) => !isSuperseded(path, component)) ?? scripts[0];
  if (!module || !script || module.attributes.setup_version) return;
  const isLeftover = (isStoreCode(component) || isFullGrown(component)) && isSuperseded(script, component);
  yield {
    file,
    at: openingTag(module),
    level: isLeftover ? 'note' : 'warning',
    message: `\`${component.name}\` has no \`setup_version\`, so ${script} never runs. ${isLeftover ? 'Remove the script if db_schema.xml or a patch has taken its place.' : 'Turn the script into a patch or db_schema.xml, or add the attribute.'}`,
  };
}

function isSuperseded(script: string, { files }: Component): boolean {
  return script.endsWith('Schema.php')
    ? files.has('etc/db_schema.xml')
    : [...files.keys()].some((path) => path.startsWith('Setup/Patch/Data/'));
}
