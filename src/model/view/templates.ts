import { memoize } from '../../core/collections';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import { type Component, type Topic, unlessEmpty } from '../packages/component';
import type { Modules } from '../packages/modules';

/** The paths of a component's templates, from its folder. */
export const TEMPLATES: Topic<string[]> = {
  table: 'templates',
  extract: (component) => unlessEmpty(filesLike(component.files, /\.phtml$/).map(([path]) => path)),
};

/** Template files and the `Module::path` ids that name them. */
export class Templates {
  constructor(private readonly modules: Modules) {}

  /** The id and area of a module's template, or of a theme's copy of one. */
  identify(file: ProjectFile): { id: string; area: string } | undefined {
    const component = this.modules.componentOf(file);
    const path = file.path.slice(component?.folder.length);
    if (component?.kind === 'theme') {
      const [, module, rest] = /^(?:(\w+)\/)?templates\/(.+)$/.exec(path) ?? [];
      return rest ? { id: module ? `${module}::${rest}` : rest, area: component.name.split('/')[0] ?? '' } : undefined;
    }
    const [, area, rest] = /^view\/(\w+)\/templates\/(.+)$/.exec(path) ?? [];
    return component && area ? { id: `${component.name}::${rest}`, area } : undefined;
  }

  /** A path without a module takes it from the namespace of the block's class. */
  qualify(template: string, blockClass: string | undefined): string {
    const [module, rest] = blockClass?.split('\\Block\\') ?? [];
    return template.includes('::') || !module || !rest ? template : `${module.replaceAll('\\', '_')}::${template}`;
  }

  /** Unknown when the module is absent. For the area `base`, a file in any area counts. */
  exists(id: string, area: string): Answer {
    const [moduleName, written] = id.includes('::') ? id.split('::') : [undefined, id];
    const path = (written ?? '').replace(/\/+/g, '/').replace(/^\//, '');
    const themes = this.modules.components.filter(
      ({ kind, name }) => kind === 'theme' && (area === 'base' || name.startsWith(`${area}/`)),
    );
    if (themes.some((theme) => this.pathsIn(theme).has(`${moduleName ? `${moduleName}/` : ''}templates/${path}`)))
      return 'yes';
    const module = moduleName === undefined ? undefined : this.modules.get(moduleName);
    const isMiscased = ({ name }: Component): boolean => name.toLowerCase() === moduleName?.toLowerCase();
    if (!module && this.modules.components.some(isMiscased)) return 'no';
    const areas = area === 'base' ? ['base', 'frontend', 'adminhtml'] : [area, 'base'];
    if (module && areas.some((candidate) => this.pathsIn(module).has(`view/${candidate}/templates/${path}`)))
      return 'yes';
    return module && !module.approximate && /\.phtml$|^[^.]+$/.test(path) && !path.includes('./') ? 'no' : 'unknown';
  }

  /** Whether a module or theme that is installed, or known from an index, has a template. */
  isPackaged(id: string, area: string): boolean {
    const [moduleName, path] = id.split('::');
    const places = [area, 'base'].map((candidate) => `view/${candidate}/templates/${path}`);
    return this.modules.components.some(
      (component) =>
        (component.role === 'index' || component.role === 'vendor') &&
        (component.kind === 'theme'
          ? this.pathsIn(component).has(`${moduleName}/templates/${path}`)
          : component.name === moduleName && places.some((place) => this.pathsIn(component).has(place))),
    );
  }

  /** A theme of the checkout inherits from one that is not there. */
  lacksParentTheme(): boolean {
    return this.modules.components.some(
      ({ role, parentTheme }) => role !== 'index' && parentTheme && !this.modules.get(parentTheme),
    );
  }

  private readonly pathsIn = memoize((component: Component) => new Set(component.read(TEMPLATES)));
}
