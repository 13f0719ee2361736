import type { Node } from '../../php/node';
import type { Members } from '../classes/members';
import { type MemberCall } from './call-graph';
import { type Routine } from './routine';
import type { Types } from './types';
/** The text of keys and paths, through constants, variables, parameters and methods that build them. */
export declare class Texts {
    private readonly members;
    private readonly types;
    private readonly solver;
    constructor(members: Members, types: Types);
    /** `HOLE` marks what is not known. A part that is a parameter has a mark of its own, which `filled()` replaces. */
    of(node: Node): string;
    /** What a call gives each parameter of a routine, defaults included. */
    argumentsOf(call: MemberCall, routine: Routine): string[];
    private read;
    private valueText;
    /** Only of a method that builds a text from its arguments: one that returns a literal is there to be overridden. */
    private resultText;
}
/** A text with these in the place of its parameters. Those that are left out become `HOLE`. */
export declare function filled(text: string, values?: readonly string[]): string;
export declare function hasParameters(text: string): boolean;
