import { groupBy, memoizeWeakly } from '../../core/collections';
import { noteRead } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts, ClassReference, MethodFacts } from '../../php/facts';
import { forEachChild, type Node, type NodeKind, type NodeOf } from '../../php/node';

// Kept on the objects themselves: weak maps of this size slow every garbage collection.
const ROUTINE = Symbol('routine');
const CODE = Symbol('code');

type Body = Node & { [ROUTINE]?: Routine };

const NONE: readonly Node[] = [];
/** Searching this many variables costs less than a table of them. */
const FEW_VARIABLES = 200;
/** From deeper than this, as in a long `elseif` chain, the way to the root is remembered. */
const LONGEST_CLIMB = 32;

/** A body of code: a method, a function, a file's top level, or the defaults and constants of a class. */
export class Routine {
  private variablesByName: Map<string, NodeOf<'variable'>[]> | undefined;

  constructor(
    readonly file: ProjectFile,
    readonly body: NodeOf<'block'>,
    /** Among the routines of its file. */
    private readonly position: number,
    /** Where its variables begin and end among those of the file. */
    private readonly firstVariable: number,
    private readonly endOfVariables: number,
    readonly owner?: ClassFacts,
    readonly method?: MethodFacts,
  ) {}

  /** Its nodes of one kind, those in closures included, in source order. */
  nodes<K extends NodeKind>(kind: K): NodeOf<K>[] {
    const code = codeOf(this.file);
    const all = code.nodes(kind);
    if (code.routines.length === 1) return [...all];
    const firstFrom = (position: number): number => {
      let low = 0;
      for (let high = all.length; low < high;) {
        const middle = (low + high) >> 1;
        const node = all[middle];
        if (node && routineOf(node).position < position) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return all.slice(firstFrom(this.position), firstFrom(this.position + 1));
  }

  /** Every read and write of a variable of that name. */
  variables(name: string): readonly NodeOf<'variable'>[] {
    const all = codeOf(this.file).nodes('variable');
    const { firstVariable, endOfVariables } = this;
    if (endOfVariables - firstVariable > FEW_VARIABLES) {
      this.variablesByName ??= groupBy(all.slice(firstVariable, endOfVariables), (variable) => variable.name);
      return this.variablesByName.get(name) ?? [];
    }
    const found: NodeOf<'variable'>[] = [];
    for (let at = firstVariable; at < endOfVariables; at++) {
      const variable = all[at];
      if (variable?.name === name) found.push(variable);
    }
    return found;
  }
}

/** All the code of one file, with `parent` links set. */
export class FileCode {
  readonly routines: Routine[] = [];
  private readonly byKind = new Map<NodeKind, Node[]>();
  private names: readonly (ClassReference | NodeOf<'className'>)[] | undefined;

  constructor(private readonly file: ProjectFile) {
    const { byKind } = this;
    const link = (node: Node, parent: Node): void => {
      node.parent = parent;
      const sameKind = byKind.get(node.kind);
      if (sameKind) sameKind.push(node);
      else byKind.set(node.kind, [node]);
      forEachChild(node, link);
    };
    const add = (body: NodeOf<'block'> | undefined, owner?: ClassFacts, method?: MethodFacts): void => {
      if (!body) return;
      const firstVariable = this.nodes('variable').length;
      forEachChild(body, link);
      const routine = new Routine(
        file,
        body,
        this.routines.length,
        firstVariable,
        this.nodes('variable').length,
        owner,
        method,
      );
      this.routines.push(((body as Body)[ROUTINE] = routine));
    };

    const php = file.facts.php;
    add(php?.script);
    for (const method of php?.functions ?? []) add(method.body, undefined, method);
    for (const owner of php?.classes ?? []) {
      const statements = initialisersOf(owner);
      if (statements.length > 0) add({ kind: 'block', start: owner.start, end: owner.end, statements }, owner);
      for (const method of owner.methods) add(method.body, owner, method);
    }
    // A copy has no spare room, and these lists live as long as the scan.
    byKind.forEach((nodes, kind) => nodes.length > 1 && byKind.set(kind, nodes.slice()));
  }

  /** The file's nodes of one kind, routine by routine. */
  nodes<K extends NodeKind>(kind: K): readonly NodeOf<K>[] {
    return (this.byKind.get(kind) ?? NONE) as readonly NodeOf<K>[];
  }

  routineFor(method: MethodFacts): Routine | undefined {
    return (method.body as Body | undefined)?.[ROUTINE];
  }

  /** Every class name in the file's declarations and code. `self`, `static` and `parent` are left out. */
  classNames(): readonly (ClassReference | NodeOf<'className'>)[] {
    return (this.names ??= [...(this.file.facts.php?.references ?? []), ...this.nodes('className')]
      .filter(({ name }) => name !== 'self' && name !== 'static' && name !== 'parent')
      .slice());
  }
}

function initialisersOf({ constants, properties, methods }: ClassFacts): Node[] {
  const nodes: Node[] = [];
  for (const { value } of constants) if (value) nodes.push(value);
  for (const property of properties) {
    if (property.default) nodes.push(property.default);
    if (property.hooks) nodes.push(...property.hooks);
  }
  for (const { parameters } of methods)
    for (const parameter of parameters) if (parameter.default) nodes.push(parameter.default);
  return nodes;
}

/** Depends on the file alone, so it is shared by every model that holds the file. */
export function codeOf(file: ProjectFile & { [CODE]?: FileCode }): FileCode {
  noteRead(file.inputs?.content);
  return (file[CODE] ??= new FileCode(file));
}

/** The node must have been reached through `codeOf()`. */
export function routineOf(node: Node): Routine {
  const routine = rootOf(node)[ROUTINE];
  if (!routine) throw new Error('The node is not linked: reach it through codeOf(file).');
  return routine;
}

function rootOf(node: Node): Body {
  let root = node;
  for (let steps = 0; root.parent; steps++) {
    if (steps === LONGEST_CLIMB) return distantRootOf(root);
    root = root.parent;
  }
  return root;
}

const distantRootOf = memoizeWeakly(rootOf);

/** Keeps what depends on a file, a routine or a node alone, for as long as that lives. */
export function perCode<K extends ProjectFile | Routine | Node, V extends object | boolean>(
  compute: (key: K) => V,
): (key: K) => V {
  return memoizeWeakly(compute);
}
