import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { type Call, isVariable, type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import type { Classes } from '../classes/classes';
import { CORE } from '../classes/kinds';
import type { Members, Method } from '../classes/members';
import type { Layout } from '../view/layout';
import type { MagentoConventions } from './call-types';
import { guardsOf, returnsOf } from './control';
import { type Definition, definitionsOf } from './definitions';
import { codeOf, routineOf } from './routine';
import { operatorType } from './scalar-types';

/** The types that a value may have. `mixed` stands for the part that is not known. */
export type Type = readonly string[];

const MIXED: Type = ['mixed'];
const TEMPLATE_VARIABLES = new Map([
  ['escaper', CORE.escaper],
  ['secureRenderer', CORE.secureRenderer],
]);
/** Keeps the stack bounded on generated code with very long chains. */
const DEEPEST = 200;

/** Local type inference. Nodes must have been reached through `codeOf()`. */
export class Types {
  private readonly known = new Map<Node, Type>();
  private depth = 0;

  constructor(
    private readonly classes: Classes,
    private readonly members: Members,
    private readonly layout: Layout,
    private readonly conventions: MagentoConventions,
    /** Docblocks are often wrong, so an error must not rest on one. */
    private readonly trustsDocblocks: boolean,
  ) {}

  of(node: Node): Type {
    // These are the commonest nodes, and quicker to answer than to look up.
    if (node.kind === 'className') return this.namedType(node);
    if (node.kind === 'variable' && node.name === 'this') return this.thisType(node);
    const known = this.known.get(node);
    if (known || this.depth > DEEPEST) return known ?? MIXED;
    // A value that depends on itself, through a loop or recursion, adds nothing to its own type.
    this.known.set(node, []);
    this.depth++;
    const inferred = this.infer(node);
    this.depth--;
    const type = inferred.length > 1 ? unique(inferred) : inferred;
    this.known.set(node, type);
    return type;
  }

  classesOf(node: Node): string[] {
    return this.of(node).filter(isClassType);
  }

  /** Whether a value may be an instance of any of these classes. */
  is(node: Node, ...supertypes: string[]): boolean {
    return this.of(node).some((type) => isClassType(type) && this.classes.is(type, ...supertypes));
  }

  /** The declared methods that a call may reach: one for each class of its receiver. For `new`, the constructor. */
  methodsCalledBy(call: Call): Method[] {
    if (call.kind === 'functionCall' || call.kind === 'invoke') return [];
    return this.classesOf(call.target).flatMap(
      (receiver) => this.members.method(receiver, call.kind === 'new' ? '__construct' : call.name) ?? [],
    );
  }

  /** The class whose code holds a node. */
  ownerOf(node: Node): ClassInfo | undefined {
    const { owner, file } = routineOf(node);
    return owner && this.classes.declaredBy(file, owner);
  }

  propertyType(className: string, name: string): Type {
    return this.propertyTypes(className)(name);
  }

  private infer(node: Node): Type {
    switch (node.kind) {
      case 'variable':
        return this.narrowed(node, this.variableType(node));
      case 'new':
        return node.target.kind === 'className' ? this.of(node.target) : ['object'];
      case 'property':
      case 'staticProperty':
        return this.narrowed(
          node,
          this.forReceivers(node.target, (receiver) => this.propertyType(receiver, node.name)),
        );
      case 'methodCall':
      case 'staticCall':
        return this.callType(node);
      case 'index':
        return this.elementType(node.target);
      case 'assign':
        return node.operator === '=' || node.operator === '??=' ? this.of(node.value) : operatorType(node);
      case 'ternary':
        return [
          ...(node.then ? this.of(node.then) : without(this.of(node.condition), 'null', 'false')),
          ...this.of(node.else),
        ];
      case 'switch':
        return node.cases.flatMap((branch) => this.of(branch.body));
      case 'binary':
        return node.operator === '??'
          ? [...without(this.of(node.left), 'null'), ...this.of(node.right)]
          : operatorType(node);
      case 'unary':
        return ['clone', '@', '&'].includes(node.operator) ? this.of(node.value) : operatorType(node);
      default:
        return operatorType(node);
    }
  }

  private forReceivers(target: Node, typeFor: (receiver: string) => Type): Type {
    const type = this.of(target);
    const [only] = type;
    if (only !== undefined && type.length === 1) return isClassType(only) ? typeFor(only) : MIXED;
    const receivers = without(type, 'null', 'false', 'bool');
    return receivers.length === 0 && type.length > 0
      ? MIXED
      : receivers.flatMap((receiver) => (isClassType(receiver) ? typeFor(receiver) : MIXED));
  }

  private namedType(node: NodeOf<'className'>): Type {
    if (node.name !== 'self' && node.name !== 'static' && node.name !== 'parent') return [node.name];
    const { owner } = routineOf(node);
    return [(node.name === 'parent' ? owner?.parent : owner?.name) || 'mixed'];
  }

  private thisType(node: Node): Type {
    const { owner, file } = routineOf(node);
    // The template engine forwards calls on `$this` to the block.
    return owner || file.kind !== 'phtml' ? [owner?.name || 'mixed'] : this.blockType(file);
  }

  private blockType(file: ProjectFile): Type {
    const hint = this.trustsDocblocks
      ? file.facts.php?.hints.find(({ variable }) => variable === 'block' || variable === 'this')
      : undefined;
    const hinted = splitType(hint?.type).filter((name) => this.classes.is(name, CORE.block));
    const rendered = this.layout.blockClassesOf(file);
    const moreExact = rendered.filter((name) => hinted.length === 0 || this.classes.is(name, ...hinted));
    return [moreExact, hinted].find((names) => names.length > 0) ?? (this.trustsDocblocks ? [CORE.template] : MIXED);
  }

  private variableType(variable: NodeOf<'variable'>): Type {
    const { file, body } = routineOf(variable);
    const definitions = definitionsOf(variable);
    if (file.kind === 'phtml' && variable.name === 'block' && definitions.every(({ kind }) => kind === 'outside'))
      return this.blockType(file);
    const hint = this.trustsDocblocks
      ? file.facts.php?.hints.findLast(
          ({ variable: name, start }) => name === variable.name && start >= body.start && start < variable.start,
        )
      : undefined;
    const [only] = definitions;
    const inferred =
      only && definitions.length === 1
        ? this.definedType(only, variable.name, file)
        : definitions.flatMap((definition) => this.definedType(definition, variable.name, file));
    if (!hint) return inferred;
    // A hint describes the variable as it is there, or as the next write leaves it.
    const laterWrites = definitions.filter(
      (definition) => 'at' in definition && definition.at.start > hint.end && definition.kind !== 'extended',
    );
    const hinted = splitType(hint.type);
    if (laterWrites.length > 1 || hinted.some((name) => isClassType(name) && this.classes.exists(name) === 'no'))
      return inferred;
    return inferred.length > 0 && inferred.every((name) => this.classes.is(name, ...hinted)) ? inferred : hinted;
  }

  private definedType(definition: Definition, name: string, file: ProjectFile): Type {
    switch (definition.kind) {
      case 'assigned':
        return this.of(definition.value);
      case 'extended':
        return definition.operator === '[]' ? [] : definition.operator === '.=' ? ['string'] : MIXED;
      case 'element':
        return this.elementType(definition.source);
      case 'caught':
        return definition.types;
      case 'parameter': {
        const { type, docType, variadic, default: fallback } = definition.parameter;
        const declared = variadic ? ['array'] : (this.declared(type, docType) ?? MIXED);
        return fallback?.kind === 'constant' && fallback.name === 'null' ? [...declared, 'null'] : declared;
      }
      case 'outside':
        return [(file.kind === 'phtml' && TEMPLATE_VARIABLES.get(name)) || 'mixed'];
      default:
        return MIXED;
    }
  }

  /** Applies the `instanceof` tests that hold where a variable or an own property is read. */
  private narrowed(node: Node, type: Type): Type {
    const inFile = this.instanceTests(routineOf(node).file);
    if (inFile.length === 0) return type;
    const property = ownPropertyName(node);
    const tests = inFile.filter(({ left }) =>
      node.kind === 'variable' ? isVariable(left, node.name) : property && ownPropertyName(left) === property,
    );
    if (tests.length === 0) return type;
    const passed = guardsOf(node).flatMap(
      ({ condition, holds }) => (holds && tests.find((test) => test === condition)) || [],
    );
    const tested = passed.flatMap(({ right }) => (right.kind === 'className' ? this.of(right) : MIXED));
    return tested.length > 0
      ? [
          ...tested,
          ...type.filter((name) => isClassType(name) && !tested.some((narrower) => this.classes.is(narrower, name))),
        ]
      : type;
  }

  private readonly instanceTests = memoize((file: ProjectFile) =>
    codeOf(file)
      .nodes('binary')
      .filter(({ operator }) => operator === 'instanceof'),
  );

  private elementType(source: Node): Type {
    const elements = this.of(source).flatMap((type) =>
      type.endsWith('[]') ? type.slice(0, -2) : (isClassType(type) && this.conventions.itemOf(type)) || [],
    );
    return elements.length > 0 ? elements : MIXED;
  }

  private readonly propertyTypes = memoize((className: string) =>
    memoize((name: string): Type => {
      for (const { declaration, file, facts } of this.classes.ancestry(className).lineage) {
        const property = declaration.properties.find((candidate) => candidate.name === name);
        // A constructor may store a narrower type in a parent's property, or in an undeclared one.
        const stored = facts?.methods
          .find((method) => method.name === '__construct')
          ?.parameters.find(({ storedIn }) => storedIn === name);
        const injected = property?.injectedType ?? stored?.type?.replace('|null', '');
        const declared = this.declared(
          injected ?? property?.type,
          injected && isClassType(injected) ? undefined : property?.docType,
        );
        if (declared) return declared.map((type) => (type === 'static' ? className : type));
        const writes =
          file && facts && this.trustsDocblocks
            ? codeOf(file)
                .nodes('assign')
                .filter(({ target }) => ownPropertyName(target) === name)
            : [];
        if (writes.length > 0) return unique([...writes.flatMap((write) => this.of(write)), 'mixed']);
      }
      return MIXED;
    }),
  );

  private callType(call: NodeOf<'methodCall' | 'staticCall'>): Type {
    const { target } = call;
    const isOnBlock =
      (isVariable(target, 'block') || isVariable(target, 'this')) && routineOf(call).file.kind === 'phtml';
    const fromLayout = isOnBlock && call.kind === 'methodCall' ? this.conventions.templateResultOf(call) : [];
    if (fromLayout.length > 0) return fromLayout;
    const self = target.kind === 'className' && target.name === 'parent' ? routineOf(call).owner?.name : undefined;
    const result = this.forReceivers(target, (receiver) => {
      const conventional = this.conventions.resultOf(call, receiver);
      return conventional
        ? [conventional]
        : this.returnType(receiver, call.name).map((type) => (type === 'static' ? self || receiver : type));
    });
    return call.kind === 'methodCall' && call.nullsafe ? [...result, 'null'] : result;
  }

  private returnType(receiver: string, name: string): Type {
    const declarations = this.members.declarationsOf(receiver, name);
    for (const { declaration, owner } of declarations) {
      const declared = this.declared(declaration.returns, declaration.docReturns);
      // Older code documents a fluent method with the name of its own class.
      if (declared)
        return declared.map((type) =>
          type === owner.name && this.trustsDocblocks && !name.startsWith('get') ? 'static' : type,
        );
    }
    if (!this.trustsDocblocks) return MIXED;
    const routine = this.members.routineOf(declarations[0]);
    if (routine)
      return returnsOf(routine.body, routine.nodes('return'))
        .flatMap(({ value }) => (isVariable(value, 'this') ? 'static' : value ? this.of(value) : 'null'))
        .concat('mixed');
    const tagged = this.classes
      .ancestry(receiver)
      .lineage.map(({ declaration }) => declaration.magicMethods)
      .find((tags) => tags && Object.hasOwn(tags, name));
    if (declarations.length === 0 && /^(set|uns)[A-Z]/.test(name) && this.classes.is(receiver, CORE.dataObject))
      return ['static'];
    return tagged?.[name] ? splitType(tagged[name]) : MIXED;
  }

  /** The native type, unless the docblock says more. */
  private declared(native: string | undefined, doc: string | undefined): Type | undefined {
    const nativeType = native ? splitType(native) : undefined;
    if (!doc || !this.trustsDocblocks) return nativeType;
    const docType = splitType(doc);
    const nativeClasses = nativeType?.filter(isClassType) ?? [];
    const saysMore =
      nativeClasses.length > 0
        ? docType.every((type) => type === 'static' || type === 'null' || this.classes.is(type, ...nativeClasses))
        : /array|iterable|object|mixed/.test(native ?? 'mixed');
    return saysMore ? (nativeType?.includes('null') ? [...docType, 'null'] : docType) : nativeType;
  }
}

function without(type: Type, ...names: string[]): Type {
  return type.filter((name) => !names.includes(name));
}
