/** A fault in what the user gave (a flag, a path, a config file). Shown by its message alone, without a stack. */
export declare class UserError extends Error {
    readonly name: string;
}
export declare function messageOf(error: unknown): string;
