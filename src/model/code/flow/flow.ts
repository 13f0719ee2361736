import { memoizeWeakly } from '../../../core/collections';
import type { Node } from '../../../php/node';
import type { Classes } from '../../classes/classes';
import type { CallGraph } from '../call-graph';
import type { Types } from '../types';
import type { Sources } from './sources';
import { Tracer } from './tracer';
import type { FlowPolicy, Source } from './trail';

/** Taint tracking: follows a value back through variables, arrays, properties, strings and the user's own methods. */
export class Flow {
  private readonly tracerFor = memoizeWeakly(
    (policy: FlowPolicy) => new Tracer(this.classes, this.types, this.calls, this.sources, policy),
  );

  constructor(
    private readonly classes: Classes,
    private readonly types: Types,
    private readonly calls: CallGraph,
    private readonly sources: Sources,
  ) {}

  /**
   * The least trusted source that reaches a value without being sanitised. Undefined when none is known.
   * Answers are kept for each policy object, so use one for all sinks of a kind.
   */
  sourceOf(node: Node, policy: FlowPolicy): Source | undefined {
    return this.tracerFor(policy).follow({ node, keys: [] }).source;
  }
}
