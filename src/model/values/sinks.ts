import type { ProjectFile } from '../../facts/project-file';
import type { MethodDeclaration, ParameterDeclaration } from '../../php/declarations';
import { type Call, isVariable, type Node, type NodeOf } from '../../php/node';
import { splitType } from '../../php/type-names';
import type { Method } from '../classes/members';
import { PHP_FUNCTIONS } from '../classes/php-library';
import { parameterFor } from '../code/call-arguments';
import { writeAt } from '../code/definitions';
import { declaredClassOf } from '../code/receivers';
import { perCode, type Routine, routineOf } from '../code/routine';
import { classTakenBySetter } from '../contracts/extension-accessors';
import { methodLabel } from '../labels';
import type { Model } from '../model';
import { isCore } from '../packages/component';

const SERIALIZER = 'Magento\\Framework\\Serialize\\SerializerInterface';

/** A place that fails on null. */
export type Sink = { value: Node } & (
  { kind: 'call' | 'property' | 'element' | 'loop' | 'return' } | { kind: 'argument'; call: Call; argument: Node }
);

/** A parameter with a native type, which an argument goes to. */
export interface Receiver {
  /** The function or method, in backticks. */
  callee: string;
  parameter: ParameterDeclaration;
  /** What it takes, a default of null included. */
  types: string[];
  isBuiltIn: boolean;
  /** It has no type, and its method's body throws on null. */
  isUntyped?: true;
}

/** Every use of a value in a routine that may fail on null, in source order. */
export function sinksIn(routine: Routine): Sink[] {
  const sinks: Sink[] = [];
  const add = (sink: Sink): void => {
    const { value } = sink;
    if (!isVariable(value, 'this') && value.kind !== 'string' && value.kind !== 'className') sinks.push(sink);
  };
  for (const call of routine.nodes('methodCall'))
    if (!isInNullsafeChain(call)) add({ kind: 'call', value: call.target });
  for (const node of routine.nodes('property'))
    if (!isInNullsafeChain(node) && !isQuiet(node)) add({ kind: 'property', value: node.target });
  for (const node of routine.nodes('index'))
    if (!isQuiet(node) && !writeAt(node) && !isReferenced(node)) add({ kind: 'element', value: node.target });
  for (const { source } of routine.nodes('foreach')) add({ kind: 'loop', value: source });
  for (const { value } of routine.nodes('return')) if (value) add({ kind: 'return', value });
  for (const call of callsIn(routine)) {
    for (const argument of call.args)
      add({ kind: 'argument', call, argument, value: argument.kind === 'namedArgument' ? argument.value : argument });
    const [data] = call.kind === 'methodCall' && call.name === 'create' ? call.args : [];
    for (const argument of data?.kind === 'array' ? data.items : [])
      if (argument.kind === 'pair') add({ kind: 'argument', call, argument, value: argument.value });
  }
  return sinks.sort((a, b) => a.value.end - b.value.end);
}

export function callsIn(routine: Routine): Call[] {
  return [
    ...routine.nodes('functionCall'),
    ...routine.nodes('methodCall'),
    ...routine.nodes('staticCall'),
    ...routine.nodes('new'),
  ];
}

/** Undefined unless every method that the call may reach has a native type there. */
export function receiverOfArgument(call: Call, argument: Node, model: Model): Receiver | undefined {
  // magento.code.parent-constructor compares those.
  if (call.kind === 'staticCall' && call.name === '__construct') return undefined;
  const builtIn = call.kind === 'functionCall' && !isOwnFunction(call) ? PHP_FUNCTIONS.get(call.name) : undefined;
  const [method, other] = model.types.methodsCalledBy(call);
  const declaration = builtIn ?? (other || method?.owner.uncertain ? undefined : method?.declaration);
  const parameter = declaration && parameterFor(call, argument, declaration.parameters);
  if (!declaration || !parameter?.type || parameter.byReference) return undefined;
  if (method && isWidened(method, parameter, model)) return undefined;
  return receiverAt(parameter, declaration, method);
}

/** PHP checks the implementation, which may take more than its interface. */
function isWidened({ owner, declaration }: Method, parameter: ParameterDeclaration, { di, members }: Model): boolean {
  if (owner.declaration.kind !== 'interface' || !owner.file) return false;
  const built = members.method(di.global.instanceClass(owner.name), declaration.name);
  const own = built?.declaration.parameters[declaration.parameters.indexOf(parameter)];
  return own !== undefined && own.type !== parameter.type;
}

/** The parameter of a constructor that a generated factory fills from one item of its array. */
function receiverOfItem({ target }: NodeOf<'methodCall'>, { key }: NodeOf<'pair'>, model: Model): Receiver | undefined {
  const { generated } = declaredClassOf(target, model) ?? {};
  const built = generated?.kind === 'factory' ? model.di.global.instanceClass(generated.source) : undefined;
  const method = model.members.constructorOf(built);
  const parameter = method?.declaration.parameters.find(({ name }) => key.kind === 'string' && name === key.value);
  return method && parameter?.type ? receiverAt(parameter, method.declaration, method) : undefined;
}

/** Without a method, the declaration is one of PHP's functions. */
function receiverAt(parameter: ParameterDeclaration, declaration: MethodDeclaration, method?: Method): Receiver {
  const isBuiltIn = !method || (!method.owner.component && !method.owner.file);
  // An index does not keep defaults, so an optional parameter there may well default to null.
  const facts = method?.owner.facts?.methods
    .find((own) => own === declaration)
    ?.parameters.find((own) => own === parameter);
  const isNullByDefault = facts
    ? facts.default?.kind === 'constant' && facts.default.name === 'null'
    : !isBuiltIn && parameter.optional === true && !parameter.variadic;
  return {
    callee: method ? methodLabel(method.owner.name, declaration.name) : `\`${declaration.name}()\``,
    parameter,
    types: [...splitType(parameter.type), ...(isNullByDefault ? ['null'] : [])],
    isBuiltIn,
  };
}

/** The same, or a parameter that refuses null although its declaration does not show it, as in Magento's serializers. */
export function receiverOfNull(call: Call, argument: Node, model: Model): Receiver | undefined {
  if (call.kind === 'methodCall' && argument.kind === 'pair') return receiverOfItem(call, argument, model);
  if (call.kind === 'functionCall' && isListFor(call, argument) && !isOwnFunction(call)) {
    const parameter = { name: 'array', type: 'array' };
    return { callee: `\`${call.name}()\``, parameter, types: ['array'], isBuiltIn: true };
  }
  const taken = call.kind === 'methodCall' && argument === call.args[0] && classTakenBySetter(call, model);
  if (taken) {
    const parameter = { name: call.name.replace(/^set(.)/, (_, first: string) => first.toLowerCase()), type: taken };
    return { callee: `the generated \`${call.name}()\``, parameter, types: [taken], isBuiltIn: false };
  }
  const isUnserialized =
    call.kind === 'methodCall' && call.name === 'unserialize' && model.types.is(call.target, SERIALIZER);
  const [method] = isUnserialized ? model.types.methodsCalledBy(call) : [];
  if (!method || !isCore(method.owner.component)) return receiverOfArgument(call, argument, model);
  const parameter = { name: 'string', type: 'string' };
  return { callee: '`unserialize()`', parameter, types: ['string'], isBuiltIn: false, isUntyped: true };
}

/** An array that is taken by reference, or that of `implode()`, which is optional only without a separator. */
function isListFor(call: NodeOf<'functionCall'>, argument: Node): boolean {
  const [first, second] = call.args;
  if (call.name === 'implode' || call.name === 'join') return argument === second && first?.kind === 'string';
  // Each of their lists may be null.
  if (/^(stream|socket)_select$/.test(call.name)) return false;
  const parameter = argument === first ? PHP_FUNCTIONS.get(call.name)?.parameters[0] : undefined;
  const types = splitType(parameter?.type);
  return parameter?.byReference === true && types.includes('array') && !types.includes('null');
}

/** Inside `isset()`, `empty()`, `unset()` or `@`, or left of `??`, what is missing raises nothing. */
export function isQuiet(node: Node): boolean {
  let inner = node;
  while ((inner.parent?.kind === 'index' || inner.parent?.kind === 'property') && inner.parent.target === inner)
    inner = inner.parent;
  const { parent } = inner;
  if (parent?.kind === 'construct' && /^(isset|empty|unset)$/.test(parent.name)) return true;
  if (parent?.kind === 'binary' && parent.operator === '??' && parent.left === inner) return true;
  if (parent?.kind === 'assign' && parent.operator === '??=' && parent.target === inner) return true;
  for (let outer = parent; outer && outer.kind !== 'block'; outer = outer.parent)
    if (outer.kind === 'unary' && outer.operator === '@') return true;
  return false;
}

export function isReferenced({ parent }: Node): boolean {
  return parent?.kind === 'index' ? isReferenced(parent) : parent?.kind === 'unary' && parent.operator === '&';
}

function isInNullsafeChain(node: Node): boolean {
  return (node.kind === 'methodCall' || node.kind === 'property') && (node.nullsafe ?? isInNullsafeChain(node.target));
}

export function isOwnFunction(call: Call & { name: string }): boolean {
  return routineOf(call).file.facts.php?.functions.some(({ name }) => name.toLowerCase().endsWith(call.name)) ?? false;
}

/** With `strict_types`, PHP converts no scalar that the file passes or returns. */
export const isStrict = perCode(({ source }: ProjectFile): boolean =>
  /^(<\?php)?[ \t]*declare\s*\(\s*strict_types\s*=\s*1/im.test(source.text),
);

/** `hash_equals()` insists on strings in any file. */
export function convertsNothing(sink: Sink): boolean {
  if (sink.kind === 'argument' && sink.call.kind === 'functionCall' && sink.call.name === 'hash_equals') return true;
  return (sink.kind === 'argument' || sink.kind === 'return') && isStrict(routineOf(sink.value).file);
}
