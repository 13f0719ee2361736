import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import type { Classes } from '../classes/classes';
import type { Members, Method } from '../classes/members';
import { type Routine } from './routine';
import type { Types } from './types';
export type MemberCall = NodeOf<'methodCall' | 'staticCall'>;
/** Calls between the user's own methods. */
export declare class CallGraph {
    private readonly classes;
    private readonly members;
    private readonly types;
    private readonly files;
    constructor(classes: Classes, members: Members, types: Types, files: readonly ProjectFile[]);
    /** The code that a call runs. An interface or abstract method counts when it has one implementation. */
    readonly targetsOf: (key: MemberCall) => Routine[];
    /** The calls with arguments that reach a method. */
    readonly callersOf: (key: Routine) => MemberCall[];
    readonly allCallersOf: (key: Routine) => MemberCall[];
    private callsTo;
    private onlyImplementation;
    private readonly callsByName;
}
/** What a call passes for a parameter, by name or by position. */
export declare function argumentNamed(call: MemberCall, routine: Routine, name: string): Node | undefined;
/** Answers must not depend on whether core is installed, so the framework's bodies are never read. */
export declare function isOwn({ owner }: Method): boolean;
