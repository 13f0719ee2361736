import { groupBy, memoize, once, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import type { Classes, ClassOrName } from '../classes/classes';
import type { Component } from '../packages/component';
import { CORE } from '../classes/kinds';
import type { Members } from '../classes/members';
import type { Modules } from '../packages/modules';
import { DiArea } from './area';
import {
  diAreaOfPath,
  type DiDeclarations,
  diDeclarationsIn,
  diTopic,
  GLOBAL,
  type PluginDeclaration,
} from './declarations';
import { type Declared, Stage } from './stage';

/** One `<plugin>` element. */
export interface PluginEntry extends Declared<PluginDeclaration> {
  target: string;
  area: string;
}

const BUILT_IN_AREAS = ['frontend', 'adminhtml', 'crontab', 'webapi_rest', 'webapi_soap', 'graphql'];
const AREA_LIST = 'Magento\\Framework\\App\\AreaList';
const ADMIN_ONLY = [CORE.adminAction, 'Magento\\Backend\\Block\\Template', 'Magento\\Backend\\Block\\AbstractBlock'];

/** Dependency injection: what di.xml files declare, and what they merge to in each area. */
export class Di {
  constructor(
    private readonly modules: Modules,
    private readonly classes: Classes,
    private readonly members: Members,
  ) {}

  /** `global`, Magento's areas, and those that modules register. */
  readonly areas = once((): readonly string[] => {
    const declarations = this.modules.components
      .filter(({ role }) => role !== 'index')
      .flatMap((component) => component.read(diTopic(GLOBAL))?.types ?? []);
    const lists = declarations
      .filter(({ name }) => name === AREA_LIST)
      .flatMap((type) => type.arguments ?? [])
      .filter(({ name }) => name === 'areas');
    return unique([GLOBAL, ...BUILT_IN_AREAS, ...lists.flatMap((list) => list.items ?? []).map(({ name }) => name)]);
  });

  readonly area = memoize(
    (name: string): DiArea =>
      new DiArea(name, [this.primaryStage(), ...unique([GLOBAL, name]).map(this.stage)], this.classes, this.members),
  );

  get global(): DiArea {
    return this.area(GLOBAL);
  }

  /** The areas in which a declaration of the given area is in force. */
  areasUnder(area: string): DiArea[] {
    return (area === GLOBAL ? this.areas() : [area]).map(this.area);
  }

  /** The area of a di.xml. Undefined for other files, and for one that Magento does not load. */
  areaOf(file: ProjectFile): string | undefined {
    const component = this.modules.componentOf(file);
    const area =
      component?.kind === 'library' || !component
        ? diAreaOfPath(undefined, file.path.replace(/^.*\/(?=etc\/)/, ''))
        : diAreaOfPath(component, file.path.slice(component.folder.length));
    return area && this.areas().includes(area) ? area : undefined;
  }

  /** The one area that a controller or an admin block runs in. Undefined for a class that may run in several. */
  areaOfClass(subject: ClassOrName): 'frontend' | 'adminhtml' | undefined {
    if (this.classes.is(subject, ...ADMIN_ONLY)) return 'adminhtml';
    const name = this.classes.get(subject)?.name ?? '';
    if (
      !this.classes.is(subject, CORE.action) ||
      !name.includes('\\Controller\\') ||
      name.startsWith('Magento\\Framework\\')
    )
      return undefined;
    return name.includes('\\Adminhtml\\') ? 'adminhtml' : 'frontend';
  }

  declarationsIn(file: ProjectFile): DiDeclarations {
    return diDeclarationsIn(file);
  }

  /** Whether any module, enabled or not, declares a virtual type of this name in any area. */
  isVirtualType(name: string): boolean {
    return this.virtualTypes().has(trimBackslash(name));
  }

  /** The class behind a virtual type of any area; any other name is itself. */
  realClass(name: string): string {
    const plain = trimBackslash(name);
    if (!this.isVirtualType(plain)) return plain;
    return (
      this.areas()
        .map((area) => this.area(area).realClass(plain))
        .find((real) => real !== plain) ?? plain
    );
  }

  /** The virtual types, of any area, that stand for a class. */
  virtualTypesOf(className: string): readonly string[] {
    return this.virtualTypesByClass().get(trimBackslash(className)) ?? [];
  }

  private readonly virtualTypesByClass = once(() => groupBy(this.virtualTypes(), (name) => this.realClass(name)));

  /** Every `<plugin>` of the user's own modules, enabled or not. */
  readonly ownPlugins = once((): readonly PluginEntry[] =>
    this.pluginEntries(this.modules.components.filter(({ role }) => role === 'project' || role === 'context')),
  );

  /** The `<plugin>` elements of any module that name a class, directly or through a virtual type. */
  registrationsOf(pluginClass: string): readonly PluginEntry[] {
    return this.pluginsByClass().get(trimBackslash(pluginClass).toLowerCase()) ?? [];
  }

  /** The `<plugin>` elements of any module that have this name. */
  pluginsNamed(name: string): readonly PluginEntry[] {
    return this.pluginsByName().get(name) ?? [];
  }

  private readonly pluginsByName = once(() => groupBy(this.allPlugins(), ({ name }) => name));

  /** Every class and interface that some module declares a plugin on. */
  readonly pluginTargets = once((): readonly string[] => unique(this.allPlugins().map(({ target }) => target)));

  private readonly allPlugins = once(() => this.pluginEntries(this.modules.components));

  private readonly pluginsByClass = once(() =>
    groupBy(this.allPlugins(), (entry) => entry.type && this.realClass(entry.type).toLowerCase()),
  );

  private pluginEntries(components: readonly Component[]): PluginEntry[] {
    return this.areas().flatMap((area) =>
      components.flatMap((component) =>
        (component.read(diTopic(area))?.types ?? []).flatMap(
          (type) => type.plugins?.map((plugin) => ({ ...plugin, component, area, target: type.name })) ?? [],
        ),
      ),
    );
  }

  /** The names of all virtual types. */
  readonly virtualTypes = once((): ReadonlySet<string> => {
    const types = this.areas().flatMap((area) =>
      this.modules.components.flatMap((component) => component.read(diTopic(area))?.types ?? []),
    );
    return new Set(types.filter((type) => type.virtual).map((type) => type.name));
  });

  // A store's own app/etc comes first among the components, and must win.
  private readonly primaryStage = once(
    () => new Stage(this.modules.components.filter(({ kind }) => kind === 'application').reverse(), GLOBAL),
  );

  private readonly stage = memoize((area: string) => new Stage(this.modules.ordered(), area));
}
