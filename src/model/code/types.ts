import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { type Call, isNull, isVariable, type Node, type NodeOf } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import type { Classes } from '../classes/classes';
import { CORE } from '../classes/kinds';
import type { Members, Method } from '../classes/members';
import type { Layout } from '../view/layout';
import { entityOfEvent, type MagentoConventions } from './call-types';
import { returnsOf } from './control';
import { graphOf, stateAt } from './engine/graph';
import { Solver } from './engine/solver';
import { isState, originOf, type StateOf } from './engine/state';
import { isOverwrittenByParent, ownPropertyWrites } from './property-writes';
import { type Routine, routineOf } from './routine';
import { operatorType } from './scalar-types';
import { hintFor, type Question, StateTypes } from './state-types';
import { MIXED, tidy, type Type, without } from './type-sets';

export type { Type };

const TEMPLATE_VARIABLES = new Map([
  ['escaper', CORE.escaper],
  ['secureRenderer', CORE.secureRenderer],
]);

/** The types of values, from the flow engine's states. Nodes must have been reached through `codeOf()`. */
export class Types {
  private readonly solver = new Solver<Question, Type>({
    compute: (question) => tidy(this.answer(question)),
    nothing: [],
    isSame: (a, b) => a.length === b.length && a.every((name) => b.includes(name)),
  });
  private readonly stateTypes: StateTypes;

  constructor(
    private readonly classes: Classes,
    private readonly members: Members,
    private readonly layout: Layout,
    private readonly conventions: MagentoConventions,
    /** Docblocks are often wrong, so an error must not rest on one. */
    private readonly trustsDocblocks: boolean,
  ) {
    this.stateTypes = new StateTypes(classes, {
      ask: (question) => this.solver.get(question),
      ofEntry: (entry) => this.entryType(entry),
      ofElement: (source) => this.elementType(source),
      ofPath: (path) => this.pathType(path),
      of: (node) => this.of(node),
      methodsCalledBy: (call) => this.methodsCalledBy(call),
    });
  }

  of(node: Node): Type {
    // These are the commonest nodes, and quicker to answer than to look up.
    switch (node.kind) {
      case 'className':
        return this.namedType(node);
      case 'variable':
        return node.name === 'this' ? this.thisType(node) : this.variableType(node);
      case 'string':
      case 'number':
      case 'concat':
      case 'array':
      case 'constant':
      case 'classConstant':
        return operatorType(node);
      default:
        return this.solver.get(node);
    }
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
    const name = call.kind === 'new' ? '__construct' : call.name;
    // Most rules ask this of most calls, and `flatMap` is several times slower.
    return this.classesOf(call.target)
      .map((receiver) => this.members.method(receiver, name))
      .filter((method) => method !== undefined);
  }

  /** The class whose code holds a node. */
  ownerOf(node: Node): ClassInfo | undefined {
    const { owner, file } = routineOf(node);
    return owner && this.classes.declaredBy(file, owner);
  }

  propertyType(className: string, name: string): Type {
    return this.solver.get(this.propertyQuestions(className)(name));
  }

  private answer(question: Question): Type {
    if (typeof question === 'function') return question();
    return isState(question) ? this.stateTypes.infer(question) : this.infer(question);
  }

  private infer(node: Node): Type {
    switch (node.kind) {
      case 'new':
        return node.target.kind === 'className' ? this.of(node.target) : ['object'];
      case 'property':
      case 'staticProperty':
      case 'methodCall':
      case 'staticCall':
      case 'index': {
        const state = stateAt(node);
        return state && state.kind !== 'entry' ? this.stateTypes.of(state) : this.pathType(node);
      }
      case 'assign':
        if (node.operator === '??=') return [...without(this.of(node.target), 'null'), ...this.of(node.value)];
        return node.operator === '=' ? this.of(node.value) : operatorType(node);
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

  /** What a property, an element or a call gives, whatever the routine has found out about it. */
  private pathType(node: Node): Type {
    if (node.kind === 'index') return this.elementType(node.target);
    if (node.kind === 'methodCall' || node.kind === 'staticCall') return this.callType(node);
    if (node.kind !== 'property' && node.kind !== 'staticProperty') return MIXED;
    return this.forReceivers(node.target, (receiver) => this.propertyType(receiver, node.name));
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
    // A hint that was copied with the template names a class that has nothing to do with those that render it.
    const unrelated = rendered.filter(
      (name) => this.classes.is(name, CORE.block) && !hinted.some((hint) => this.classes.is(hint, name)),
    );
    return (
      [moreExact, hinted.length > 0 ? [...hinted, ...unrelated] : []].find((names) => names.length > 0) ??
      (this.trustsDocblocks ? [CORE.template] : MIXED)
    );
  }

  private variableType(variable: NodeOf<'variable'>): Type {
    const state = stateAt(variable);
    if (!state || graphOf(routineOf(variable)).hasGoto) return MIXED;
    const { file, body } = routineOf(variable);
    const isBlock = file.kind === 'phtml' && variable.name === 'block' && originOf(state).kind === 'entry';
    const hint = this.trustsDocblocks && !isBlock ? hintFor(variable, file) : undefined;
    return this.stateTypes.of(state, hint && hint.start >= body.start ? hint : undefined);
  }

  private entryType({ parameter, at }: StateOf<'entry'>): Type {
    if (parameter) {
      const declared = parameter.variadic ? ['array'] : (this.declared(parameter.type, parameter.docType) ?? MIXED);
      return isNull(parameter.default) ? [...declared, 'null'] : declared;
    }
    if (at?.kind !== 'variable') return at ? this.pathType(at) : MIXED;
    const { file } = routineOf(at);
    if (file.kind !== 'phtml') return MIXED;
    return at.name === 'block' ? this.blockType(file) : [TEMPLATE_VARIABLES.get(at.name) ?? 'mixed'];
  }

  private elementType(source: Node): Type {
    const types = this.of(source);
    const elements = types.flatMap((type) =>
      type.endsWith('[]') ? type.slice(0, -2) : (isClassType(type) && this.conventions.itemOf(type)) || [],
    );
    return elements.length > 0 || types.length === 0 ? elements : MIXED;
  }

  private readonly propertyQuestions = memoize((className: string) =>
    memoize((name: string) => (): Type => {
      for (const { declaration, file, facts } of this.classes.ancestry(className).lineage) {
        const property = declaration.properties.find((candidate) => candidate.name === name);
        // A constructor may store a narrower type in a parent's property, or in an undeclared one.
        const stored = facts?.methods
          .find((method) => method.name === '__construct')
          ?.parameters.find(({ storedIn }) => storedIn === name);
        const inherited = stored && !property?.type && this.members.property(declaration.parent, name)?.declaration;
        const isNarrowed = inherited && property && this.classes.is(stored.type, inherited.injectedType ?? '');
        const isShared = inherited && inherited.visibility !== 'private' && !isNarrowed;
        if (isShared && file && isOverwrittenByParent(file, name)) continue;
        const injected = property?.injectedType ?? (stored?.variadic ? 'array' : stored?.type?.replace('|null', ''));
        const declared = this.declared(
          injected ?? property?.type,
          injected && isClassType(injected) ? undefined : property?.docType,
        );
        if (declared) return declared.map((type) => (type === 'static' ? className : type));
        const writes = (file && facts && this.trustsDocblocks ? ownPropertyWrites(file, name) : []).flatMap(
          ({ property, assignment }) => (assignment.target === property ? assignment : []),
        );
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
      // A template is outside its block's scope, so its call of a hidden method goes to `__call`.
      const visibility = isOnBlock ? this.members.method(receiver, call.name)?.declaration.visibility : undefined;
      if (visibility === 'private' || visibility === 'protected') return MIXED;
      const conventional =
        this.conventions.resultOf(call, receiver) ?? (this.trustsDocblocks ? entityOfEvent(call, receiver) : undefined);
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
    if (routine) return this.solver.get(this.resultQuestions(routine));
    const tagged = this.classes
      .ancestry(receiver)
      .lineage.map(({ declaration }) => declaration.magicMethods)
      .find((tags) => tags && Object.hasOwn(tags, name));
    if (declarations.length === 0 && /^(set|uns)[A-Z]/.test(name) && this.classes.is(receiver, CORE.dataObject))
      return ['static'];
    return tagged?.[name] ? splitType(tagged[name]) : MIXED;
  }

  /** The summary of a method that declares no type. An override may return something else. */
  private readonly resultQuestions = memoize(
    (routine: Routine) => (): Type =>
      returnsOf(routine.body, routine.nodes('return'))
        .flatMap(({ value }) => (isVariable(value, 'this') ? 'static' : value ? this.of(value) : 'null'))
        .concat('mixed'),
  );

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
