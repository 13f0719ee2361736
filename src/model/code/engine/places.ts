import type { ParameterFacts } from '../../../php/facts';
import type { Node } from '../../../php/node';
import { originOf, type Place } from './state';

/** The variables of a routine or a closure, and the paths that start at them. */
export class Places {
  private readonly variables = new Map<string, Place>();

  /** `outer` are those of the code around an arrow function. */
  constructor(
    parameters: readonly ParameterFacts[],
    private readonly outer?: Places,
  ) {
    for (const parameter of parameters) this.variables.set(parameter.name, { current: { kind: 'entry', parameter } });
  }

  variable(name: string, at?: Node): Place {
    let place = this.variables.get(name);
    if (!place)
      this.variables.set(name, (place = this.outer?.variable(name, at) ?? { current: { kind: 'entry', at } }));
    if (place.current.kind === 'entry') place.current.at ??= at;
    return place;
  }

  capture(name: string, from: Places): void {
    this.variables.set(name, from.variable(name));
  }

  /**
   * A path belongs to the value that it starts from, so writing a variable forgets its paths at no cost.
   * Few paths are ever tested or written, and only those get a place.
   */
  of(node: Node, creates = false): Place | undefined {
    if (node.kind === 'variable') return this.variable(node.name, node);
    const holder = this.holderOf(node, creates);
    const origin = holder && originOf(holder.current);
    const step = origin && (creates || origin.paths) ? stepTo(node) : undefined;
    if (!origin || step === undefined) return undefined;
    let place = origin.paths?.get(step);
    if (!place && creates) (origin.paths ??= new Map()).set(step, (place = { current: { kind: 'entry', at: node } }));
    return place;
  }

  holderOf(node: Node, creates = false): Place | undefined {
    if (node.kind === 'staticProperty' || node.kind === 'staticCall') return this.variable('this');
    const isPath = node.kind === 'property' || node.kind === 'index' || node.kind === 'methodCall';
    return isPath ? this.of(node.target, creates) : undefined;
  }
}

/** The last step of a path, as text. A getter is taken to answer the same arguments in the same way. */
function stepTo(node: Node): string | undefined {
  switch (node.kind) {
    case 'property':
      return node.name ? `->${node.name}` : undefined;
    case 'staticProperty':
    case 'classConstant':
      return node.target.kind === 'className' ? `${node.target.name}::${node.name}` : undefined;
    case 'index':
      return node.key && listed('', [node.key]);
    case 'methodCall':
    case 'staticCall':
      return node.name ? listed(`->${node.name}`, node.args) : undefined;
    default:
      return undefined;
  }
}

function listed(prefix: string, values: readonly Node[]): string | undefined {
  const texts = values.map(spelling);
  return texts.includes(undefined) ? undefined : `${prefix}(${texts.join()})`;
}

function spelling(node: Node): string | undefined {
  if (node.kind === 'string' || node.kind === 'number') return `'${node.value}`;
  if (node.kind === 'variable' || node.kind === 'constant' || node.kind === 'className') return `$${node.name}`;
  if (node.kind === 'concat') return listed('.', node.parts);
  if (node.kind === 'unary') return listed(node.operator, [node.value]);
  const step = stepTo(node);
  return step !== undefined && 'target' in node ? listed(step, [node.target]) : undefined;
}
