import { append, groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts, ClassReference, MethodFacts } from '../../php/facts';
import { contains, forEachChild, type Node, type NodeKind, type NodeOf } from '../../php/node';

/** A body of code: a method, a function, a file's top level, or the defaults and constants of a class. */
export class Routine {
  private variablesByName: Map<string, NodeOf<'variable'>[]> | undefined;

  constructor(
    readonly file: ProjectFile,
    readonly body: NodeOf<'block'>,
    private readonly code: FileCode,
    readonly owner?: ClassFacts,
    readonly method?: MethodFacts,
  ) {}

  /** Its nodes of one kind, those in closures included, in source order. */
  nodes<K extends NodeKind>(kind: K): NodeOf<K>[] {
    const all = this.code.nodes(kind);
    if (this.code.routines.length === 1) return [...all];
    return all.filter((node) => contains(this.body, node) && rootOf(node) === this.body);
  }

  /** Every read and write of a variable of that name. */
  variables(name: string): readonly NodeOf<'variable'>[] {
    if (!this.variablesByName) {
      const variables: NodeOf<'variable'>[] = [];
      const collect = (node: Node): void =>
        node.kind === 'variable' ? void variables.push(node) : forEachChild(node, collect);
      collect(this.body);
      this.variablesByName = groupBy(variables, (variable) => variable.name);
    }
    return this.variablesByName.get(name) ?? [];
  }
}

// Kept on the objects themselves: weak maps of this size slow every garbage collection.
const ROUTINE = Symbol('routine');
const CODE = Symbol('code');

type Body = Node & { [ROUTINE]?: Routine };

const NONE: readonly Node[] = [];

/** All the code of one file, with `parent` links set. */
export class FileCode {
  readonly routines: Routine[] = [];
  private readonly byKind = new Map<NodeKind, Node[]>();

  constructor(private readonly file: ProjectFile) {
    const php = file.facts.php;
    this.add(php?.script);
    for (const method of php?.functions ?? []) this.add(method.body, undefined, method);
    for (const owner of php?.classes ?? []) {
      const statements = [
        ...owner.constants.map((constant) => constant.value),
        ...owner.properties.flatMap((property) => [property.default, ...(property.hooks ?? [])]),
        ...owner.methods.flatMap((method) => method.parameters.map((parameter) => parameter.default)),
      ].filter((node) => node !== undefined);
      if (statements.length > 0) this.add({ kind: 'block', start: owner.start, end: owner.end, statements }, owner);
      for (const method of owner.methods) this.add(method.body, owner, method);
    }
  }

  /** The file's nodes of one kind, routine by routine. */
  nodes<K extends NodeKind>(kind: K): readonly NodeOf<K>[] {
    return (this.byKind.get(kind) ?? NONE) as readonly NodeOf<K>[];
  }

  routineFor(method: MethodFacts): Routine | undefined {
    return (method.body as Body | undefined)?.[ROUTINE];
  }

  /** Every class name in the file's declarations and code. `self`, `static` and `parent` are left out. */
  classNames(): (ClassReference | NodeOf<'className'>)[] {
    return [...(this.file.facts.php?.references ?? []), ...this.nodes('className')].filter(
      ({ name }) => name !== 'self' && name !== 'static' && name !== 'parent',
    );
  }

  private add(body: NodeOf<'block'> | undefined, owner?: ClassFacts, method?: MethodFacts): void {
    if (!body) return;
    const routine = new Routine(this.file, body, this, owner, method);
    this.routines.push(routine);
    (body as Body)[ROUTINE] = routine;
    forEachChild(body, this.link);
  }

  private readonly link = (node: Node, parent: Node): void => {
    node.parent = parent;
    append(this.byKind, node.kind, node);
    forEachChild(node, this.link);
  };
}

/** Depends on the file alone, so it is shared by every model that holds the file. */
export function codeOf(file: ProjectFile & { [CODE]?: FileCode }): FileCode {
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
  while (root.parent) root = root.parent;
  return root;
}
