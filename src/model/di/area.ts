import { memoize, memoizeInCycles, unique } from '../../core/collections';
import type { ParameterDeclaration } from '../../php/declarations';
import { trimBackslash } from '../../php/names';
import { classOfType } from '../../php/type-names';
import type { Classes } from '../classes/classes';
import type { Members } from '../classes/members';
import type { DiArgument, PluginDeclaration, Preference } from './declarations';
import { type Declared, mergeArguments, mergePlugins, replaceArguments, type Stage } from './stage';

export interface Plugin extends Declared<PluginDeclaration> {
  type: string;
  sortOrder: number;
  /** The class or interface that it is declared on. */
  target: string;
}

/** What the object manager passes for one constructor parameter. */
export interface Injection {
  parameter: ParameterDeclaration;
  argument?: DiArgument;
  /** The classes and virtual types that it builds for it, before preferences: one, or an array's objects. */
  requested: string[];
}

type InheritedPlugin = Omit<Plugin, 'type'> & { type?: string };

/** The merged DI configuration of one area. As in Magento, names are case-sensitive. */
export class DiArea {
  constructor(
    readonly name: string,
    /** app/etc, the modules' global files, and then their files of this area. */
    readonly stages: readonly Stage[],
    private readonly classes: Classes,
    private readonly members: Members,
  ) {}

  /** Every preference for a name, in the order in which they override each other. */
  preferencesFor(name: string): Declared<Preference>[] {
    return this.stages.flatMap((stage) => stage.preferences.get(trimBackslash(name)) ?? []);
  }

  /** Whether a later preference for the same type wins, with or without a leading backslash. */
  isOutranked({ for: name, origin }: Preference): boolean {
    return this.preferencesFor(name)
      .slice(0, -1)
      .some((earlier) => earlier.origin === origin);
  }

  /** The class or virtual type at the end of a name's chain of preferences. */
  preferred(name: string): string {
    return follow(name, (current) => this.preferenceOf(current));
  }

  /** The names through which a name's preferences lead back to itself. Magento throws when it follows them. */
  preferenceLoop(name: string): string[] | undefined {
    return loopFrom(name, (current) => this.preferenceOf(current));
  }

  /** The same for the bases of a virtual type. */
  baseLoop(name: string): string[] | undefined {
    return loopFrom(name, (current) => this.baseOf(current));
  }

  /** What a virtual type is directly based on. Undefined for any other name. */
  baseOf(name: string): string | undefined {
    return this.last((stage) => (stage.types.has(name) ? stage.type(name)?.base : undefined));
  }

  /** Whether a `<type>` of its name takes the place of the only declaration of a virtual type. */
  isVirtualTypeErased(name: string): boolean {
    const declaring = this.stages.filter((stage) => stage.type(name)?.base);
    return declaring.length > 0 && declaring.every((stage) => stage.prevailingKind(name) === 'type');
  }

  /** The class behind a virtual type; any other name is itself. */
  realClass(name: string): string {
    return follow(name, (current) => this.baseOf(current));
  }

  /** The class that is built when a name is asked for. */
  instanceClass(name: string): string {
    return this.realClass(this.preferred(name));
  }

  isShared(name: string): boolean {
    return this.last((stage) => stage.type(trimBackslash(name))?.shared) ?? true;
  }

  /** The arguments of a class or virtual type, inherited ones included. */
  arguments(written: string): readonly DiArgument[] {
    return this.argumentList(trimBackslash(written));
  }

  private readonly argumentList: (name: string) => readonly DiArgument[] = memoizeInCycles([], (name) => {
    const base = this.baseOf(name);
    const inherited = (base ? [base] : this.supertypes(name)).reduce<DiArgument[]>(
      (list, supertype) => replaceArguments(list, this.arguments(supertype)),
      [],
    );
    const own = this.stages.reduce<DiArgument[]>(
      (list, stage) => replaceArguments(list, stage.type(name)?.arguments ?? []),
      [],
    );
    return mergeArguments(inherited, own);
  });

  /** One entry for each constructor parameter of a class or virtual type. Empty when the constructor is not known. */
  injections(name: string): Injection[] {
    const parameters = this.members.constructorOf(this.realClass(name))?.declaration.parameters ?? [];
    const configured = parameters.length > 0 ? this.arguments(name) : [];
    return parameters.map((parameter) => {
      const argument = configured.find((candidate) => candidate.name === parameter.name);
      const declared = parameter.optional ? undefined : classOfType(parameter.type);
      return { parameter, argument, requested: argument ? objectsIn(argument) : declared ? [declared] : [] };
    });
  }

  /** The enabled plugins of a class, inherited ones included, in running order. */
  plugins(className: string): Plugin[] {
    return this.declaredPlugins(this.realClass(className)).filter(({ disabled }) => !disabled);
  }

  /** The enabled plugin of a class that has a name. */
  plugin(className: string, name: string): Plugin | undefined {
    return this.pluginsByName(className).get(name);
  }

  private readonly pluginsByName = memoize(
    (className: string) => new Map(this.plugins(className).map((plugin) => [plugin.name, plugin])),
  );

  /** The disabled ones too. Magento drops entries without a class, and sorts, at each level of inheritance. */
  declaredPlugins(className: string): readonly Plugin[] {
    return this.pluginList(trimBackslash(className));
  }

  private readonly pluginList: (name: string) => readonly Plugin[] = memoizeInCycles([], (target) => {
    const inherited = this.supertypes(target).map((supertype) => this.declaredPlugins(supertype));
    // Each stage and type reads a missing sortOrder as 0, so redeclaring a plugin resets its order.
    const own = this.stages.map((stage) =>
      (stage.type(target)?.plugins ?? []).map((plugin) => ({ ...plugin, sortOrder: plugin.sortOrder ?? 0, target })),
    );
    return [...inherited, ...own]
      .reduce<InheritedPlugin[]>((list, next) => mergePlugins(list, next), [])
      .filter((plugin): plugin is Plugin => plugin.type !== undefined)
      .sort((a, b) => a.sortOrder - b.sortOrder);
  });

  /** The parent, then the interfaces that the parent does not have. To Magento, an interface inherits nothing. */
  private supertypes(name: string): string[] {
    const declaration = this.classes.get(name)?.declaration;
    if (!declaration || declaration.kind === 'interface') return [];
    const { parent } = declaration;
    const interfaces = this.interfacesOf(name).filter((candidate) => !this.classes.is(parent, candidate));
    return parent ? [parent, ...interfaces] : interfaces;
  }

  /** In the order of `class_implements()`: those declared, then what each of them extends, backwards. */
  private readonly interfacesOf: (name: string) => readonly string[] = memoizeInCycles([], (name) => {
    const declared = this.classes.get(name)?.declaration.interfaces ?? [];
    return unique([...declared, ...declared.flatMap((own) => this.interfacesOf(own).toReversed())]);
  });

  private preferenceOf(name: string): string | undefined {
    return this.last((stage) => stage.preferences.get(name)?.at(-1)?.type);
  }

  private last<T>(pick: (stage: Stage) => T | undefined): T | undefined {
    let value: T | undefined;
    for (const stage of this.stages) value = pick(stage) ?? value;
    return value;
  }
}

/** The classes and virtual types that an argument has the object manager build. */
export function objectsIn(argument: DiArgument): string[] {
  if (argument.items) return argument.items.flatMap(objectsIn);
  return argument.type === 'object' && argument.value ? [argument.value] : [];
}

type Next = (name: string) => string | undefined;

/** A chain of names up to its end, or to where it loops. */
function chainFrom(start: string, next: Next): string[] {
  const seen = [trimBackslash(start)];
  for (let name = next(trimBackslash(start)); name && !seen.includes(name); name = next(name)) seen.push(name);
  return seen;
}

function follow(start: string, next: Next): string {
  const name = trimBackslash(start);
  // Most names lead nowhere.
  return next(name) ? (chainFrom(name, next).at(-1) ?? name) : name;
}

function loopFrom(start: string, next: Next): string[] | undefined {
  const chain = chainFrom(start, next);
  return next(chain.at(-1) ?? start) === chain[0] ? chain : undefined;
}
