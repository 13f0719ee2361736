import { append, memoize } from '../../core/collections';
import type { Node, NodeOf } from '../../php/node';
import { isNamedAfter } from '../classes/class-sources';
import type { Classes } from '../classes/classes';
import type { Members, Method } from '../classes/members';
import { isOwnCode } from '../packages/ownership';
import { nodesNamed } from '../search/nodes';
import type { WordIndex } from '../search/word-index';
import { type Routine, routineOf } from './routine';
import type { Types } from './types';

export type MemberCall = NodeOf<'methodCall' | 'staticCall'>;

/** Calls between the user's own methods. */
export class CallGraph {
  constructor(
    private readonly classes: Classes,
    private readonly members: Members,
    private readonly types: Types,
    private readonly words: WordIndex,
  ) {}

  /** The code that a call runs. An interface or abstract method counts when it has one implementation. */
  readonly targetsOf = memoize((call: MemberCall): Routine[] =>
    this.types
      .methodsCalledBy(call)
      .map((method) => (method.declaration.abstract ? this.onlyImplementation(method) : method))
      .flatMap((method) => (method && isOwn(method) && this.members.routineOf(method)) || []),
  );

  /** The calls with arguments that reach a method. */
  readonly callersOf = (routine: Routine): MemberCall[] =>
    this.callersByName(true)(routine.method?.name.toLowerCase() ?? '').get(routine) ?? [];

  readonly allCallersOf = (routine: Routine): MemberCall[] =>
    this.callersByName(false)(routine.method?.name.toLowerCase() ?? '').get(routine) ?? [];

  /** Hundreds of methods may share a name, so its calls are sorted by target once for all of them. */
  private readonly callersByName = memoize((needsArguments: boolean) =>
    memoize((name: string) => {
      const callers = new Map<Routine, MemberCall[]>();
      for (const call of name.startsWith('__') ? [] : this.callsNamed(name)) {
        if (needsArguments && (call.args.length === 0 || this.isInRenamedCopy(call))) continue;
        for (const target of new Set(this.targetsOf(call))) append(callers, target, call);
      }
      return callers;
    }),
  );

  /** As in `Index_old.php`, which declares `Index` again. No value comes from there. */
  private isInRenamedCopy(call: MemberCall): boolean {
    const { file, owner } = routineOf(call);
    return !!owner?.name && !isNamedAfter(file, owner.name) && this.classes.get(owner.name)?.file !== file;
  }

  private onlyImplementation({ owner, declaration }: Method): Method | undefined {
    const found = this.classes
      .descendantsOf(owner)
      .flatMap((info) => this.members.method(info, declaration.name) ?? [])
      .filter((method) => !method.declaration.abstract);
    return found.every((method) => method.declaration === found[0]?.declaration) ? found[0] : undefined;
  }

  private readonly callsNamed = memoize((name: string) => nodesNamed(name, this.words, 'methodCall', 'staticCall'));
}

/** What a call passes for a parameter, by name or by position. */
export function argumentNamed(call: MemberCall, routine: Routine, name: string): Node | undefined {
  const named = call.args.find((argument) => argument.kind === 'namedArgument' && argument.name === name);
  if (named?.kind === 'namedArgument') return named.value;
  const argument = call.args[routine.method?.parameters.findIndex((parameter) => parameter.name === name) ?? -1];
  return argument?.kind === 'namedArgument' || argument?.kind === 'spread' ? undefined : argument;
}

/** Answers must not depend on whether core is installed, so the framework's bodies are never read. */
export function isOwn({ owner }: Method): boolean {
  if (owner.name.startsWith('Magento\\Framework\\')) return false;
  return isOwnCode(owner);
}
