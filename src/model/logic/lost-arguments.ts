// Whether anything goes missing with an argument that its method does not take.
import { type Call, isVariable, type Node, subtree } from '../../php/node';
import type { Method } from '../classes/members';
import { calledName } from '../code/call-arguments';
import { enclosing } from '../code/control';
import { originsOf, writeAt } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Model } from '../model';

const SCOPE = /^(get)?_?(store|website|scope)_?(id|code)?$/i;
const LITERAL = /^(string|number|constant|classConstant|array)$/;
const ENDING = 2;

/** Most surplus is a leftover, or reaches the method in another way. */
export function losesArgument(call: Call, method: Method, model: Model): boolean {
  const taken = method.declaration.parameters.length;
  const surplus = call.args.slice(taken);
  if (isShifted(call, method) || meansOtherMethod(call, method, model)) return true;
  if (isStub(method, model)) return false;
  // A method without parameters fetches what it needs by itself.
  return surplus.some((value) => isScope(value) || isCaught(value) || (taken > 0 && servesOnlyThis(value)));
}

function nameOf(value: Node): string {
  return value.kind === 'variable' || value.kind === 'property' ? value.name : calledName(value);
}

/** The value that is named like a parameter comes too late for it. */
function isShifted({ args }: Call, { declaration: { parameters } }: Method): boolean {
  return parameters.some(({ name }, position) => {
    const fits = args.slice(position).map((value) => nameOf(value).toLowerCase().endsWith(name.toLowerCase()));
    return fits.indexOf(true) > 0;
  });
}

/** As with `registry($key, $value);`, a method whose name only ends otherwise takes all. */
function meansOtherMethod({ args, parent }: Call, { owner, declaration }: Method, { members }: Model): boolean {
  const stem = declaration.name.slice(0, -ENDING);
  const isMeant = ({ declaration: { name, parameters } }: Method): boolean =>
    name.slice(0, -ENDING) === stem && parameters.length >= args.length;
  return parent?.kind === 'block' && stem.length > ENDING && members.methods(owner).some(isMeant);
}

function isStub(method: Method, { members }: Model): boolean {
  const body = method.owner.file && members.routineOf(method)?.body;
  return body !== undefined && !subtree(body).some(({ kind }) => kind === 'variable' || /Call$|^new$/.test(kind));
}

function isScope(value: Node): boolean {
  return SCOPE.test(nameOf(value));
}

function isCaught(value: Node): boolean {
  const caught = enclosing(value, 'catch')?.variable;
  return caught?.kind === 'variable' && subtree(value).some((node) => isVariable(node, caught.name));
}

/** The caller has worked it out, or was given it, for this call alone. */
function servesOnlyThis(value: Node): boolean {
  if (value.kind === 'assign' || value.kind === 'property') return false;
  if (originsOf(value).every(({ kind }) => LITERAL.test(kind))) return false;
  return (
    value.kind !== 'variable' ||
    routineOf(value)
      .variables(value.name)
      .every((use) => use === value || writeAt(use))
  );
}
