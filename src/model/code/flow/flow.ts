import { append } from '../../../core/collections';
import type { ParameterFacts } from '../../../php/facts';
import { contains, isVariable, type Node, type NodeOf, ownPropertyName, subtree } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import type { Classes } from '../../classes/classes';
import { argumentNamed, type CallGraph, type MemberCall } from '../call-graph';
import { enclosing, returnsOf } from '../control';
import { type Definition, definitionsOf, originsOf } from '../definitions';
import { codeOf, routineOf } from '../routine';
import { patternOf } from '../strings';
import type { Types } from '../types';
import { isChecked } from './checks';
import { nameOf, snakeCase } from './field-names';
import { throughFunction, throughMethod } from './functions';
import { fieldIn, type Sources } from './sources';
import { ANY_KEY, type FlowPolicy, type Source, type Trail } from './trail';

type Step = Trail | Source;

/** The search gives up beyond these, and then knows of no source. */
const MOST_STEPS = 400;
const DEEPEST_CALL = 5;
const MOST_CLIMBS = 3;
const LONGEST_PATH = 6;

const HARMLESS_TYPES = new Set(['int', 'float', 'bool', 'true', 'false', 'null', 'void', 'int[]', 'float[]']);
const RANK = ['parameter', 'stored', 'setting', 'request'];

/** Light data flow: follows a value back through variables, arrays, properties, strings and the user's own methods. */
export class Flow {
  constructor(
    private readonly classes: Classes,
    private readonly types: Types,
    private readonly calls: CallGraph,
    private readonly sources: Sources,
  ) {}

  /** The least trusted source that reaches a value without being sanitised. Undefined when none is known. */
  sourceOf(node: Node, policy: FlowPolicy): Source | undefined {
    const queue: Trail[] = [{ node, keys: [], climbs: 0 }];
    const visited = new Map<Node, Trail[]>();
    let worst: Source | undefined;
    for (const trail of queue) {
      if (visited.get(trail.node)?.some((other) => isSameSearch(other, trail))) continue;
      append(visited, trail.node, trail);
      if (trail.keys.length > LONGEST_PATH || policy.sanitises(trail.node)) continue;
      const input = this.sources.input(trail);
      for (const step of input ? [input] : this.stepsFrom(trail, policy)) {
        if (!('kind' in step)) {
          if (queue.length < MOST_STEPS) queue.push(step);
        } else if (!trail.muted && policy.accepts(step) && RANK.indexOf(step.kind) > RANK.indexOf(worst?.kind ?? ''))
          worst = step;
      }
      if (worst?.kind === 'request') break;
    }
    return worst;
  }

  private stepsFrom(reached: Trail, policy: FlowPolicy): Step[] {
    const { node, keys } = reached;
    const trail = policy.mutes?.(node) ? { ...reached, muted: true } : reached;
    const to = (...nodes: (Node | undefined)[]): Trail[] =>
      nodes.flatMap((next) => (next ? { ...trail, node: next } : []));
    switch (node.kind) {
      case 'variable':
        return node.name === 'this' || (!policy.ignoresChecks && isChecked(node))
          ? []
          : this.fromVariable(node, trail, policy);
      case 'property':
        return policy.ignoresOtherObjects && trail.frame && !isVariable(trail.frame.call.target, 'this')
          ? []
          : this.fromProperty(node, trail);
      case 'index':
        return [
          {
            ...trail,
            node: node.target,
            keys: [this.keyOf(node.key, trail), ...keys],
            holder: keys.length > 0 ? trail.holder : nameOf(node.target),
          },
        ];
      case 'array':
        return node.items.flatMap((item) => this.fromItem(item, trail));
      case 'concat':
        return node.parts.map((part) => ({ ...trail, node: part, keys: [] }));
      case 'functionCall': {
        const values = patternOf(node).values.map((value) => ({ ...trail, node: value.node, keys: [] }));
        return values[0]?.node === node ? throughFunction(node, trail) : values;
      }
      case 'methodCall':
      case 'staticCall':
        return this.fromCall(node, trail, reached);
      case 'ternary':
        return to(node.then ?? node.condition, node.else);
      case 'binary':
        return node.operator === '??' ? to(node.left, node.right) : [];
      case 'unary':
        return ['@', '(string)', '(array)'].includes(node.operator) ? to(node.value) : [];
      case 'assign':
      case 'namedArgument':
        return to(node.value);
      case 'switch':
        return to(...node.cases.map(({ body }) => body));
      default:
        return [];
    }
  }

  private fromItem(item: Node, trail: Trail): Trail[] {
    const [wanted = ANY_KEY, ...keys] = trail.keys;
    if (item.kind !== 'pair') return wanted === ANY_KEY || /^\d+$/.test(wanted) ? [{ ...trail, node: item, keys }] : [];
    return wanted === ANY_KEY || wanted === this.keyOf(item.key, trail) ? [{ ...trail, node: item.value, keys }] : [];
  }

  private fromVariable(variable: NodeOf<'variable'>, trail: Trail, policy: FlowPolicy): Step[] {
    const steps: Step[] = [];
    for (const definition of definitionsOf(variable)) {
      if (definition.kind === 'extended' && definition.operator === '[]') {
        const written = this.writtenKeys(definition.at, trail);
        steps.push(...this.fromElementWrite(written, definition.value, trail));
        if (replacesElement(definition.at, written, trail.keys)) break;
      } else steps.push(...this.fromDefinition(definition, trail, policy));
    }
    return isRewrittenByReference(variable) ? [] : steps;
  }

  private fromDefinition(definition: Definition, trail: Trail, policy: FlowPolicy): Step[] {
    switch (definition.kind) {
      case 'assigned':
        return [{ ...trail, node: definition.value }];
      case 'extended':
        return definition.operator === '.=' ? [{ ...trail, node: definition.value }] : [];
      case 'element': {
        const { parent } = definition.at;
        const key = parent?.kind === 'pair' ? this.keyOf(parent.key, trail) : ANY_KEY;
        // Which item of a list a destructured variable takes is not tracked.
        return parent?.kind === 'array' ? [] : [{ ...trail, node: definition.source, keys: [key, ...trail.keys] }];
      }
      case 'parameter':
        return this.fromParameter(definition.parameter, trail, policy);
      default:
        return [];
    }
  }

  private fromParameter(parameter: ParameterFacts, trail: Trail, policy: FlowPolicy): Step[] {
    const { node, keys, holder, frame, climbs } = trail;
    const routine = routineOf(node);
    if (!routine.method?.parameters.includes(parameter) || isHarmless(splitType(parameter.type))) return [];
    if (frame) {
      const argument = argumentNamed(frame.call, routine, parameter.name);
      return argument ? [{ ...frame.caller, node: argument, keys, holder }] : [];
    }
    const field = fieldIn(keys);
    if (routine.method.name === 'prepareDataSource') return [{ kind: 'stored', node, field, holder }];
    const callers = climbs < MOST_CLIMBS ? this.calls.callersOf(routine) : [];
    const steps = callers.flatMap((call): Step[] => {
      const argument =
        policy.followsCaller?.(call) === false ? undefined : argumentNamed(call, routine, parameter.name);
      return argument ? [{ ...trail, node: argument, climbs: climbs + 1 }] : [];
    });
    const isGivenLiterals = steps.length > 0 && steps.every((step) => isLiteral(step.node));
    const isOpen = !routine.method.visibility && !routine.method.name.startsWith('__') && !isGivenLiterals;
    return isOpen && !isHarmless(splitType(parameter.docType))
      ? [...steps, { kind: 'parameter', node, field: field || snakeCase(parameter.name) }]
      : steps;
  }

  /** Any method of the class may have written the property. */
  private fromProperty(property: NodeOf<'property'>, trail: Trail): Trail[] {
    const name = ownPropertyName(property);
    const owner = name === undefined ? undefined : this.types.ownerOf(property);
    if (!owner) return [];
    return this.classes
      .ancestry(owner)
      .lineage.flatMap(({ file }) => (file?.role === 'project' ? codeOf(file).nodes('assign') : []))
      .flatMap(({ target, operator, value }) => {
        let base = target;
        while (base.kind === 'index') base = base.target;
        if (ownPropertyName(base) !== name || !['=', '.=', '??='].includes(operator)) return [];
        const frame = trail.frame?.routine === routineOf(value) ? trail.frame : undefined;
        return this.fromElementWrite(this.writtenKeys(base, trail), value, { ...trail, frame });
      });
  }

  private fromCall(call: MemberCall, trail: Trail, caller: Trail): Step[] {
    const depth = (trail.frame?.depth ?? 0) + 1;
    const routines = this.calls.targetsOf(call);
    if (routines.length === 0 || (call.name === 'getData' && call.kind === 'methodCall')) {
      const stored = call.kind === 'methodCall' ? this.sources.storedField(call, trail) : undefined;
      const passed = throughMethod(call, trail);
      if (passed.length > 0 || !stored) return passed;
      return trail.muted || isHarmless(this.types.of(call)) ? [] : [stored];
    }
    return routines
      .filter(({ method }) => depth <= DEEPEST_CALL && !isHarmless(splitType(method?.returns)))
      .flatMap((routine) => {
        const frame = { call, routine, caller, depth };
        return returnsOf(routine.body, routine.nodes('return')).flatMap(({ value }) =>
          value ? { ...trail, node: value, frame } : [],
        );
      });
  }

  private fromElementWrite(written: readonly string[], value: Node, trail: Trail): Trail[] {
    const matches = written.every(
      (key, position) => [key, ANY_KEY, undefined].includes(trail.keys[position]) || key === ANY_KEY,
    );
    return matches ? [{ ...trail, node: value, keys: trail.keys.slice(written.length) }] : [];
  }

  private writtenKeys(base: Node, trail: Trail): string[] {
    const { parent } = base;
    return parent?.kind === 'index' && parent.target === base
      ? [this.keyOf(parent.key, trail), ...this.writtenKeys(parent, trail)]
      : [];
  }

  private keyOf(key: Node | undefined, { frame }: Trail): string {
    const text = key && this.sources.textOf(key, frame);
    return text && /^[\w./-]+$/.test(text) ? text : ANY_KEY;
  }
}

function isHarmless(type: readonly string[]): boolean {
  return type.length > 0 && type.every((name) => HARMLESS_TYPES.has(name));
}

function isLiteral(node: Node): boolean {
  return originsOf(node)
    .flatMap(subtree)
    .every(({ kind }) => ['string', 'number', 'array', 'pair', 'classConstant', 'className'].includes(kind));
}

function isSameSearch(a: Trail, b: Trail): boolean {
  return (
    a.frame?.call === b.frame?.call &&
    a.frame?.caller.frame === b.frame?.caller.frame &&
    a.muted === b.muted &&
    a.keys.join() === b.keys.join()
  );
}

/** The write sets the very element that is wanted, or each element in turn, so what was there before is gone. */
function replacesElement(array: Node, written: readonly string[], wanted: readonly string[]): boolean {
  if (!written.includes(ANY_KEY)) return written.every((key, position) => key === wanted[position]);
  const loop = enclosing(array, 'foreach');
  return array.kind === 'variable' && isVariable(loop?.source, array.name);
}

/** As in `foreach ($ids as &$id)`, which is how a list is cleaned in place. */
function isRewrittenByReference(read: NodeOf<'variable'>): boolean {
  return routineOf(read)
    .variables(read.name)
    .some(
      ({ parent: loop, end }) =>
        loop?.kind === 'foreach' && loop.value.kind === 'unary' && end < read.start && !contains(loop, read),
    );
}
