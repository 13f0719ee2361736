import { memoize } from '../../core/collections';
import type { Probes } from '../../core/probes';
import type {
  ClassDeclaration,
  ConstantDeclaration,
  MethodDeclaration,
  PropertyDeclaration,
} from '../../php/declarations';
import type { MethodFacts, ParameterFacts } from '../../php/facts';
import { sameName } from '../../php/names';
import { isParentCall, subtree } from '../../php/node';
import { classOfType } from '../../php/type-names';
import type { Answer } from '../answer';
import type { ClassInfo } from './class-info';
import type { Classes, ClassOrName } from './classes';
import { codeOf, type Routine } from '../code/routine';

export interface Member<T> {
  /** The class, trait or interface that declares it. */
  owner: ClassInfo;
  declaration: T;
}

export type Method = Member<MethodDeclaration>;

/** A parameter of a class's own constructor. */
export interface Dependency {
  parameter: ParameterFacts;
  /** Undefined unless its type is one class. */
  className: string | undefined;
  /** The property that stores it. */
  property: string | undefined;
  passedToParent: boolean;
}

/** Classes of PHP that answer to methods which they do not declare. */
const FORWARDING = ['OuterIterator', 'PDO', 'Closure', 'FFI'];
/** Extensions whose classes have the same members in every build. */
const FIXED_EXTENSIONS = new Set(['core', 'spl', 'date', 'json', 'reflection']);

const NO_METHODS: readonly Method[] = [];

/** Methods, properties and constants, found as PHP finds them. */
export class Members {
  /** The names of the parameters that a class's own constructor hands to its parent's. */
  private readonly passedBy: (className: string) => readonly string[];

  constructor(
    private readonly classes: Classes,
    probes: Probes,
  ) {
    this.passedBy = probes.define('passed to parent', (name) => this.passedToParent(classes.get(name)), String);
  }

  /** The method that a call would reach. Private methods of parents are found too. */
  method(subject: ClassOrName | undefined, name: string): Method | undefined {
    return this.declarationsOf(subject, name)[0];
  }

  /** A method, followed by all that it overrides or implements. */
  declarationsOf(subject: ClassOrName | undefined, name: string): readonly Method[] {
    const info = this.classes.get(subject);
    return info ? this.methodsByName(info)(name) : NO_METHODS;
  }

  /** One declaration for each method name, inherited ones included. */
  methods(subject: ClassOrName): Method[] {
    const names = new Set(
      this.owners(subject).flatMap(({ declaration }) => declaration.methods.map(({ name }) => name.toLowerCase())),
    );
    return [...names].flatMap((name) => this.method(subject, name) ?? []);
  }

  constructorOf(subject: ClassOrName | undefined): Method | undefined {
    return this.method(subject, '__construct');
  }

  /** Empty for a class that is not in the checkout or has no constructor of its own. */
  dependenciesOf(subject: ClassOrName): Dependency[] {
    const info = this.classes.get(subject);
    const constructor = this.constructorOf(info);
    const own =
      constructor?.owner === info ? info?.facts?.methods.find((it) => it === constructor?.declaration) : undefined;
    if (!info || !own || own.abstract) return [];
    const passed = this.classes.get(info.name) === info ? this.passedBy(info.name) : this.passedToParent(info);
    return own.parameters.map((parameter) => ({
      parameter,
      className: parameter.variadic ? undefined : classOfType(parameter.type),
      property: parameter.storedIn,
      passedToParent: passed.includes(parameter.name),
    }));
  }

  property(subject: ClassOrName | undefined, name: string): Member<PropertyDeclaration> | undefined {
    return this.named(subject, name, (declaration) => declaration.properties);
  }

  constant(subject: ClassOrName | undefined, name: string): Member<ConstantDeclaration> | undefined {
    return this.named(subject, name, (declaration) => declaration.constants);
  }

  /** Unknown when `__call` may answer, or an ancestor is not known. */
  hasMethod(subject: ClassOrName, name: string): Answer {
    if (this.method(subject, name)) return 'yes';
    if (this.classes.is(subject, ...FORWARDING) || this.dependsOnBuild(subject)) return 'unknown';
    return this.isClosed(subject) && !this.method(subject, '__call') && !this.method(subject, '__callStatic')
      ? 'no'
      : 'unknown';
  }

  /** Unknown when `__get` may answer, or an ancestor is not known. */
  hasProperty(subject: ClassOrName, name: string): Answer {
    if (this.property(subject, name)) return 'yes';
    return this.showsAllProperties(subject) && !this.method(subject, '__get') ? 'no' : 'unknown';
  }

  /** False when an ancestor is not known, or is a class of PHP, many of which compute their properties. */
  showsAllProperties(subject: ClassOrName): boolean {
    const { lineage, lineageKnown } = this.classes.ancestry(subject);
    return lineageKnown && !lineage.some((info) => info.extension && !this.classes.is(info, 'Throwable'));
  }

  hasConstant(subject: ClassOrName, name: string): Answer {
    if (this.constant(subject, name)) return 'yes';
    const isKnown = this.classes.ancestry(subject).known || this.isKnownEnum(subject);
    return isKnown && !this.dependsOnBuild(subject) ? 'no' : 'unknown';
  }

  /** Whether no unknown or uncertain class could change a method that was found for a class, or override it. */
  isCertain(subject: ClassOrName, { owner }: Method): boolean {
    const { lineage, lineageKnown } = this.classes.ancestry(subject);
    const nearer = lineage.slice(0, lineage.indexOf(owner) + 1);
    if (nearer.length === 0) return lineageKnown && !owner.uncertain;
    return nearer.every(
      (info) => !info.uncertain && (info === owner || info.declaration.traits.every((name) => this.classes.get(name))),
    );
  }

  /** The code of a method that is in the checkout. */
  routineOf(method: Method | undefined): Routine | undefined {
    return method?.owner.file && codeOf(method.owner.file).routineFor(method.declaration as MethodFacts);
  }

  private passedToParent(info: ClassInfo | undefined): string[] {
    return (this.routineOf(this.constructorOf(info))?.nodes('staticCall') ?? [])
      .filter((call) => isParentCall(call) && sameName(call.name, '__construct'))
      .flatMap((call) => call.args.flatMap(subtree))
      .flatMap((node) => (node.kind === 'variable' ? node.name : []));
  }

  /** A concrete class has every method of its interfaces, so it does not matter if one of those is unknown. */
  private isClosed(subject: ClassOrName): boolean {
    const { known, lineageKnown } = this.classes.ancestry(subject);
    const declaration = this.classes.get(subject)?.declaration;
    return known || (lineageKnown && declaration?.kind === 'class' && !declaration.abstract);
  }

  /** What PHP adds to an enum is methods and properties, never a constant. */
  private isKnownEnum(subject: ClassOrName): boolean {
    const { declaration, uncertain } = this.classes.get(subject) ?? {};
    if (declaration?.kind !== 'enum' || uncertain) return false;
    return [...declaration.interfaces, ...declaration.traits].every((name) => this.classes.ancestry(name).known);
  }

  private dependsOnBuild(subject: ClassOrName): boolean {
    return this.owners(subject).some(({ extension }) => extension && !FIXED_EXTENSIONS.has(extension));
  }

  private owners(subject: ClassOrName | undefined): readonly ClassInfo[] {
    const info = this.classes.get(subject);
    return info ? this.ownersOf(info) : [];
  }

  private readonly ownersOf = memoize((info: ClassInfo) => {
    const { lineage, interfaces } = this.classes.ancestry(info);
    return [...lineage, ...interfaces];
  });

  private named<T extends { name: string }>(
    subject: ClassOrName | undefined,
    name: string,
    list: (declaration: ClassDeclaration) => T[],
  ): Member<T> | undefined {
    for (const owner of this.owners(subject)) {
      for (const declaration of list(owner.declaration)) if (declaration.name === name) return { owner, declaration };
    }
    return undefined;
  }

  private readonly methodsByName = memoize((info: ClassInfo) =>
    memoize((name: string) => this.findMethods(info, name)),
  );

  private findMethods(info: ClassInfo, name: string): readonly Method[] {
    let methods = NO_METHODS;
    for (const owner of this.ownersOf(info)) {
      const declaration = ownMethod(owner.declaration, name);
      if (declaration) methods = methods.concat({ owner, declaration });
      else if (owner.declaration.traitAliases) methods = methods.concat(this.aliased(owner, name.toLowerCase()));
    }
    return methods;
  }

  private aliased({ declaration }: ClassInfo, key: string): Method[] {
    const [, original] =
      Object.entries(declaration.traitAliases ?? {}).find(([alias]) => alias.toLowerCase() === key) ?? [];
    return declaration.traits
      .flatMap((trait) => this.classes.ancestry(trait).lineage)
      .flatMap((owner) => {
        const method = original === undefined ? undefined : ownMethod(owner.declaration, original);
        return method ? { owner, declaration: method } : [];
      });
  }
}

/** Names of another length are passed over at once, which is quicker than a table for each class. */
function ownMethod({ methods }: ClassDeclaration, name: string): MethodDeclaration | undefined {
  for (const method of methods) if (method.name.length === name.length && sameName(method.name, name)) return method;
  return undefined;
}
