import type { MemberCall } from '../call-graph';
import type { Routine } from '../routine';
import { type Texts } from '../texts';
import type { Frame } from './trail';
/** Calls that give a method the same names share one frame, and with it one summary. */
export declare class Frames {
    private readonly texts;
    private count;
    private readonly known;
    constructor(texts: Texts);
    enter(call: MemberCall, routine: Routine, caller: Frame | undefined): Frame;
}
