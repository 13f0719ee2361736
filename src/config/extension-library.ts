import Module from 'node:module';
import { name as PACKAGE_NAME } from '../../package.json';
import { once } from '../core/collections';

type Resolve = (specifier: string, context: unknown, next: (specifier: string, context: unknown) => unknown) => unknown;

/** What Node's module loader has beyond the typings of Node 20. */
interface Loader {
  registerHooks?: (hooks: { resolve: Resolve }) => void;
  _load: (request: string, ...rest: unknown[]) => unknown;
}

const loader = Module as unknown as Loader;

/**
 * Makes `require` and `import` of this package give the running bundle's own library. In the Action the package is
 * not installed, and an installed copy would share neither version nor state with the model that it is handed.
 */
export const provideLibrary = once(async (): Promise<void> => {
  // eslint-disable-next-line import-x/no-restricted-paths -- Passed on to extensions, never called from this layer.
  const library = await import('../index');

  const load = loader._load.bind(loader);
  loader._load = (request, ...rest) => (request === PACKAGE_NAME ? library : load(request, ...rest));

  // An ES module that re-exports what `require` now gives.
  redirectImport(
    moduleUrl(`import Module from 'node:module';
      const library = Module._load(${JSON.stringify(PACKAGE_NAME)});
      export default library;
      export const { ${Object.keys(library).join(', ')} } = library;`),
  );
});

function redirectImport(url: string): void {
  const target = { url, shortCircuit: true };
  if (loader.registerHooks) {
    loader.registerHooks({ resolve: (name, context, next) => (name === PACKAGE_NAME ? target : next(name, context)) });
    return;
  }
  // Node 20 runs import hooks on a thread of their own, so the hook travels as source text.
  Module.register(
    moduleUrl(`export const resolve = (name, context, next) =>
      name === ${JSON.stringify(PACKAGE_NAME)} ? ${JSON.stringify(target)} : next(name, context);`),
  );
}

function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}
