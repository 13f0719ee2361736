import type { ProjectFile } from '../../facts/project-file';
import { isPositional, isVariable, type Node, type NodeOf } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import { quoted, type Slip } from '../logic/expressions';
import type { Model } from '../model';

type Call = NodeOf<'methodCall' | 'staticCall' | 'new'>;

/** Swapping these is how code reverses, compares or converts back. */
const SYMMETRIC =
  /^(from|to|old|new|source|target|destination|left|right|first|second|min|max|start|end|width|height|length|depth|parent|child)|\d$/;
const SHORTEST_NAME = 4;
const KEY = /^(key|id|identifier|path)$|(key|cacheid|identifier)$/;
const CONTENT = /^(data|value|contents?)$/;
const ENCODES = /^(serialize|json_encode|jsonEncode|encode)$/;

/** The calls of a file with an argument that is named like another parameter than the one which it fills. */
export function misplacedArgumentsIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  return [...code.nodes('methodCall'), ...code.nodes('staticCall'), ...code.nodes('new')].flatMap(
    (call) =>
      (call.args.length > 1 && isPositional(call) && (misplacedArgument(call, model) ?? keyForContent(call, model))) ||
      [],
  );
}

function misplacedArgument(call: Call, { types }: Model): Slip | undefined {
  const given = call.args.map(nameOf);
  const [method, other] = given.some(Boolean) ? types.methodsCalledBy(call) : [];
  if (!method || other || method.declaration === routineOf(call).method) return undefined;
  const { parameters, name: called } = method.declaration;
  if (/equal|same|compare|match/i.test(called)) return undefined;
  const wanted = parameters.map(({ name }) => plain(name));
  for (const [position, name] of given.entries()) {
    const [at, filled, own] = [call.args[position], parameters[position], wanted[position]];
    const home = name ? wanted.indexOf(name) : -1;
    const meant = parameters[home];
    if (!at || !name || !own || !filled || !meant || isAlike(name, own) || SYMMETRIC.test(name)) continue;
    const there = given[home];
    // The other place has this one's argument, that of a third, or none.
    const isDisplaced = there
      ? there !== name && wanted.includes(there)
      : home >= given.length && isId(name) && isId(own);
    // The rules on types report what a declaration rejects.
    if (!isDisplaced || filled.variadic || (filled.type !== meant.type && filled.type && meant.type)) continue;
    if (isCalledBothWays(call, home, name)) return undefined;
    return {
      at,
      message: `${quoted(at)} fills \`$${filled.name}\`, although \`${called}()\` has a parameter \`$${meant.name}\`. Put the arguments in the order of the parameters.`,
    };
  }
  return undefined;
}

/** Stores differ in whether the key or the content comes first: a cache takes the content, a registry the key. */
function keyForContent(call: Call, { types }: Model): Slip | undefined {
  const key = call.args.findIndex((argument) => KEY.test(nameOf(argument) ?? '') || isVariable(argument, 'key'));
  const at = call.args[key];
  const [method, other] = at && key < 2 ? types.methodsCalledBy(call) : [];
  const [filled, meant] = [key, 1 - key].map((position) => method?.declaration.parameters[position]?.name ?? '');
  const content = call.args[1 - key];
  if (!at || !content || other || !CONTENT.test(filled ?? '') || !KEY.test(plain(meant ?? ''))) return undefined;
  const isContent =
    /(data|value|content|response|result|json|html)$/.test(nameOf(content) ?? '') ||
    originsOf(content).every((origin) => ENCODES.test(calledName(origin)));
  const message = `${quoted(at)} fills \`$${filled}\` of \`${method?.declaration.name}()\`, and the content fills \`$${meant}\`. Swap the arguments.`;
  return isContent ? { at, message } : undefined;
}

/** Another call in the routine has the argument in its own place, as when a link is made in both directions. */
function isCalledBothWays(call: Call, home: number, name: string): boolean {
  return (
    call.kind !== 'new' &&
    routineOf(call)
      .nodes(call.kind)
      .some(({ name: called, args: { [home]: there } }) => called === call.name && there && nameOf(there) === name)
  );
}

function nameOf(argument: Node): string | undefined {
  const isGetter = argument.kind === 'methodCall' && argument.args.length === 0 && argument.name.startsWith('get');
  const name = isGetter
    ? argument.name.slice('get'.length)
    : argument.kind === 'variable' || argument.kind === 'property'
      ? argument.name
      : '';
  return name.length >= SHORTEST_NAME ? plain(name) : undefined;
}

function plain(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function isAlike(a: string, b: string): boolean {
  return a.includes(b) || b.includes(a);
}

function isId(name: string): boolean {
  return name.endsWith('id');
}
