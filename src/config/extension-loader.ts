import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, UserError } from '../core/errors';
import type { Contract } from './extension-contracts';
import { provideLibrary } from './extension-library';
import { passesThrough } from './extension-trust';

const MODULE_FILE = /^[^.].*\.[cm]?js$/;
const TEST_FILE = /\.(test|spec)\.[cm]?js$/;

/** Loads the modules that a configuration file names. `key` is the place in that file, for errors. */
export class ExtensionLoader {
  constructor(
    private readonly configFile: string,
    private readonly forbiddenRoot: string | undefined,
  ) {}

  async load<T>(key: string, path: string, contract: Contract<T>): Promise<T> {
    try {
      const file = this.locate(path);
      if (!statSync(file).isFile()) throw new UserError('it is a folder, not a module');
      await provideLibrary();
      return contract(instanceFrom((await import(pathToFileURL(file).href)) as { default?: unknown }));
    } catch (error) {
      throw this.failure(key, path, messageOf(error));
    }
  }

  /** The modules directly in a folder, by name, without their tests. */
  modulesIn(key: string, path: string): string[] {
    try {
      const folder = this.locate(path);
      if (!statSync(folder).isDirectory()) throw new UserError('it is not a folder');
      const names = readdirSync(folder, { withFileTypes: true })
        .filter((entry) => !entry.isDirectory() && MODULE_FILE.test(entry.name) && !TEST_FILE.test(entry.name))
        .map((entry) => entry.name);
      if (names.length === 0) throw new UserError('it holds no .js, .cjs or .mjs module');
      return names.sort().map((name) => join(path, name));
    } catch (error) {
      throw this.failure(key, path, messageOf(error));
    }
  }

  failure(key: string, path: string, reason: string): UserError {
    return new UserError(`${this.configFile}: ${key}: cannot use ${path}: ${reason}`);
  }

  private locate(path: string): string {
    const configFile = resolve(this.configFile);
    const absolute = resolve(dirname(configFile), path);
    if (!existsSync(absolute)) throw new UserError(`${absolute} does not exist`);
    const root = this.forbiddenRoot;
    if (root !== undefined && existsSync(root) && [configFile, absolute].some((used) => passesThrough(used, root))) {
      throw new UserError(
        `under pull_request_target no code is loaded from the pull request's checkout (${root}). ` +
          'Keep the configuration file and its modules outside it.',
      );
    }
    return absolute;
  }
}

function instanceFrom(namespace: { default?: unknown }): object {
  let exported = namespace.default;
  // CommonJS that was compiled from `export default` has the export one level down.
  if (isObject(exported) && 'default' in exported) exported = exported.default;
  if (typeof exported === 'function' && exported.prototype) exported = new (exported as new () => unknown)();
  if (!isObject(exported)) throw new UserError('it has no default export that is a class or an object');
  return exported;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
