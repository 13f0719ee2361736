import { memoize } from '../../core/collections';
import type { Node, NodeOf } from '../../php/node';
import type { Classes } from '../classes/classes';
import { isCore } from '../packages/component';
import type { Members, Method } from '../classes/members';
import { nodesNamed } from '../search/nodes';
import type { WordIndex } from '../search/word-index';
import type { Routine } from './routine';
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
  readonly callersOf = memoize((routine: Routine): MemberCall[] =>
    this.callsTo(routine, ({ args }) => args.length > 0),
  );

  readonly allCallersOf = memoize((routine: Routine): MemberCall[] => this.callsTo(routine, () => true));

  private callsTo(routine: Routine, isWanted: (call: MemberCall) => boolean): MemberCall[] {
    const name = routine.method?.name.toLowerCase() ?? '';
    const candidates = name.startsWith('__') ? [] : this.callsNamed(name);
    return candidates.filter((call) => isWanted(call) && this.targetsOf(call).includes(routine));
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
  return owner.file?.role === 'project' || (owner.file?.role === 'context' && !isCore(owner.component));
}
