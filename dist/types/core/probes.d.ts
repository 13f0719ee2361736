import { type Dependency, Input } from './reads';
/**
 * An answer that reads much and seldom changes, such as what a class name stands for. Those who use it rest on it
 * alone. After a change it is asked again, and they stand if its `result` is the same.
 */
export declare class Probe extends Input {
    readonly name: string;
    readonly result: string;
    constructor(name: string, result: string, reads: Dependency);
}
/** The questions that one model can be asked again. */
export declare class Probes {
    private readonly modelId;
    private readonly questions;
    constructor(modelId: string);
    /** Remembers answers as `memoize` does. `describe` must tell all that a user of one can learn from it unrecorded. */
    define<V>(name: string, compute: (key: string) => V, describe: (value: V) => string): (key: string) => V;
    /** Undefined for a question of another model, and for an answer that now rests on nothing. */
    ask(name: string): Probe | undefined;
}
