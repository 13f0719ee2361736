import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { name as PACKAGE_NAME } from '../../package.json';
import { once } from '../core/collections';
import { packagePath } from '../core/package';

type Resolve = (specifier: string, context: unknown, next: (specifier: string, context: unknown) => unknown) => unknown;

/** What Node's module loader has beyond the typings of Node 20. */
interface Loader {
  registerHooks?: (hooks: { resolve: Resolve }) => void;
  _resolveFilename: (request: string, ...rest: unknown[]) => string;
}

/**
 * Makes `require` and `import` of this package give the library that ships beside the running bundle. In the Action
 * the package is not installed, and an installed copy could be of another version than the model it is handed.
 */
export const provideLibrary = once((): void => {
  const file = packagePath('dist', 'index.js');
  const library = { url: pathToFileURL(file).href, shortCircuit: true };
  const loader = Module as unknown as Loader;

  const resolveFilename = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, ...rest) => (request === PACKAGE_NAME ? file : resolveFilename(request, ...rest));

  if (loader.registerHooks) {
    loader.registerHooks({ resolve: (name, context, next) => (name === PACKAGE_NAME ? library : next(name, context)) });
  } else {
    // Node 20 runs import hooks on a thread of their own, so the hook is passed as source text.
    const hook = `export const resolve = (name, context, next) =>
      name === ${JSON.stringify(PACKAGE_NAME)} ? ${JSON.stringify(library)} : next(name, context);`;
    Module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
  }
});
