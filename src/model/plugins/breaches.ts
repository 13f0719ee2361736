import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import { calledName } from '../code/call-arguments';
import { alwaysExits, enclosing, guardsOf, isConditional, returnsOf } from '../code/control';
import { definitionsOf, writeAt } from '../code/definitions';
import { isOwnCode } from '../packages/ownership';
import { isInterceptable } from './interception';
import type { Method } from '../classes/members';
import type { Model } from '../model';
import { isInWholeStore } from '../packages/store-files';
import type { ClassDeclaration } from '../../php/declarations';
import { isNull, isPositional, isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { classOfType, splitType } from '../../php/type-names';
import { proceedCallAt, proceedUsesOf } from './around-body';
import { requiredCount, returnedValueOf, valueReturnsOf } from '../classes/method-shape';
import { type Hook, subjectsOf, targetMethodsOf } from './hooks';
import { methodLabel } from '../labels';
import { mistakenParameterOf } from './mistaken-parameters';

export interface Breach {
  kind: string;
  at: Span;
  /** Continues a sentence that starts with the plugin method. */
  text: string;
  level?: Level;
}

type Check = (hook: Hook, target: Method, model: Model) => Breach | undefined;

/** Magento calls these on models and attribute backends, and drops what they return. */
const LIFE_CYCLE = /^(before|after)(Save|Load|Delete|DeleteCommit|CommitCallback)$/;

/** The ways in which a plugin method fails the method that it intercepts. */
export function breachesOf(hook: Hook, model: Model): Breach[] {
  const targets = targetMethodsOf(hook, model).filter((target) => isInterceptable(target) && !target.owner.uncertain);
  return [
    wrongSubject,
    wrongProceed,
    stricterParameter,
    droppedArguments,
    unwrappedArguments,
    unreturnedArgument,
    reentry,
    mistakenParameter,
    lostResult,
    openGuard,
  ].flatMap((check) => {
    // A plugin on several classes may be written for just one of them.
    const breaches = targets.map((target) => check(hook, target, model));
    // This one shows in the plugin alone, so it holds for a target that is not at hand.
    if (check === lostResult && isTargetUnknown(hook, model)) breaches.push(droppedProceedResult(hook));
    return breaches.includes(undefined) ? [] : (breaches[0] ?? []);
  });
}

const wrongSubject: Check = ({ method, registrations }, _target, model) => {
  const [subject] = method.parameters;
  const type = classOfType(subject?.type);
  if (!subject || !type) return undefined;
  const breach = { kind: 'subject-type', at: subject.typeAt ?? subject };
  if (type.endsWith('\\Interceptor') && !model.classes.get(type)?.file) {
    const text = `types its subject as a generated interceptor, which fails once a preference or subclass replaces the class. Use \`${type.replace(/\\Interceptor$/, '')}\`.`;
    return { ...breach, text, level: 'warning' };
  }
  const canMatch = (name: string): boolean =>
    model.classes.isSubtype(name, type) !== 'no' || model.classes.is(type, name);
  if (model.classes.get(type)?.declaration.kind !== 'class') return undefined;
  if (registrations.some((entry) => subjectsOf(entry, model).some(canMatch))) return undefined;
  const text = `types its subject as \`${type}\`, so every call throws a \`TypeError\`. Use \`${registrations[0]?.target}\`.`;
  return { ...breach, text };
};

const wrongProceed: Check = ({ method, kind }) => {
  const second = kind === 'around' ? method.parameters[1] : undefined;
  if (!second?.type || splitType(second.type).some((type) => /^(callable|(.*\\)?closure|object|mixed)$/i.test(type)))
    return undefined;
  const text = `takes \`${second.type}\` where Magento passes \`$proceed\`, so every call throws a \`TypeError\`. Make the second parameter \`callable $proceed\`.`;
  return { kind: 'proceed-type', at: second, text };
};

const stricterParameter: Check = ({ method, kind }, target, model) => {
  const own = method.parameters.slice(kind === 'before' ? 1 : 2);
  const { parameters } = target.declaration;
  const position = requiredCount(parameters);
  const parameter = own[position];
  if (!parameter || requiredCount(own) <= position || parameters[position]?.variadic) return undefined;
  const wasDeclared = ({ methods }: ClassDeclaration): boolean =>
    methods.some((other) => other.name === target.declaration.name && other.parameters.length > position);
  // The interceptor forwards what callers pass, and core's may not have changed with the method.
  if (!parameters[position] && model.classes.inEachVersion(target.owner.name).some(wasDeclared)) {
    const text = `requires \`$${parameter.name}\`, which ${label(target)} declares only in other Magento releases, so a call without it throws. Give it a default.`;
    return { kind: 'required-parameter', at: parameter, text, level: 'warning' };
  }
  const text = parameters[position]
    ? `requires \`$${parameter.name}\`, which is optional in ${label(target)}, so a call without it throws. Give it the same default.`
    : `requires \`$${parameter.name}\`, which ${label(target)} does not take, so calls throw. Remove the parameter.`;
  const level = parameters[position] && (isAlwaysPassed(position, target, model) ? 'note' : 'warning');
  return { kind: 'required-parameter', at: parameter, text, level };
};

const RESOLVER = 'Magento\\Framework\\GraphQl\\Query\\ResolverInterface';

/** An optional argument that is a setter's value, or that every call of the project's own method has. */
function isAlwaysPassed(position: number, target: Method, model: Model): boolean {
  if (position === 0 && /^set[A-Z]/.test(target.declaration.name)) return true;
  // The GraphQL executor passes all five.
  if (target.declaration.name === 'resolve' && model.classes.is(target.owner, RESOLVER)) return position < 5;
  const routine = isOwnCode(target.owner) ? model.members.routineOf(target) : undefined;
  if (!routine) return false;
  const callers = model.calls.allCallersOf(routine);
  // Others may yet call a package's method.
  return (
    (callers.length > 0 || isInWholeStore(routine.file, model)) && callers.every(({ args }) => args.length > position)
  );
}

/** Leaving out an optional argument that the plugin declares is a choice; one that it does not know of is lost. */
const droppedArguments: Check = (hook, target) => {
  const { parameters } = target.declaration;
  const declared = hook.method.parameters.slice(2);
  for (const call of proceedCallsOf(hook).filter(isPositional)) {
    const dropped = parameters[call.args.length];
    const isChoice = declared.length > call.args.length && call.args.length >= requiredCount(parameters);
    if (!dropped || isChoice) continue;
    const effect = call.args.length < requiredCount(parameters) ? 'throws' : "never gets the caller's value";
    const text = `does not pass \`$${dropped.name}\` to \`$proceed\`, so ${label(target)} ${effect}. Accept and forward every argument.`;
    return { kind: 'dropped-arguments', at: call, text, level: effect === 'throws' ? undefined : 'warning' };
  }
  return undefined;
};

/** Magento casts what a before plugin returns to an array, which suits a scalar but takes an object or array apart. */
const unwrappedArguments: Check = ({ kind, routine }, target) => {
  const { parameters } = target.declaration;
  for (const { value } of kind === 'before' && parameters.length > 0 ? valueReturnsOf(routine) : []) {
    if (value?.kind === 'variable' && isCompoundParameter(value)) {
      const text = `returns \`$${value.name}\` itself, so its contents become the arguments of ${label(target)}. Return the arguments in an array, or \`null\`.`;
      return { kind: 'unwrapped-arguments', at: value, text };
    }
    if (value?.kind !== 'array' || value.items.some((item) => item.kind === 'spread')) continue;
    if (value.items.length < requiredCount(parameters)) {
      const text = `returns fewer arguments than ${label(target)} requires, so the call throws. Return them all, or \`null\`.`;
      return { kind: 'dropped-arguments', at: value, text };
    }
  }
  return undefined;
};

const unreturnedArgument: Check = ({ kind, routine, method }) => {
  if (kind !== 'before' || valueReturnsOf(routine).some(({ value }) => !isNull(value))) return undefined;
  for (const { name, type, byReference } of method.parameters.slice(1)) {
    const last = routine.variables(name).findLast((use) => writeAt(use));
    const write = last && enclosing(last, 'assign');
    // An object takes an element without being returned.
    const isCopy = write?.target === last || type === 'array';
    if (!write || byReference || !isCopy || routine.variables(name).some(({ start }) => start > write.end)) continue;
    if (write.parent?.kind !== 'block' || routine.nodes('functionCall').some((call) => call.name === 'compact'))
      continue;
    const text = `changes \`$${name}\` but does not return the arguments, so the change is lost. Return them in an array.`;
    return { kind: 'unreturned-argument', at: write.target, text, level: 'warning' };
  }
  return undefined;
};

const reentry: Check = (hook, target) => {
  const { routine, method } = hook;
  const subject = method.parameters[0]?.name ?? '';
  const at = routine
    .nodes('methodCall')
    .find((call) => call.name === target.declaration.name && isVariable(call.target, subject));
  if (!at || routine.variables(subject).some((use) => writeAt(use))) return undefined;
  const isAlways = !isConditional(at) && guardsOf(at).length === 0;
  if (!isAlways && !repeatsItsCall(hook, at)) return undefined;
  const text = `${isAlways ? 'always ' : ''}calls ${label(target)} on its subject, which runs this plugin again until PHP runs out of memory. Use the result, or \`$proceed\`.`;
  return { kind: 'reentry', at, text, level: 'warning' };
};

/** It passes its own arguments and has changed nothing, so the next round takes the same branch. */
function repeatsItsCall({ routine, method, kind }: Hook, call: NodeOf<'methodCall'>): boolean {
  const own = method.parameters.slice(kind === 'before' ? 1 : 2);
  const isPassed = (name: string, position: number): boolean =>
    isVariable(call.args[position], name) && !routine.variables(name).some((use) => writeAt(use));
  const mayChangeState = (node: Node): boolean => {
    if (node.kind === 'assign') return node.target.kind !== 'variable';
    if (node.kind === 'unary') return node.operator !== '!';
    if (node.kind === 'construct') return node.name === 'unset';
    return (
      node.kind === 'invoke' ||
      (/^(method|static)Call$/.test(node.kind) && !/^(get|is|has|can)[A-Z]/.test(calledName(node)))
    );
  };
  return (
    call.args.length === own.length &&
    own.every(({ name }, position) => isPassed(name, position)) &&
    !/\b(static|global)\s+\$/.test(routine.file.source.slice(routine.body)) &&
    !subtree(routine.body).some((node) => node.end <= call.start && mayChangeState(node))
  );
}

const mistakenParameter: Check = (hook, target, model) => {
  const mistake = mistakenParameterOf(hook, target, model);
  return mistake && { kind: 'mistaken-parameter', level: 'warning', ...mistake };
};

const lostResult: Check = (hook, target, model) => {
  const { kind, routine, method } = hook;
  const returned = kind === 'before' ? 'nothing' : returnedValueOf(target, model);
  if (returned === 'nothing' || givesSharedResponse(target, model)) return undefined;
  if (returned === 'unknown') return droppedProceedResult(hook);
  if (routine.nodes('construct').some(({ name }) => name === 'yield' || name === 'exit')) return undefined;
  const empty = returnsOf(routine.body, routine.nodes('return')).filter(({ value }) => !value);
  if (empty.length === 0 && alwaysExits(routine.body, true)) return undefined;

  const isTotal = valueReturnsOf(routine).length === 0;
  if (kind === 'around' && !isTotal) return droppedProceedResult(hook);
  if (kind === 'around' ? proceedCallsOf(hook).length === 0 : !isTotal && testsResult(hook)) return undefined;
  const level = isTotal && returned === 'value' && isResultNeeded(target) ? undefined : 'warning';
  return {
    kind: 'lost-result',
    at: (isTotal ? undefined : empty[0]) ?? method.nameAt,
    level: LIFE_CYCLE.test(target.declaration.name) && returned === 'itself' ? 'note' : level,
    text: `returns nothing${isTotal ? '' : ' on some paths'}, so callers of ${label(target)} get \`null\`. Return the result.`,
  };
};

/** The base action answers with that response when it is given nothing. */
function givesSharedResponse(
  { owner, declaration: { name, returns, docReturns } }: Method,
  { classes }: Model,
): boolean {
  return (
    name === 'execute' &&
    !returns &&
    docReturns === 'Magento\\Framework\\App\\ResponseInterface' &&
    classes.is(owner, 'Magento\\Framework\\App\\Action\\Action')
  );
}

/** Callers may well ignore the flag with which a command reports its success. */
function isResultNeeded({ declaration: { name, returns, docReturns } }: Method): boolean {
  return (
    returns !== undefined ||
    /^(get|is|has|can)/.test(name) ||
    (docReturns !== undefined && !/^(bool|true)/.test(docReturns))
  );
}

/** A path that skips the method may mean to give nothing, but not one that ends by calling it. */
function droppedProceedResult(hook: Hook): Breach | undefined {
  const hasResult = valueReturnsOf(hook.routine).some(({ value }) => !isNull(value) && !isVariable(value, 'this'));
  const at = hasResult ? proceedCallsOf(hook).find(endsRoutine) : undefined;
  const text = 'returns a value on other paths, but not the result of `$proceed`, so callers get `null`. Return it.';
  return at && { kind: 'lost-result', at, level: 'warning', text };
}

/** `if ($off) { $proceed(); }` goes on to the plugin's own work. A getter is not called for its effect, nor any method twice. */
const openGuard: Check = (hook, target) => {
  const { statements } = hook.routine.body;
  const calls = proceedCallsOf(hook);
  const isGetter = /^(get|is|has|can)[A-Z]/.test(target.declaration.name);
  const at = calls.find((call) => {
    const guard = call.parent?.parent;
    if (guard?.kind !== 'if' || guard.else || guard.then.statements.at(-1) !== call) return false;
    if (!statements.slice(0, -1).includes(guard) || endsRoutine(call)) return false;
    const isRepeated = calls.some((later) => later.start > guard.end && !isConditional(later));
    return isRepeated || (isGetter && guard.then.statements.length === 1);
  });
  const text = `calls \`$proceed\` in a branch but does not return there, so that result of ${label(target)} is lost and the rest of the plugin runs too. Put \`return\` before the call.`;
  return at && { kind: 'lost-result', at, level: 'warning', text };
};

function endsRoutine(node: Node): boolean {
  const { parent } = node;
  if (!parent) return true;
  if (parent.kind !== 'block')
    return node.kind === 'block' || node.kind === 'catch'
      ? /^(if|try|catch)$/.test(parent.kind) && endsRoutine(parent)
      : false;
  const next = parent.statements[parent.statements.indexOf(node) + 1];
  return next ? next.kind === 'return' && !next.value : endsRoutine(parent);
}

function isTargetUnknown({ registrations }: Hook, { classes }: Model): boolean {
  return registrations.every(({ target }) => classes.exists(target) === 'unknown');
}

function label({ owner, declaration }: Method): string {
  return methodLabel(owner.name, declaration.name);
}

function proceedCallsOf(hook: Hook): NodeOf<'invoke'>[] {
  return hook.kind === 'around' ? (proceedUsesOf(hook) ?? []).flatMap((use) => proceedCallAt(use) ?? []) : [];
}

function isCompoundParameter(variable: NodeOf<'variable'>): boolean {
  return definitionsOf(variable).every((definition) => {
    if (definition.kind !== 'parameter') return definition.kind === 'extended' && definition.operator === '[]';
    const { type, variadic } = definition.parameter;
    return !variadic && (type === 'array' || classOfType(type) !== undefined);
  });
}

/** A path that returns nothing may then be the one on which the result is empty anyway. */
function testsResult({ routine, method }: Hook): boolean {
  const isResult = (node: Node): boolean => isVariable(node, method.parameters[1]?.name ?? '');
  return routine.nodes('if').some(({ condition }) => subtree(condition).some(isResult));
}
