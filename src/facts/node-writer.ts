import type { Node, NodeKind } from '../php/node';

/** The position is the kind's code. 0 stands for an absent node. */
export const NODE_KINDS = [
  undefined,
  ...(
    'variable string methodCall property block assign className constant number pair array functionCall if return ' +
    'classConstant binary index unary construct html concat staticCall new ternary foreach staticProperty invoke ' +
    'namedArgument spread closure loop switch case try catch other'
  ).split(' '),
] as readonly (NodeKind | undefined)[];

const CODES = new Map(NODE_KINDS.map((kind, code) => [kind, code]));

/** Writes trees of nodes as numbers, with each string once in a table. `NodeReader` reads the fields in this order. */
export class NodeWriter {
  readonly numbers: number[] = [];
  private readonly positions = new Map<string, number>();

  get strings(): string[] {
    return [...this.positions.keys()];
  }

  node(node: Node | undefined): this {
    this.numbers.push(CODES.get(node?.kind) ?? 0);
    if (!node) return this;
    this.numbers.push(node.start, node.end);
    switch (node.kind) {
      case 'string':
      case 'number':
        return this.text(node.value);
      case 'variable':
      case 'className':
      case 'constant':
        return this.text(node.name);
      case 'property':
        return this.node(node.target).text(node.name).node(node.dynamic).flag(node.nullsafe);
      case 'staticProperty':
      case 'classConstant':
        return this.node(node.target).text(node.name).node(node.dynamic);
      case 'methodCall':
        this.node(node.target).text(node.name).numbers.push(node.nameStart);
        return this.list(node.args).node(node.dynamic).flag(node.nullsafe);
      case 'staticCall':
        this.node(node.target).text(node.name).numbers.push(node.nameStart);
        return this.list(node.args).node(node.dynamic);
      case 'functionCall':
      case 'construct':
        return this.text(node.name).list(node.args);
      case 'invoke':
      case 'new':
        return this.node(node.target).list(node.args);
      case 'namedArgument':
        return this.text(node.name).node(node.value);
      case 'spread':
      case 'return':
        return this.node(node.value);
      case 'array':
        return this.list(node.items);
      case 'pair':
        return this.node(node.key).node(node.value);
      case 'index':
        return this.node(node.target).node(node.key);
      case 'concat':
      case 'other':
        return this.list(node.parts);
      case 'binary':
        return this.text(node.operator).node(node.left).node(node.right);
      case 'unary':
        return this.text(node.operator).node(node.value);
      case 'ternary':
      case 'if':
        return this.node(node.condition).node(node.then).node(node.else);
      case 'assign':
        return this.text(node.operator).node(node.target).node(node.value);
      case 'closure': {
        const { arrow, parameters, returns } = node;
        return this.text(JSON.stringify({ arrow, parameters, returns })).list(node.uses).node(node.body);
      }
      case 'block':
        return this.list(node.statements);
      case 'loop':
        return this.text(node.form).list(node.setup).node(node.condition).list(node.step).node(node.body);
      case 'foreach':
        return this.node(node.source).node(node.key).node(node.value).node(node.body);
      case 'switch':
        return this.flag(node.match).node(node.subject).list(node.cases);
      case 'case':
        return this.list(node.tests).node(node.body);
      case 'try':
        return this.node(node.body).list(node.catches).node(node.finally);
      case 'catch':
        return this.list(node.types).node(node.variable).node(node.body);
      case 'html':
        return this;
    }
  }

  private list(nodes: readonly Node[]): this {
    this.numbers.push(nodes.length);
    for (const node of nodes) this.node(node);
    return this;
  }

  private flag(value: true | undefined): this {
    this.numbers.push(value ? 1 : 0);
    return this;
  }

  private text(value: string): this {
    let position = this.positions.get(value);
    if (position === undefined) this.positions.set(value, (position = this.positions.size));
    this.numbers.push(position);
    return this;
  }
}
