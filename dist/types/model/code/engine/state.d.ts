import type { ParameterFacts } from '../../../php/facts';
import type { Node } from '../../../php/node';
import type { Write } from './writes';
/** What a condition, or a use that would fail on null, asks of a value. */
export type Test = {
    is: 'truthy' | 'set' | 'false';
}
/** It was dereferenced, so execution goes on only with an object. */
 | {
    is: 'used';
}
/** It is the key of an element that was looked for, as in `isset($allowed[$value])`. */
 | {
    is: 'key';
}
/** The code looked at it in a way that the engine cannot judge. */
 | {
    is: 'examined';
} | {
    is: 'instance';
    of: Node;
}
/** From `is_string()` and its siblings. */
 | {
    is: 'type';
    names: readonly string[];
} | {
    is: 'equal';
    to: Node;
    strict: boolean;
};
interface States {
    /** Before the routine writes it. `at` is its first mention. */
    entry: {
        parameter?: ParameterFacts;
        at?: Node;
    };
    /** `previous` is what an `extended` write adds to. */
    write: {
        write: Write;
        previous?: State;
    };
    unset: {
        at: Node;
    };
    /** Where branches meet. `before` is the state in front of the statement `at`. */
    join: {
        at: Node;
        inputs: State[];
        before: State;
        isLoopHead?: true;
    };
    tested: {
        previous: State;
        at: Node;
        test: Test;
        holds: boolean;
    };
    /** `by` may have changed it in place: a call that was given it or its object, `++`, or a loop by reference. */
    passed: {
        previous: State;
        at: Node;
        by: Node;
    };
}
interface Identity {
    /** The state that gave it its value, before any test or call. Absent in that state itself. */
    origin?: State;
    /** Its properties, elements and getters that the routine tests or writes. */
    paths?: Map<string, Place>;
    /** The latest call that could change its properties, in the order of the walk. */
    lastCall?: Node;
}
export type StateOf<K extends keyof States> = K extends keyof States ? {
    kind: K;
} & States[K] & Identity : never;
/** What a variable or a path holds at one point, as a link to how it came about. */
export type State = StateOf<keyof States>;
/** A variable, or a path from one such as `$this->order`, `$row['id']` or `$order->getPayment()`. */
export interface Place {
    current: State;
    /** A reference, `global` or `static` lets other code write it. */
    shared?: State;
    /** For a property that the routine writes: its object's `lastCall` at the first write. */
    written?: {
        after: Node | undefined;
    };
}
export declare function isState(subject: Node | State): subject is State;
export declare function originOf(state: State): State;
/** The states that one is made from. */
export declare function inputsOf(state: State): readonly State[];
export {};
