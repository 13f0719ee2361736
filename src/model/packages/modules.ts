import { compareText, groupBy, memoize, once } from '../../core/collections';
import { unrecorded } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import { type Component, isCore, isStoreCode } from './component';
import { APPLICATION } from './find-components';
import { isMisplaced } from './misplaced';

export interface ModuleSwitch {
  enabled: boolean;
  file: ProjectFile;
  start: number;
  end: number;
}

/** Every module, theme and library that the project runs with. */
export class Modules {
  private readonly byName = new Map<string, Component>();
  private readonly byFile = new Map<ProjectFile, Component>();
  private readonly byNamespace = new Map<string, Component>();
  private readonly byPackage: Map<string | undefined, Component[]>;

  /** Of two components with one name, the earlier counts. */
  constructor(
    readonly components: readonly Component[],
    private readonly areAllEnabled = false,
  ) {
    for (const component of components) {
      if (!this.byName.has(component.name)) this.byName.set(component.name, component);
      for (const files of [component.files, component.resources])
        for (const file of unrecorded(() => files.values())) this.byFile.set(file, component);
      for (const prefix of component.namespaces) {
        if (!this.byNamespace.has(prefix.toLowerCase())) this.byNamespace.set(prefix.toLowerCase(), component);
      }
    }
    this.byPackage = groupBy(components, (component) => component.package);
  }

  get(name: string): Component | undefined {
    return this.byName.get(name);
  }

  /** The module, theme or library that holds a file. */
  componentOf(file: ProjectFile): Component | undefined {
    return this.byFile.get(file);
  }

  inPackage(name: string): readonly Component[] {
    return this.byPackage.get(name) ?? [];
  }

  /** The module whose namespace a class name is in, whether or not the class exists. */
  ofNamespace(className: string): Component | undefined {
    const name = className.toLowerCase();
    for (let end = name.lastIndexOf('\\'); end > 0; end = name.lastIndexOf('\\', end - 1)) {
      const owner = this.byNamespace.get(name.slice(0, end + 1));
      if (owner) return owner;
    }
    return undefined;
  }

  /** The entries of a store's app/etc/config.php, in order. Empty outside a store. */
  readonly switches = once((): ReadonlyMap<string, ModuleSwitch> => {
    const file = this.components
      .find((component) => component.name === APPLICATION && component.role !== 'index')
      ?.files.get('config.php');
    if (file?.facts.syntaxError) return switchesInText(file);
    const config = file?.facts.php?.script?.statements.find((statement) => statement.kind === 'return')?.value;
    const list = (config?.kind === 'array' ? config.items : []).find(
      (item) => item.kind === 'pair' && item.key.kind === 'string' && item.key.value === 'modules',
    );
    const switches = new Map<string, ModuleSwitch>();
    for (const item of list?.kind === 'pair' && list.value.kind === 'array' ? list.value.items : []) {
      if (!file || item.kind !== 'pair' || item.key.kind !== 'string') continue;
      const enabled = !/^(0|false|'0'|"0")$/i.test(file.source.slice(item.value));
      switches.set(item.key.value, { enabled, file, start: item.start, end: item.end });
    }
    return switches;
  });

  /** A module that config.php does not list yet is enabled by the next `setup:upgrade`. */
  isEnabled(module: Component): boolean {
    if (this.isUnregistered(module)) return false;
    return this.areAllEnabled || (this.switches().get(module.name)?.enabled ?? true);
  }

  /** A folder in a store's app/code that Magento never sees, such as a backup of a module. */
  isUnregistered(module: Component): boolean {
    if (this.isMisplaced(module)) return true;
    if (module.kind !== 'module' || !isStoreCode(module) || module.files.has('registration.php')) return false;
    const showsIt = ({ name, files }: Component): boolean =>
      (name === module.name && files.has('registration.php')) ||
      (name === APPLICATION && files.has('NonComposerComponentRegistration.php'));
    return this.isWholeStore() || this.components.some(showsIt);
  }

  /** @internal It lies where Magento does not look. If config.php lists it and it has no twin, something finds it. */
  readonly isMisplaced = memoize(
    (module: Component): boolean =>
      isMisplaced(module, this.components) &&
      (!this.switches().has(module.name) || this.components.some((it) => it !== module && it.name === module.name)),
  );

  /** Only a config.php that setup wrote lists every module. */
  isWholeStore(): boolean {
    return this.switches().has('Magento_Store');
  }

  /** The enabled modules in load order. */
  readonly ordered = once((): readonly Component[] => {
    const modules = this.components.filter((component) => component.kind === 'module' && this.isEnabled(component));
    const rank = new Map([...this.switches().keys()].map((name, position) => [name, position]));
    const listed = modules
      .filter(({ name }) => rank.has(name))
      .sort((a, b) => (rank.get(a.name) ?? 0) - (rank.get(b.name) ?? 0));
    return [...listed, ...this.sortAsSetupDoes(modules.filter(({ name }) => !rank.has(name)))];
  });

  /** Whether `sequence`, directly or through other modules, puts a module after another. */
  loadsAfter(module: Component, other: Component): boolean {
    return this.sequenceOf(module).has(other.name);
  }

  /** All packages that a component's package brings in, itself included. Absent ones are named but not followed. */
  readonly requiredPackages = memoize((component: Component): ReadonlySet<string> => {
    const packages = new Set([...(component.package ? [component.package] : []), ...component.requires]);
    for (const name of packages) for (const required of this.inPackage(name)[0]?.requires ?? []) packages.add(required);
    return packages;
  });

  private readonly sequenceOf = memoize((module: Component): ReadonlySet<string> => {
    const names = new Set(module.sequence);
    for (const name of names) for (const earlier of this.get(name)?.sequence ?? []) names.add(earlier);
    return names;
  });

  private sortAsSetupDoes(modules: Component[]): Component[] {
    const order = modules
      .sort((a, b) => Number(isCore(b)) - Number(isCore(a)) || compareText(a.name, b.name))
      .map((module) => ({ module, after: this.sequenceOf(module) }));
    for (let i = 0; i < order.length; i++) {
      for (let j = i + 1, first = order[i]; first && first.after.size > 0 && j < order.length; j++) {
        const second = order[j];
        if (!second || !first.after.has(second.module.name)) continue;
        order[j] = first;
        order[i] = first = second;
      }
    }
    return order.map(({ module }) => module);
  }
}

/** A config.php that does not parse, as after a bad merge, still tells what is off. Of two entries, "on" counts. */
function switchesInText(file: ProjectFile): Map<string, ModuleSwitch> {
  const switches = new Map<string, ModuleSwitch>();
  for (const match of file.source.text.matchAll(/^([ \t]*)['"]([A-Z][A-Za-z\d]*_\w+)['"]\s*=>\s*([01])\b/gm)) {
    const [{ length }, indent = '', name = '', value] = match;
    if (switches.get(name)?.enabled) continue;
    switches.set(name, { enabled: value === '1', file, start: match.index + indent.length, end: match.index + length });
  }
  return switches;
}
