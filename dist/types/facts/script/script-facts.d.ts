import type { Span } from '../../core/source-text';
/** A name or a string where a script writes it. */
export interface Written extends Span {
    name: string;
}
/** A way into a script's code: its loading, with all that it hands on, or a call from outside by a name. */
export type Entry = {
    kind: 'script';
} | {
    kind: 'method' | 'global';
    name: string;
};
/** A use of a name that no scope around it declares. */
export interface FreeName extends Written {
    /** `object` is the `x` of `x.y` and `new x`. `write` is an assignment in strict mode. */
    use: 'call' | 'object' | 'value' | 'write';
    /** The `y` of `x.y()`. */
    method?: string;
    /** For `self`: the `y` of `self.y`. */
    member?: string;
    /** For `self`: that member is called or read from, which throws if it is missing. */
    isNeeded?: boolean;
    /** A name in scope that is nearly the same. */
    near?: string;
    /** Another scope of the script declares it. */
    isLocalElsewhere?: true;
    /** The ways to any use of the name. */
    entries?: Entry[];
}
export interface ScriptSlip extends Span {
    message: string;
    /** Nothing shows that it does harm. */
    level?: 'note';
}
/** The name in a call of a method that jQuery 3 lacks. */
export interface RemovedCall extends Written {
    instead: string;
    /** A property that is used as an object, rather than a method. */
    isProperty?: true;
}
/** One entry of `paths`, `map`, `shim` or `config.mixins`. */
export interface ConfigEntry {
    key: Written;
    values: Written[];
}
/** What a requirejs-config.js sets. */
export interface LoaderConfig {
    paths: ConfigEntry[];
    map: ConfigEntry[];
    shim: ConfigEntry[];
    mixins: ConfigEntry[];
    deps: Written[];
    /** Keys that stand where RequireJS does not look, each with the place that it belongs in and any aliases that it would declare. */
    misplaced: (Written & {
        belongs: string;
        aliases?: string[];
    })[];
    /** Keys whose object is lost, because the same key comes again. */
    replaced: Written[];
}
export interface MemberUse extends Written {
    isCall: boolean;
    /** It is passed on without its object. */
    isLent: boolean;
    /** The method of the same object in which it stands. */
    within?: string;
    /** The member of this member that it goes on to. */
    inner?: Written & {
        isCall: boolean;
        isOptional: boolean;
    };
}
/** What a script does with an object. */
export interface ObjectUses {
    /** Without those that it assigns or tests for. */
    members: MemberUse[];
    /** The first place that calls the object itself. */
    call?: Span;
    isTested: boolean;
    /** It may gain members, or be merged into another. */
    isShared: boolean;
}
/** An object literal that a module returns, or whose methods use `this`. Methods that it lends out do not count. */
export interface OwnObject extends ObjectUses {
    keys: string[];
    /** The keys of the literals that it holds. */
    nested: {
        key: string;
        keys: string[];
    }[];
    /** The keys of the functions that use `this`. */
    methods: string[];
    /** Each of its functions, under its key. */
    bodies: Written[];
    /** The module returns it, and `keys` are all that it starts with. */
    isExported: boolean;
    /** The id of the module that it extends, or `jquery/ui` for a widget without a parent. */
    base?: string;
}
/** A dependency that fills a parameter. */
export interface TakenModule extends ObjectUses {
    id: string;
    parameter: string;
}
export interface ModuleFacts {
    returnsNothing: boolean;
    /** The `base` of the component that it returns. */
    base?: string;
    objects: OwnObject[];
    taken: TakenModule[];
}
export interface ScriptFacts {
    /** It calls `define()`. */
    isModule: boolean;
    /** The globals that it declares, or takes to exist by a test, a comment or `window.name`. */
    globals: string[];
    /** One use of each: the first that calls a method, or else the first. Of `self`, one for each member. */
    free: FreeName[];
    /** Reads of a `let`, `const` or class before its declaration has run. */
    early: Written[];
    /** Parameters of a `define()` or `require()` callback that are used, but that no dependency fills. */
    unfilled: Written[];
    /** The `x` of `this.x.y` and `this.x()` outside any function that has its own `this`. */
    onWindow: Written[];
    /** Conditions whose outcome is fixed by their own logic. */
    slips: ScriptSlip[];
    /** Uses of a module, of `this` or of a literal that cannot work. */
    misuses: ScriptSlip[];
    removedJquery: RemovedCall[];
    /** With offsets in the script, also for one in a template. */
    modules: ModuleFacts;
    /** The ids in `define()` and `require()`. */
    dependencies: Written[];
    /** The strings under a key `component`. */
    components: Written[];
    /** The strings under a key such as `template` or `elementTmpl`. */
    templates: Written[];
    /** From the variable `config` at the top level, which is what a requirejs-config.js sets. */
    config?: LoaderConfig;
}
/** The keys under which UI components take a Knockout template. That of a sticky toolbar is seldom rendered. */
export declare const TEMPLATE_KEY: RegExp;
