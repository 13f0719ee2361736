// What Symfony Console throws on when it registers or runs a command.
import { didYouMean } from '../../core/suggest';
import type { Span } from '../../core/source-text';
import { shortName } from '../../php/names';
import { isArgument, isPositional, isVariable, type Node, type NodeOf } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import { CORE } from '../classes/kinds';
import type { MemberCall } from '../code/call-graph';
import { isConditional } from '../code/control';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { placedClassesOf } from '../objects/placed-classes';
import { ROLES } from '../objects/roles';

export interface CommandFault {
  at: Span;
  message: string;
}

interface Input {
  kind: 'Option' | 'Argument';
  /** Undefined where it is computed. */
  name: string | undefined;
  at: Node;
  args: readonly Node[];
}

const CONSOLE = 'Symfony\\Component\\Console\\';
/** Those of `bin/magento` itself, each with its shortcut. */
const GLOBAL_OPTIONS = new Map([
  ['help', 'h'],
  ['quiet', 'q'],
  ['verbose', 'v'],
  ['version', 'V'],
  ['no-interaction', 'n'],
  ['ansi', ''],
  ['no-ansi', ''],
]);

/** Only of a command that extends Symfony's directly, and so shows all that it declares. */
export function commandFaultsOf(info: ClassInfo, model: Model): CommandFault[] {
  const { file, facts } = info;
  if (!file || facts?.parent !== CORE.command || facts.abstract || facts.traits.length > 0) return [];
  if (model.classes.descendantsOf(info).length > 0) return [];
  const code = model.code(file);
  const calls = [...code.nodes('methodCall'), ...code.nodes('staticCall')].filter(
    (call) => routineOf(call).owner === facts,
  );
  const inputs = [...calls, ...code.nodes('new')].flatMap((node) => inputAt(node, model) ?? []);
  inputs.sort((a, b) => a.at.start - b.at.start);
  const isShared =
    code.nodes('variable').some((use) => isVariable(use, 'this') && isHandedOut(use)) ||
    calls.some(({ dynamic }) => dynamic);
  const isOpen =
    isShared ||
    inputs.some(({ name }) => name === undefined) ||
    calls.some(
      ({ name, args }) =>
        /^(set|get|getNative)Definition$/i.test(name) && !args.some((list) => isListOfInputs(list, model)),
    ) ||
    model.di.global.plugins(info.name).some(({ origin }) => origin);
  return [
    ...(isShared || hasName(info, calls, model) ? [] : [nameless(info, facts.nameAt)]),
    ...clashes(inputs, model),
    ...(isOpen ? [] : calls.flatMap((call) => undeclared(call, inputs, model) ?? [])),
  ];
}

/** As an argument, or in a callable. */
function isHandedOut(use: Node): boolean {
  return isArgument(use) || use.parent?.kind === 'array' || use.parent?.kind === 'pair';
}

/** An item of any other class, even a subclass, may declare anything. */
function isListOfInputs(node: Node, model: Model): boolean {
  return node.kind === 'array' && node.items.every((item) => item.kind === 'new' && inputAt(item, model));
}

function inputAt(node: MemberCall | NodeOf<'new'>, model: Model): Input | undefined {
  const name = node.kind !== 'new' ? node.name : node.target.kind === 'className' ? node.target.name : '';
  const [, kind] = /^(?:add|Symfony\\Component\\Console\\Input\\Input)(Option|Argument)$/.exec(name) ?? [];
  const [at] = node.args;
  if ((kind !== 'Option' && kind !== 'Argument') || !at) return undefined;
  const args = isPositional(node) ? node.args : [];
  return { kind, name: constantTextOf(args[0], model)?.replace(/^--/, ''), at, args };
}

function hasName(info: ClassInfo, calls: readonly MemberCall[], model: Model): boolean {
  const { members, di } = model;
  const constructor = members.routineOf(members.constructorOf(info));
  const passed = constructor?.nodes('staticCall').find(({ name }) => name === '__construct')?.args[0];
  const isPassedOn = isVariable(passed, 'name') && constructor?.variables('name').length === 1;
  const parameter = constructor?.method?.parameters.find(({ name }) => name === 'name');
  return (
    calls.some(({ name }) => name === 'setName') ||
    (passed !== undefined && !(isPassedOn && parameter?.default?.kind === 'constant')) ||
    (info.declaration.attributes?.length ?? 0) > 0 ||
    [
      members.property(info, 'defaultName'),
      members.method(info, 'getName'),
      members.method(info, 'getDefaultName'),
    ].some((member) => member?.owner === info) ||
    di.global.arguments(info.name).some(({ name }) => name === 'name') ||
    !placedClassesOf(model).some(({ name, role }) => role === ROLES.command && name === info.name)
  );
}

function nameless({ name }: ClassInfo, at: Span): CommandFault {
  return {
    at,
    message: `The command \`${shortName(name)}\` has no name, so every \`bin/magento\` command fails. Call \`setName()\` in \`configure()\`.`,
  };
}

function* clashes(inputs: readonly Input[], model: Model): Iterable<CommandFault> {
  const taken = new Map([...GLOBAL_OPTIONS].map(([name, shortcut]) => [shortcut, name]));
  let optional: string | undefined;
  for (const { kind, name, at, args } of inputs) {
    if (!name || isConditional(at) || routineOf(at).method?.name !== 'configure') continue;
    const [, second] = args;
    if (kind === 'Argument') {
      const mode = second?.kind === 'classConstant' ? second.name : second ? undefined : 'OPTIONAL';
      if (mode === 'REQUIRED' && optional)
        yield {
          at,
          message: `The required argument \`${name}\` follows the optional \`${optional}\`, so every \`bin/magento\` command fails. Put it first.`,
        };
      if (mode === 'OPTIONAL') optional = name;
      continue;
    }
    const shortcut = constantTextOf(second, model)?.replace(/^-/, '');
    const holder = shortcut ? taken.get(shortcut) : undefined;
    const takesValue = args[2]?.kind === 'classConstant' && args[2].name !== 'VALUE_NONE';
    if (GLOBAL_OPTIONS.has(name) && takesValue)
      yield {
        at,
        message: `Every command has the option \`--${name}\` already, so this one throws. Rename the option.`,
      };
    else if (second && holder && holder !== name)
      yield {
        at: second,
        message: `\`-${shortcut}\` is already the shortcut of \`--${holder}\`, so the command throws. Choose another.`,
      };
    if (shortcut) taken.set(shortcut, name);
  }
}

function undeclared(call: MemberCall, inputs: readonly Input[], model: Model): CommandFault | undefined {
  const kind = /^get(Option|Argument)$/.exec(call.name)?.[1];
  const [at] = call.args;
  const name = kind && constantTextOf(at, model);
  if (!kind || !at || !name || !model.types.is(call.target, `${CONSOLE}Input\\InputInterface`)) return undefined;
  const known = [
    ...inputs.flatMap((input) => (input.kind === kind && input.name) || []),
    ...(kind === 'Option' ? [...GLOBAL_OPTIONS.keys(), 'silent', 'magento-init-params'] : ['command']),
  ];
  const isTested = routineOf(call)
    .nodes('methodCall')
    .some((other) => other.name === `has${kind}`);
  if (isTested || known.includes(name) || known.includes(name.replace(/^no-/, ''))) return undefined;
  return {
    at,
    message: `The command declares no ${kind.toLowerCase()} \`${name}\`, so this call throws. Correct the name, or declare it in \`configure()\`.${didYouMean(name, known)}`,
  };
}
