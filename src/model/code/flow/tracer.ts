import type { ParameterFacts } from '../../../php/facts';
import { isVariable, type Node, type NodeOf, ownPropertyName, subtree } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import type { Classes } from '../../classes/classes';
import { ownFilesOf } from '../../packages/ownership';
import { argumentNamed, type CallGraph, type MemberCall } from '../call-graph';
import { isUnreachable, returnsOf } from '../control';
import { originsOf } from '../definitions';
import { stateAt } from '../engine/graph';
import { originOf, type State, type StateOf } from '../engine/state';
import { ownPropertyWrites } from '../property-writes';
import { routineOf } from '../routine';
import { patternOf } from '../strings';
import type { Types } from '../types';
import { isChecked, isTestedAsText, survivalUnder } from './checks';
import { elementChosenAt, intoElementWrite, intoItem, itemsWanted, keysAfter, replacesElement } from './elements';
import { nameOf, snakeCase } from './field-names';
import { throughFunction, throughMethod } from './functions';
import { KeyedWrites, PLAIN_KEY } from './keyed-writes';
import { hasComputedElement, isGeneratedKeyOfRecord } from './lookups';
import { checkOfRequestRead } from './request-checks';
import { NOTHING, type Reach, Search, worstOf } from './search';
import { fieldIn, handlesInput, type Sources } from './sources';
import { ANY_KEY, type FlowPolicy, type Source, type Trail } from './trail';

const HARMLESS_TYPES = new Set(['int', 'float', 'bool', 'true', 'false', 'null', 'void', 'int[]', 'float[]']);

/** Finds what reaches values under one policy, along the flow engine's states. */
export class Tracer {
  private readonly search = new Search((trail, state) => (state ? this.inState(state, trail) : this.atNode(trail)));
  private readonly survives: (state: State) => boolean;
  private readonly keyedWrites: KeyedWrites;

  constructor(
    private readonly classes: Classes,
    private readonly types: Types,
    private readonly calls: CallGraph,
    private readonly sources: Sources,
    private readonly policy: FlowPolicy,
  ) {
    this.survives = survivalUnder(policy);
    this.keyedWrites = new KeyedWrites(this.survives);
  }

  readonly follow = (trail: Trail): Reach =>
    trail.node.kind === 'string' || trail.node.kind === 'number' ? NOTHING : this.search.ask(trail);

  private atNode(trail: Trail): Reach {
    if (this.policy.sanitises(trail.node) || isUnreachable(trail.node)) return NOTHING;
    const input = this.sources.input(trail);
    if (!input) return worstOf(this.behind(trail), 1);
    const check = input.kind === 'request' ? checkOfRequestRead(input.node, this.calls) : undefined;
    return check === 'before' ? NOTHING : this.found(check ? { ...input, doubt: 'checked' } : input, trail);
  }

  private found(source: Source, { muted }: Trail): Reach {
    return !muted && this.policy.accepts(source) ? { ...NOTHING, source } : NOTHING;
  }

  private behind(reached: Trail): Reach[] {
    const { node, keys } = reached;
    const { policy, follow } = this;
    const isText = node.kind === 'variable' && (reached.isText === true || isTestedAsText(node));
    const trail = { ...reached, muted: policy.mutes?.(node) ? true : reached.muted, isText: isText || undefined };
    const to = (nodes: readonly Node[], wanted = keys): Reach[] =>
      nodes.map((next) => follow({ ...trail, node: next, keys: wanted }));
    switch (node.kind) {
      case 'variable': {
        if (!policy.ignoresChecks && (isChecked(node) || isGeneratedKeyOfRecord(node, this.calls))) return [];
        if (!policy.ignoresChecks && hasComputedElement(node, keys[0])) return [];
        const reach = this.fromVariable(node, trail);
        const chosen = reach.source && elementChosenAt(node);
        return chosen ? to([chosen.array], [chosen.key, ...keys]) : [reach];
      }
      case 'property':
        return policy.ignoresOtherObjects && trail.frame?.isOnThis === false ? [] : this.fromProperty(node, trail);
      case 'index': {
        const state = stateAt(node);
        if (state && !this.survives(state)) return [];
        const holder = keys.length > 0 ? trail.holder : nameOf(node.target);
        return [follow({ ...trail, node: node.target, keys: [this.keyOf(node.key, trail), ...keys], holder })];
      }
      case 'array':
        if (reached.isText) return [];
        return itemsWanted(node, trail)
          .flatMap((item) => intoItem(item, trail, (key) => this.keyOf(key, trail)))
          .map(follow);
      case 'concat':
        return to(node.parts, []);
      case 'functionCall': {
        const values = patternOf(node).values.map((value) => value.node);
        return values[0] === node ? throughFunction(node, trail).map(follow) : to(values, []);
      }
      case 'methodCall':
      case 'staticCall':
        return this.fromCall(node, trail, { ...reached, isText: undefined });
      case 'ternary':
        return to([node.then ?? node.condition, node.else]);
      case 'binary':
        return node.operator === '??' ? to([node.left, node.right]) : [];
      case 'unary':
        return ['@', '(string)', '(array)'].includes(node.operator) ? to([node.value]) : [];
      case 'assign':
      case 'namedArgument':
        return to([node.value]);
      case 'switch':
        return to(node.cases.map(({ body }) => body));
      default:
        return [];
    }
  }

  private fromVariable(node: NodeOf<'variable'>, trail: Trail): Reach {
    const state = stateAt(node);
    const reach = state ? this.ask(trail, state) : NOTHING;
    // The answer for a parameter is shared, and names whichever read asked first.
    const { source } = reach;
    const isOwn = source?.kind === 'parameter' && isVariable(source.node, node.name) && reach.distance === 0;
    return isOwn ? { ...reach, source: { ...source, node } } : reach;
  }

  private ask(trail: Trail, state: State): Reach {
    if (!this.survives(state)) return NOTHING;
    return this.search.ask(trail, this.keyedWrites.lastFor(trail.keys[0] ?? ANY_KEY, originOf(state)));
  }

  private inState(state: State, trail: Trail): Reach {
    switch (state.kind) {
      case 'entry':
        return state.parameter ? this.fromParameter(state.parameter, trail) : NOTHING;
      case 'write':
        return this.fromWrite(state, trail);
      case 'join': {
        const reaches = state.inputs.map((input) => this.ask(trail, input));
        // Code that cleans an element on one path has usually seen that the others do not need it.
        const isReplaced = !state.isLoopHead && reaches.some((reach) => reach.isReplaced);
        const kept = reaches.filter((reach, position) => {
          const input = state.inputs[position] ?? state;
          return !isReplaced || reach.isReplaced === true || originOf(input) !== originOf(state.before);
        });
        const worst = worstOf(state.isLoopHead ? kept : kept.reverse());
        return isReplaced ? { ...worst, isReplaced } : worst;
      }
      default:
        return NOTHING;
    }
  }

  private fromWrite({ write, previous }: StateOf<'write'>, trail: Trail): Reach {
    if (write.kind === 'assigned') return worstOf([this.follow({ ...trail, node: write.value })]);
    if (write.kind === 'element') {
      const { parent } = write.at;
      const key = parent?.kind === 'pair' ? this.keyOf(parent.key, trail) : ANY_KEY;
      // Which item of a list a destructured variable takes is not tracked.
      if (parent?.kind === 'array') return NOTHING;
      return worstOf([this.follow({ ...trail, node: write.source, keys: [key, ...trail.keys], isText: undefined })]);
    }
    if (write.kind !== 'extended' || !previous) return NOTHING;
    if (write.operator === '.=')
      return worstOf([this.follow({ ...trail, node: write.value }), this.ask(trail, previous)]);
    if (write.operator !== '[]') return this.ask(trail, previous);
    if (trail.isText) return NOTHING;
    const written = keysAfter(write.at, (key) => this.keyOf(key, trail));
    const added = intoElementWrite(written, write.value, trail).map(this.follow);
    if (replacesElement(write.at, written, trail.keys)) return { ...worstOf(added), isReplaced: true };
    const earlier = this.ask(trail, previous);
    return added.length > 0 ? { ...worstOf([...added, earlier]), isReplaced: earlier.isReplaced } : earlier;
  }

  private fromParameter(parameter: ParameterFacts, trail: Trail): Reach {
    const { node, keys, holder, frame } = trail;
    const routine = routineOf(node);
    if (!routine.method?.parameters.includes(parameter) || isHarmless(splitType(parameter.type))) return NOTHING;
    if (frame) return { ...NOTHING, needs: [{ parameter, keys, holder }] };
    const field = fieldIn(keys);
    if (routine.method.name === 'prepareDataSource') return this.found({ kind: 'stored', node, field, holder }, trail);
    const given = this.calls
      .callersOf(routine)
      .filter((call) => this.policy.followsCaller?.(call) !== false)
      .flatMap((call) => argumentNamed(call, routine, parameter.name) ?? []);
    const reaches = given.map((argument) => this.follow({ ...trail, node: argument }));
    const isGivenLiterals = given.length > 0 && given.every(isLiteral);
    const isOpen = !routine.method.visibility && !routine.method.name.startsWith('__') && !isGivenLiterals;
    if (isOpen && !isHarmless(splitType(parameter.docType))) {
      const doubt = given.length > 0 && !given.map(routineOf).some(handlesInput) ? 'callers' : undefined;
      reaches.unshift(this.found({ kind: 'parameter', node, field: field || snakeCase(parameter.name), doubt }, trail));
    }
    return worstOf(reaches);
  }

  /** Any method of the class may have written the property. */
  private fromProperty(property: NodeOf<'property'>, trail: Trail): Reach[] {
    const name = ownPropertyName(property);
    const owner = name === undefined ? undefined : this.types.ownerOf(property);
    if (!owner || name === undefined) return [];
    const files = ownFilesOf(this.classes.ancestry(owner).lineage);
    return files
      .flatMap((file) => ownPropertyWrites(file, name))
      .filter(({ assignment }) => ['=', '.=', '??='].includes(assignment.operator))
      .flatMap(({ property: base, assignment: { value } }) => {
        const frame = trail.frame?.routine === routineOf(value) ? trail.frame : undefined;
        const written = keysAfter(base, (key) => this.keyOf(key, { ...trail, frame }));
        const isGiven = subtree(value)
          .flatMap((part) => originsOf(part))
          .some((part) => isParameter(part));
        return intoElementWrite(written, value, { ...trail, frame })
          .map(this.follow)
          .map(({ source, ...reach }): Reach => {
            const isOthers =
              source && isGiven && (source.kind === 'parameter' || !files.includes(routineOf(source.node).file));
            return { ...reach, source: isOthers ? { ...source, doubt: 'instance' } : source };
          });
      });
  }

  private fromCall(call: MemberCall, trail: Trail, caller: Trail): Reach[] {
    const routines = this.calls.targetsOf(call);
    if (routines.length === 0 || (call.name === 'getData' && call.kind === 'methodCall')) {
      const stored = call.kind === 'methodCall' ? this.sources.storedField(call, trail) : undefined;
      const passed = throughMethod(call, trail);
      // Without the store's key, a sender cannot choose what comes out of a cipher.
      const isForged = ({ source }: Reach): boolean => call.name === 'decrypt' && source?.kind === 'request';
      if (passed.length > 0 || !stored) return passed.map(this.follow).filter((reach) => !isForged(reach));
      return trail.muted || isHarmless(this.types.of(call)) ? [] : [this.found(stored, trail)];
    }
    return routines
      .filter(({ method }) => !isHarmless(splitType(method?.returns)))
      .flatMap((routine) => {
        const frame = this.sources.frames.enter(call, routine, trail.frame);
        const { source, distance, needs } = worstOf(
          returnsOf(routine.body, routine.nodes('return')).flatMap(({ value }) =>
            value ? this.follow({ ...trail, node: value, frame }) : [],
          ),
        );
        const given = needs.flatMap(({ parameter, keys, holder }) => {
          const node = argumentNamed(call, routine, parameter.name);
          return node ? this.follow({ ...caller, node, keys, holder }) : [];
        });
        return [{ source, distance, needs: [] }, worstOf(given, 2)];
      });
  }

  private keyOf(key: Node | undefined, { frame }: Trail): string {
    const text = key?.kind === 'number' ? key.value : key && this.sources.textOf(key, frame);
    return text && PLAIN_KEY.test(text) ? text : ANY_KEY;
  }
}

function isHarmless(type: readonly string[]): boolean {
  return type.length > 0 && type.every((name) => HARMLESS_TYPES.has(name));
}

function isParameter(node: Node): boolean {
  return (
    node.kind === 'variable' && (routineOf(node).method?.parameters.some(({ name }) => name === node.name) ?? false)
  );
}

function isLiteral(node: Node): boolean {
  return originsOf(node)
    .flatMap(subtree)
    .every(({ kind }) => ['string', 'number', 'array', 'pair', 'classConstant', 'className'].includes(kind));
}
