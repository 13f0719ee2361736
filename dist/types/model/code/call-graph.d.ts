import type { Node, NodeOf } from '../../php/node';
import type { Classes } from '../classes/classes';
import type { Members, Method } from '../classes/members';
import type { WordIndex } from '../search/word-index';
import { type Routine } from './routine';
import type { Types } from './types';
export type MemberCall = NodeOf<'methodCall' | 'staticCall'>;
/** Calls between the user's own methods. */
export declare class CallGraph {
    private readonly classes;
    private readonly members;
    private readonly types;
    private readonly words;
    constructor(classes: Classes, members: Members, types: Types, words: WordIndex);
    /** The code that a call runs. An interface or abstract method counts when it has one implementation. */
    readonly targetsOf: (key: MemberCall) => Routine[];
    /** The calls with arguments that reach a method. */
    readonly callersOf: (routine: Routine) => MemberCall[];
    readonly allCallersOf: (routine: Routine) => MemberCall[];
    /** Hundreds of methods may share a name, so its calls are sorted by target once for all of them. */
    private readonly callersByName;
    /** As in `Index_old.php`, which declares `Index` again. No value comes from there. */
    private isInRenamedCopy;
    private onlyImplementation;
    private readonly callsNamed;
}
/** What a call passes for a parameter, by name or by position. */
export declare function argumentNamed(call: MemberCall, routine: Routine, name: string): Node | undefined;
/** Answers must not depend on whether core is installed, so the framework's bodies are never read. */
export declare function isOwn({ owner }: Method): boolean;
