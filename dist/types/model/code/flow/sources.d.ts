import { type Node, type NodeOf } from '../../../php/node';
import type { Classes } from '../../classes';
import type { Members } from '../../members';
import type { Types } from '../types';
import type { Settings } from './settings';
import { type Frame, type Source, type Trail } from './trail';
/** Recognises the expressions that bring outside data into the program. */
export declare class Sources {
    private readonly classes;
    private readonly members;
    private readonly types;
    private readonly settings;
    constructor(classes: Classes, members: Members, types: Types, settings: Settings);
    /** A request value, a setting or a database row. */
    input({ node, keys, holder, frame }: Trail): Source | undefined;
    /** A field of an entity, read by a getter whose code is not the user's. */
    storedField(call: NodeOf<'methodCall'>, { keys, holder, frame }: Trail): Source | undefined;
    /** The text of a string expression, through constants, variables and arguments. `HOLE` marks what is not known. */
    textOf(node: Node, frame: Frame | undefined, depth?: number): string;
    private valueText;
    private fieldNamedBy;
    private readsRequest;
    private readsSetting;
    private holdsRows;
    private isEntity;
}
export declare function fieldIn(keys: readonly string[]): string;
