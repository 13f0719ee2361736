import { enclosing, isConditional, returnsOf } from '../code/control';
import { writeAt } from '../code/definitions';
import type { Routine } from '../code/routine';
import type { Model } from '../model';
import type { ParameterFacts } from '../../php/facts';
import { sameName } from '../../php/names';
import { contains, forEachChild, isVariable, type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { splitType } from '../../php/type-names';
import { readsScope, returnedValueOf } from '../classes/method-shape';
import { type Hook, targetMethodsOf } from './hooks';

/**
 * An around plugin whose body allows it to become a before or an after plugin. Whether the other plugins of the
 * chain then keep their order is a separate question.
 */
export interface AroundRewrite {
  to: 'before' | 'after';
  /** The one call of `$proceed`. */
  call: NodeOf<'invoke'>;
  /** The statement of the method's body that holds the call. */
  statement: Node;
  /** Whether `$proceed` gets anything but the method's own parameters, all of them, untouched and in order. */
  changesArguments: boolean;
  /** It only hands its arguments to `$proceed` and the result back, so no plugin is needed. */
  isIdle?: boolean;
}

const COERCING_TYPES = ['int', 'float', 'string', 'bool'];

/** Every mention of the `$proceed` parameter. Undefined when the method can reach it without naming it. */
export function proceedUsesOf({ method, routine }: Hook): readonly NodeOf<'variable'>[] | undefined {
  const [subject, proceed] = method.parameters;
  if (subject?.variadic || proceed?.variadic || readsScope(routine)) return undefined;
  return proceed ? routine.variables(proceed.name) : [];
}

export function proceedCallAt(use: Node): NodeOf<'invoke'> | undefined {
  const call = use.parent;
  if (call?.kind !== 'invoke' || call.target !== use) return undefined;
  return call.args.some((argument) => argument.kind === 'spread' && !argument.value) ? undefined : call;
}

export function rewriteOf(hook: Hook, model: Model): AroundRewrite | undefined {
  const call = hook.kind === 'around' ? soleProceedCall(hook) : undefined;
  const statement = call && hook.routine.body.statements.find((candidate) => contains(candidate, call));
  if (!call || !statement || !standsAlone(hook, model)) return undefined;

  const targets = targetMethodsOf(hook, model);
  const parameters = hook.method.parameters.slice(2);
  const dropsArguments =
    !parameters.at(-1)?.variadic &&
    targets.some(({ declaration }) => declaration.parameters.length > parameters.length);
  const changesArguments = dropsArguments || !forwardsUnchanged(call, parameters, hook.routine);
  const position = hook.routine.body.statements.indexOf(statement);
  const following = hook.routine.body.statements.slice(position + 1);

  const isVoid = targets.length > 0 && targets.every((target) => returnedValueOf(target, model) === 'nothing');
  const endsWithCall = returnsUntouched(call, statement, following) || (isVoid && discards(call, statement, following));
  if (endsWithCall && !coercesResult(hook, model))
    return { to: 'before', call, statement, changesArguments, isIdle: position === 0 && !changesArguments };

  const startsWithCall = hook.routine.body.statements.slice(0, position).every(isInertStatement) && runsFirst(call);
  return startsWithCall && !changesArguments ? { to: 'after', call, statement, changesArguments } : undefined;
}

/** The call, if it is the only use of `$proceed` and every path makes it exactly once. */
function soleProceedCall(hook: Hook): NodeOf<'invoke'> | undefined {
  const { routine, method } = hook;
  const [use, ...others] = proceedUsesOf(hook) ?? [];
  const call = use && others.length === 0 ? proceedCallAt(use) : undefined;
  if (!call || isConditional(call) || enclosing(call, 'try')) return undefined;
  const isUnusual =
    method.parameters.some(({ byReference }) => byReference) ||
    call.args.some(({ kind }) => kind === 'namedArgument') ||
    routine.nodes('construct').some(({ name }) => name === 'yield' || name === 'goto');
  const mayReturnEarly = returnsOf(routine.body, routine.nodes('return')).some(({ end }) => end <= call.start);
  return isUnusual || mayReturnEarly ? undefined : call;
}

/** No relative has another hook for the method, overrides this one or calls it. */
function standsAlone({ owner, method, target }: Hook, model: Model): boolean {
  const family = [owner, ...model.classes.descendantsOf(owner)];
  return family.every(
    (relative) =>
      model.classes.ancestry(relative).lineageKnown &&
      model.members.declarationsOf(relative, method.name).length === 1 &&
      !model.members.method(relative, `before${target}`) &&
      !model.members.method(relative, `after${target}`) &&
      !(relative.file && model.code(relative.file).nodes('methodCall'))?.some(({ name }) =>
        sameName(name, method.name),
      ),
  );
}

function forwardsUnchanged(call: NodeOf<'invoke'>, parameters: ParameterFacts[], routine: Routine): boolean {
  return (
    call.args.length === parameters.length &&
    parameters.every(({ name, variadic }, position) => {
      const argument = call.args[position];
      const value = variadic ? (argument?.kind === 'spread' ? argument.value : undefined) : argument;
      return (
        isVariable(value, name) && !routine.variables(name).some((use) => use.start < call.start && mayChange(use))
      );
    })
  );
}

/** Arrays and scalars also change through `unset()` and through functions that take a reference, such as `sort()`. */
function mayChange(use: Node): boolean {
  const holder = use.parent?.kind === 'index' ? use.parent.parent : use.parent;
  if (holder?.kind === 'construct') return holder.name === 'unset';
  if (holder?.kind === 'unary') return ['++', '--', '&'].includes(holder.operator);
  return writeAt(use) !== undefined || holder?.kind === 'functionCall';
}

/** `return $proceed();`, or the same through a variable. */
function returnsUntouched(call: Node, statement: Node, [next, ...rest]: Node[]): boolean {
  if (statement.kind === 'return') return statement.value === call;
  return (
    statement.kind === 'assign' &&
    statement.operator === '=' &&
    statement.value === call &&
    statement.target.kind === 'variable' &&
    next?.kind === 'return' &&
    isVariable(next.value, statement.target.name) &&
    rest.length === 0
  );
}

function discards(call: Node, statement: Node, following: Node[]): boolean {
  return statement === call && following.every((next) => next.kind === 'return' && !next.value);
}

/** A scalar return type converts the result, unless the target already returns that type. */
function coercesResult(hook: Hook, model: Model): boolean {
  const scalars = splitType(hook.method.returns).filter((type) => COERCING_TYPES.includes(type));
  return targetMethodsOf(hook, model).some(({ declaration }) =>
    scalars.some((type) => !splitType(declaration.returns ?? declaration.docReturns).includes(type)),
  );
}

function isInertStatement(statement: Node): boolean {
  return statement.kind === 'assign' && statement.target.kind === 'variable' && isInert(statement.value);
}

/** Whether everything that its statement evaluates before the call is inert. */
function runsFirst(call: Node): boolean {
  let first = true;
  for (let inner = call; inner.parent && inner.parent.kind !== 'block'; inner = inner.parent) {
    forEachChild(inner.parent, (sibling, parent) => {
      const isTarget = (parent.kind === 'assign' || parent.kind === 'methodCall') && sibling === parent.target;
      if (sibling.end <= call.start && !isInert(sibling) && !(isTarget && ownPropertyName(sibling))) first = false;
    });
  }
  return first;
}

/** It has no effect, and the intercepted method cannot change its value. */
function isInert(node: Node): boolean {
  if (node.kind === 'array') return node.items.every(isInert);
  if (node.kind === 'pair') return isInert(node.key) && isInert(node.value);
  return ['string', 'number', 'constant', 'classConstant', 'className', 'variable'].includes(node.kind);
}
