import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts, ClassReference, MethodFacts } from '../../php/facts';
import { type Node, type NodeKind, type NodeOf } from '../../php/node';
declare const CODE: unique symbol;
/** A body of code: a method, a function, a file's top level, or the defaults and constants of a class. */
export declare class Routine {
    readonly file: ProjectFile;
    readonly body: NodeOf<'block'>;
    /** Among the routines of its file. */
    private readonly position;
    /** Where its variables begin and end among those of the file. */
    private readonly firstVariable;
    private readonly endOfVariables;
    readonly owner?: ClassFacts | undefined;
    readonly method?: MethodFacts | undefined;
    private variablesByName;
    constructor(file: ProjectFile, body: NodeOf<'block'>, 
    /** Among the routines of its file. */
    position: number, 
    /** Where its variables begin and end among those of the file. */
    firstVariable: number, endOfVariables: number, owner?: ClassFacts | undefined, method?: MethodFacts | undefined);
    /** Its nodes of one kind, those in closures included, in source order. */
    nodes<K extends NodeKind>(kind: K): NodeOf<K>[];
    /** Every read and write of a variable of that name. */
    variables(name: string): readonly NodeOf<'variable'>[];
}
/** All the code of one file, with `parent` links set. */
export declare class FileCode {
    private readonly file;
    readonly routines: Routine[];
    private readonly byKind;
    private names;
    constructor(file: ProjectFile);
    /** The file's nodes of one kind, routine by routine. */
    nodes<K extends NodeKind>(kind: K): readonly NodeOf<K>[];
    routineFor(method: MethodFacts): Routine | undefined;
    /** Every class name in the file's declarations and code. `self`, `static` and `parent` are left out. */
    classNames(): readonly (ClassReference | NodeOf<'className'>)[];
}
/** Depends on the file alone, so it is shared by every model that holds the file. */
export declare function codeOf(file: ProjectFile & {
    [CODE]?: FileCode;
}): FileCode;
/** The node must have been reached through `codeOf()`. */
export declare function routineOf(node: Node): Routine;
/** Keeps what depends on a file, a routine or a node alone, for as long as that lives. */
export declare function perCode<K extends ProjectFile | Routine | Node, V extends object | boolean>(compute: (key: K) => V): (key: K) => V;
export {};
