import type { Classes } from '../classes/classes';
import type { Test } from './engine/state';
/** The types that a value may have. `mixed` stands for the part that is not known. */
export type Type = readonly string[];
export declare const MIXED: Type;
export declare function tidy(type: Type): Type;
export declare function without(type: Type, ...names: string[]): Type;
/** `array`, `bool` or `object` for their narrower forms. */
export declare function familyOf(name: string): string;
/** What is left of a type after a test. `tested` is the class of an `instanceof`. */
export declare function narrowed(type: Type, test: Test, holds: boolean, tested: Type, classes: Classes): Type;
