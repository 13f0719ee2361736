import type { Construct, Node, NodeOf } from '../php/node';
import { NODE_KINDS } from './node-writer';

type Block = NodeOf<'block'>;

/** Reads what `NodeWriter` wrote. Each node gets a slot for `parent`, which is cheaper than adding it later. */
export class NodeReader {
  private at = 0;

  constructor(
    private readonly numbers: Uint32Array | Uint16Array,
    private readonly strings: readonly string[],
  ) {}

  optional<T extends Node = Node>(): T | undefined {
    return this.read() as T | undefined;
  }

  private node<T extends Node = Node>(): T {
    return this.read() as T;
  }

  // prettier-ignore
  private read(): Node | undefined {
    const kind = NODE_KINDS[this.number()];
    if (!kind) return undefined;
    const start = this.number();
    const end = this.number();
    const parent = undefined;
    switch (kind) {
      case 'variable': case 'className': case 'constant':
        return { kind, start, end, parent, name: this.text() };
      case 'string': case 'number':
        return { kind, start, end, parent, value: this.text() };
      case 'methodCall':
        return {
          kind, start, end, parent, target: this.node(), name: this.text(), nameStart: this.number(),
          args: this.list(), dynamic: this.optional(), nullsafe: this.flag(),
        };
      case 'property':
        return {
          kind, start, end, parent, target: this.node(), name: this.text(), dynamic: this.optional(),
          nullsafe: this.flag(),
        };
      case 'block':
        return { kind, start, end, parent, statements: this.list() };
      case 'assign':
        return { kind, start, end, parent, operator: this.text(), target: this.node(), value: this.node() };
      case 'pair':
        return { kind, start, end, parent, key: this.node(), value: this.node() };
      case 'array':
        return { kind, start, end, parent, items: this.list() };
      case 'functionCall':
        return { kind, start, end, parent, name: this.text(), args: this.list() };
      case 'construct':
        return { kind, start, end, parent, name: this.text() as Construct, args: this.list() };
      case 'ternary': case 'if':
        return {
          kind, start, end, parent, condition: this.node(), then: this.node<Block>(), else: this.node<Block>(),
        };
      case 'spread': case 'return':
        return { kind, start, end, parent, value: this.optional() };
      case 'staticProperty': case 'classConstant':
        return { kind, start, end, parent, target: this.node(), name: this.text(), dynamic: this.optional() };
      case 'binary':
        return { kind, start, end, parent, operator: this.text(), left: this.node(), right: this.node() };
      case 'index':
        return { kind, start, end, parent, target: this.node(), key: this.optional() };
      case 'unary':
        return { kind, start, end, parent, operator: this.text(), value: this.node() };
      case 'html':
        return { kind, start, end, parent };
      case 'concat': case 'other':
        return { kind, start, end, parent, parts: this.list() };
      case 'staticCall':
        return {
          kind, start, end, parent, target: this.node(), name: this.text(), nameStart: this.number(),
          args: this.list(), dynamic: this.optional(),
        };
      case 'invoke': case 'new':
        return { kind, start, end, parent, target: this.node(), args: this.list() };
      case 'foreach':
        return {
          kind, start, end, parent, source: this.node(), key: this.optional(), value: this.node(), body: this.node(),
        };
      case 'namedArgument':
        return { kind, start, end, parent, name: this.text(), value: this.node() };
      case 'closure': {
        const signature = JSON.parse(this.text()) as Pick<NodeOf<'closure'>, 'arrow' | 'parameters' | 'returns'>;
        return { kind, start, end, parent, ...signature, uses: this.list(), body: this.node() };
      }
      case 'loop':
        return {
          kind, start, end, parent, form: this.text() as NodeOf<'loop'>['form'], setup: this.list(),
          condition: this.optional(), step: this.list(), body: this.node(),
        };
      case 'switch':
        return { kind, start, end, parent, match: this.flag(), subject: this.node(), cases: this.list() };
      case 'case':
        return { kind, start, end, parent, tests: this.list(), body: this.node() };
      case 'try':
        return { kind, start, end, parent, body: this.node(), catches: this.list(), finally: this.optional() };
      case 'catch':
        return { kind, start, end, parent, types: this.list(), variable: this.optional(), body: this.node() };
    }
  }

  private list<T extends Node = Node>(): T[] {
    const nodes = new Array<T>(this.number());
    for (let position = 0; position < nodes.length; position++) nodes[position] = this.node<T>();
    return nodes;
  }

  private number(): number {
    return this.numbers[this.at++] ?? 0;
  }

  private flag(): true | undefined {
    return this.number() === 1 || undefined;
  }

  private text(): string {
    return this.strings[this.number()] ?? '';
  }
}
