/** Something that was read: an input, or an answer that rests on `parts`. */
export declare class Dependency {
    readonly parts: Dependency[];
    /** The last recording that listed it. */
    mark: number;
    constructor(parts: Dependency[]);
}
/** What a change can affect directly. Its name is the same in every scan. */
export declare class Input extends Dependency {
    readonly name: string | number;
    constructor(name: string | number, parts?: Dependency[]);
}
declare class Answer<V> {
    readonly value: V;
    readonly reads: Dependency;
    constructor(value: V, reads: Dependency);
}
/** An answer as it is kept. One that read no input, as most do, is kept bare. */
export type Recorded<V> = V | Answer<V>;
export declare function noteRead(dependency: Dependency | undefined): void;
/** Computes an answer. Its reads count for the caller only through `recall`, or if it throws. */
export declare function record<K, V>(compute: (key: K) => V, key: K): Recorded<V>;
/** For a table whose users record what they take from it. */
export declare function unrecorded<V>(compute: () => V): V;
/** The value of a kept answer. Whoever uses it depends on all that it read. */
export declare function recall<V>(recorded: Recorded<V>): V;
export declare function valueOf<V>(recorded: Recorded<V>): V;
export declare function readsOf(recorded: unknown): Dependency | undefined;
export declare function withReads<V>(value: V, reads: Dependency | undefined): Recorded<V>;
export {};
