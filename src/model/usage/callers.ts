import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { sameName } from '../../php/names';
import { isVariable, type NodeOf } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import { CORE } from '../classes/kinds';
import { hasSpread } from '../code/call-arguments';
import type { MemberCall } from '../code/call-graph';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';
import type { Reach } from './reach';

export interface Caller {
  caller: Routine;
  reach: Reach;
  /** Absent for a callback. */
  call?: MemberCall;
}

/** The routines that call a method or name it as a callback: those of its own file first, and the rest on demand. */
export function* callersOf(routine: Routine, model: Model): Iterable<Caller> {
  const { file, method } = routine;
  if (!method || !routine.owner) return;
  const inFile = callersIn(model)(routine);
  yield* inFile(file);
  if (method.visibility === 'private') return;
  const others = model.words.filesWith(method.name).filter((each) => each !== file && mayKnow(each, file, model));
  const isNear = (other: ProjectFile): boolean => model.moduleOf(other) === model.moduleOf(file);
  for (const other of others.sort((a, b) => Number(isNear(b)) - Number(isNear(a)))) yield* inFile(other);
}

export function hasCallers(routine: Routine, model: Model): boolean {
  const [first] = callersOf(routine, model);
  return first !== undefined;
}

/** A method's class and the subclasses that inherit it. */
export function heirsOf({ file, owner, method }: Routine, { classes, members }: Model): ClassInfo[] {
  if (!owner || !method) return [];
  const info = classes.declaredBy(file, owner);
  const inherits = (heir: ClassInfo): boolean => members.method(heir, method.name)?.declaration === method;
  return [info, ...classes.descendantsOf(info).filter(inherits)];
}

/** Another vendor's module that never names this vendor has no such object in hand. */
export function mayKnow(user: ProjectFile, file: ProjectFile, model: Model): boolean {
  const [module, vendor] = [model.moduleOf(user), model.moduleOf(file)?.name.split('_')[0] ?? ''];
  return module?.kind !== 'module' || module.name.startsWith(`${vendor}_`) || user.source.text.includes(vendor);
}

const callersIn = perModel((model) =>
  memoize((routine: Routine) =>
    memoize((file: ProjectFile): Caller[] => {
      if (!file.facts.php) return [];
      const name = routine.method?.name ?? '';
      const code = model.code(file);
      const calls = [...code.nodes('methodCall'), ...code.nodes('staticCall')]
        .filter((call) => sameName(call.name, name))
        .map((call) => ({ caller: routineOf(call), reach: reachFrom(call, routine, model), call }));
      const callbacks = code
        .nodes('string')
        .filter((text) => mayBeCallback(text, name))
        .map((text): Caller => ({ caller: routineOf(text), reach: file === routine.file ? 'shown' : 'possible' }));
      return [...calls, ...callbacks].filter(({ reach }) => reach !== 'none');
    }),
  ),
);

/** A text that is compared, or that differs in case outside an array, is a word that happens to be the name. */
function mayBeCallback({ value, parent }: NodeOf<'string'>, name: string): boolean {
  if (parent?.kind === 'binary' && /^[=!]==?$/.test(parent.operator)) return false;
  const isInArray = parent?.kind === 'array' || parent?.parent?.kind === 'array';
  return value === name || value.endsWith(`::${name}`) || (isInArray && sameName(value, name));
}

function reachFrom(call: MemberCall, routine: Routine, model: Model): Reach {
  const { classes, types, di } = model;
  if (types.methodsCalledBy(call).some(({ declaration }) => declaration === routine.method)) return 'shown';
  const heirs = heirsOf(routine, model);
  const receivers = types.classesOf(call.target).flatMap((name) => classes.get(name) ?? []);
  const guess = mayBeMeant(call, routine, model) ? 'possible' : 'none';
  if (receivers.length === 0) return guess !== 'none' && isOnlyCandidate(call, routine, heirs, model) ? 'shown' : guess;
  // `parent::` and a class's name do not dispatch.
  if (call.kind === 'staticCall' && !(call.target.kind === 'className' && call.target.name === 'static')) return 'none';
  const supertypes = receivers.filter((receiver) => heirs.some((heir) => classes.is(heir, receiver.name)));
  const isReplaced = ({ name }: ClassInfo): boolean =>
    di.areas().some((area) => heirs.some((heir) => di.area(area).instanceClass(name) === heir.name));
  if (supertypes.some((receiver) => isOwnCode(receiver) || isReplaced(receiver))) return 'shown';
  return supertypes.length > 0 || types.methodsCalledBy(call).length === 0 ? guess : 'none';
}

/** Whether a call on an object of unknown class suits a method, and its code may have such an object in hand. */
function mayBeMeant(call: MemberCall, { file, method }: Routine, model: Model): boolean {
  const user = routineOf(call).file;
  const required = method?.parameters.filter(({ optional, variadic }) => !optional && !variadic).length ?? 0;
  if (call.args.length < required && !hasSpread(call)) return false;
  return isAcquainted(user, file, model);
}

/** Another module that never names this one has hardly got one of its objects. */
function isAcquainted(user: ProjectFile, file: ProjectFile, model: Model): boolean {
  const [module, own] = [model.moduleOf(user), model.moduleOf(file)];
  return module === own || module?.kind !== 'module' || user.source.text.includes(own?.name.replace('_', '\\') ?? '');
}

/** A call on an object of unknown class, in the method's module or in a theme, where only its family has the name. */
function isOnlyCandidate(call: MemberCall, { file }: Routine, heirs: ClassInfo[], model: Model): boolean {
  const [module, user] = [model.moduleOf(file), model.moduleOf(routineOf(call).file)];
  if (user !== module && user?.kind !== 'theme') return false;
  // Any data object has a getter of that name, so only a block's own template is sure to mean the block's.
  const isOfBlock = heirs.some((heir) => model.classes.is(heir, CORE.block));
  if (isOfBlock && call.name.startsWith('get') && !['block', 'this'].some((name) => isVariable(call.target, name)))
    return false;
  const isRival = (info: ClassInfo): boolean =>
    info.declaration.methods.some(({ name }) => sameName(name, call.name)) &&
    !heirs.some((heir) => model.classes.is(heir, info.name) || model.classes.is(info, heir.name));
  return !model.words.some(
    call.name,
    (other) => other.kind === 'php' && model.moduleOf(other) === module && model.classes.in(other).some(isRival),
  );
}
