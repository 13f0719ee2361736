import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ParameterFacts } from '../../php/facts';
import type { Node } from '../../php/node';
import type { StateOf } from '../code/engine/state';
import { type Routine } from '../code/routine';
/** A place on a value's way, with the one before it. */
export interface Step {
    file: ProjectFile;
    at: Span;
    message: string;
    previous?: Step;
}
/** A point where a value met another one, with the point before it. */
export interface Fork {
    join: StateOf<'join'>;
    previous?: Fork;
}
export type CauseKind = 
/** `null` or `false` in the code, a `return` without a value, or the end of a method. */
'literal'
/** A caller leaves out a parameter that defaults to null. */
 | 'default' | 'setting' | 'column' | 'session' | 'request'
/** The routine has found it missing, and goes on. */
 | 'tested'
/** The body of a method of Magento or of a package returns it. */
 | 'library'
/** A native type allows it, or `?->` gives it, and nothing more is known. */
 | 'declared'
/** It is whatever the routine's caller passes. */
 | 'parameter' | 'unassigned';
/** When a source gives no value. */
export type Occasion = 
/** In any shop: a guest, a field left empty, a service that fails. */
'ordinary'
/** A repository has thrown for a key, which the caller may know to be good. */
 | 'notFound' | 'switchedOff' | 'virtualOrder' | 'emptyCart'
/** An item of another product type. */
 | 'otherItem'
/** A reorder, the admin or the web API adds an item without what a module's form adds. */
 | 'missingOption' | 'offlineRefund'
/** A product from a collection lacks much that a loaded one has. */
 | 'listedProduct' | 'guest'
/** Code that any request can set off reads what only one form sends. */
 | 'otherRequest'
/** A service answers with an error page, or not at all. */
 | 'badResponse'
/** A method catches the failure to decode a text. */
 | 'badText'
/** For a request that the shop's own pages do not make. */
 | 'misuse'
/** Only after a failure that a working shop does not have. */
 | 'broken'
/** Under conditions that its callers may well rule out. */
 | 'unknown';
/** Whether a missing value reaches its use. What is `doubtful` is not reported. */
export type Likelihood = 'likely' | 'possible' | 'doubtful';
/** One reason why a value can be null or false, or a variable unset. */
export interface Cause {
    kind: CauseKind;
    value: 'null' | 'false' | 'unset';
    /** A clause that names it, such as "the setting `a/b/c` has no default". */
    reason: string;
    /** The last step of its way. */
    step: Step;
    /** Where it enters the routine that was asked about: a literal or a call. */
    source?: Node;
    parameter?: ParameterFacts;
    /** The path of a setting that still depends on the routine's parameters. */
    setting?: string;
    /** The method looks something up by its arguments, and gives this when it finds nothing. */
    isMiss?: boolean;
    /** It can happen, but code that relies on a value there is usual. */
    isUnlikely?: boolean;
    /** Absent for a setting, and for what the code writes out itself. */
    occasion?: Occasion;
    /** The path of a setting that has no default. */
    field?: string;
    /** The method that may have stored it in a property. */
    setter?: Routine;
    /** The branches and loops of this routine that it came through beside other values. */
    fork?: Fork;
}
/** What is known of a value's absence. */
export interface Absence {
    causes: readonly Cause[];
    /** It can also be something else. */
    isPartial: boolean;
    /** A reference may have changed it, so nothing is known. */
    isShared?: boolean;
}
export declare const PRESENT: Absence;
export declare const UNSOLVED: Absence;
export declare function either(parts: readonly Absence[]): Absence;
/** Keeps some causes. What is left out was not the only possibility. */
export declare function keeping(absence: Absence, keep: (cause: Cause) => boolean): Absence;
export declare function possibly(causes: readonly Cause[]): Absence;
export declare function stepAt(node: Node, message: string, previous?: Step): Step;
/** A cause that starts at a node. */
export declare function causeAt(node: Node, kind: CauseKind, reason: string, value?: Cause['value']): Cause;
export declare function causeOn(occasion: Occasion, ...cause: Parameters<typeof causeAt>): Cause;
/** From where the value comes to where it was last seen. */
export declare function stepsOf({ step }: Cause): Step[];
