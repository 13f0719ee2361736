/** Worst first. */
export declare const LEVELS: readonly ["error", "warning", "note"];
export type Level = (typeof LEVELS)[number];
export declare function isAtLeast(level: Level, threshold: Level): boolean;
export declare function worstFirst(a: {
    level: Level;
}, b: {
    level: Level;
}): number;
export declare function countByLevel(items: readonly {
    level: Level;
}[]): Record<Level, number>;
