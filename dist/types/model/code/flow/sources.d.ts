import { type Node, type NodeOf } from '../../../php/node';
import type { Classes } from '../../classes/classes';
import type { Members } from '../../classes/members';
import { type Routine } from '../routine';
import type { Types } from '../types';
import { Frames } from './frames';
import type { Settings } from './settings';
import { type Frame, type Source, type Trail } from './trail';
/** Recognises the expressions that bring outside data into the program. */
export declare class Sources {
    private readonly classes;
    private readonly types;
    private readonly settings;
    readonly frames: Frames;
    private readonly texts;
    constructor(classes: Classes, members: Members, types: Types, settings: Settings);
    /** A request value, a setting or a database row. */
    input({ node, keys, holder, frame }: Trail): Source | undefined;
    /** A field of an entity, read by a getter whose code is not the user's. */
    storedField(call: NodeOf<'methodCall'>, { keys, holder, frame }: Trail): Source | undefined;
    /** The text of a string expression, through constants, variables and arguments. `HOLE` marks what is not known. */
    textOf(node: Node, frame: Frame | undefined): string;
    private fieldNamedBy;
    private readsRequest;
    private readsSetting;
    private holdsRows;
    private isEntity;
}
export declare function fieldIn(keys: readonly string[]): string;
/** Whether a routine reads a request, a response or an imported file, whether or not its values can be followed. */
export declare const handlesInput: (key: Routine) => boolean;
