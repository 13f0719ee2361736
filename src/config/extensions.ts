import { UserError } from '../core/errors';
import { definitionsOf, type Processor } from '../model/processor';
import { asCommand, asFixer, asProcessor, asReporter } from './extension-contracts';
import { readExtensionFile } from './extension-file';
import { ExtensionLoader } from './extension-loader';
import type { Registry } from './registry-types';

const BUILTIN = 'builtin';

/** Lays a configuration file over the defaults, loading and checking every module that it names. */
export async function withExtensions(defaults: Registry, file: string, forbiddenRoot?: string): Promise<Registry> {
  const config = readExtensionFile(file);
  const loader = new ExtensionLoader(file, forbiddenRoot);

  const reporters = new Map(defaults.reporters);
  for (const [format, path] of Object.entries(config.reporters ?? {})) {
    reporters.set(format, await loader.load(`reporters.${format}`, path, asReporter));
  }

  const { defaultFormat = defaults.defaultFormat } = config;
  if (!reporters.has(defaultFormat)) {
    const formats = [...reporters.keys()].join(', ');
    throw new UserError(`${file}: defaultFormat: "${defaultFormat}" is not a format. Use one of ${formats}.`);
  }

  const commands = new Map(defaults.commands);
  for (const [name, path] of Object.entries(config.commands ?? {})) {
    const command = await loader.load(`commands.${name}`, path, asCommand);
    commands.set(name, () => Promise.resolve({ default: command }));
  }

  const folders = Object.entries(config.processorDirs ?? {});
  return {
    reporters,
    defaultFormat,
    commands,
    fixer: config.fixer === undefined ? defaults.fixer : await loadFixer(config.fixer, loader),
    processors: folders.length === 0 ? defaults.processors : await loadProcessors(folders, defaults.processors, loader),
    settings: config.settings,
  };
}

async function loadFixer(value: string, loader: ExtensionLoader): Promise<Registry['fixer']> {
  return value === 'local' || value === 'remote' ? value : loader.load('fixer', value, asFixer);
}

async function loadProcessors(
  folders: readonly [label: string, path: string][],
  builtin: readonly Processor[],
  loader: ExtensionLoader,
): Promise<Processor[]> {
  const processors = folders.some(([, path]) => path === BUILTIN) ? [...builtin] : [];
  const owners = new Map(processors.flatMap(definitionsOf).map(({ identifier }) => [identifier, 'a built-in rule']));

  for (const [label, folder] of folders.filter(([, path]) => path !== BUILTIN)) {
    const key = `processorDirs.${label}`;
    for (const path of loader.modulesIn(key, folder)) {
      const processor = await loader.load(key, path, asProcessor);
      for (const { identifier } of definitionsOf(processor)) {
        const owner = owners.get(identifier);
        if (owner) throw loader.failure(key, path, `the rule id "${identifier}" is taken by ${owner}`);
        owners.set(identifier, path);
      }
      processors.push(processor);
    }
  }
  return processors;
}
