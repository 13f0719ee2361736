import { type Call, forEachChild, isVariable, type Node, type NodeOf } from '../../../php/node';
import { walkClosure, walkConstruct } from './constructs';
import { originOf, type Place, type State } from './state';
import { walkForeach, walkIf, walkLoop, walkSwitch, walkTry } from './statements';
import { EXAMINED, isTest, lessonsOf, lessonsOfFallback, USED } from './tests';
import { type Outcomes, Walk } from './walk';
import { writeAt } from './writes';

/** The one pass over a routine. It visits each node once, in the order in which PHP runs them. */
export class Pass extends Walk {
  /** Inside `isset()` and the like, where a missing object is no fault. */
  private isQuiet = false;

  block(block: NodeOf<'block'>): void {
    if (this.guards) this.graph.guards.set(block, this.guards);
    const { targets, throws, farthestJump, guards } = this;
    const wasLive = this.isLive;
    let isLive = true;
    this.farthestJump = Infinity;
    for (const statement of block.statements) {
      // Dead code gets states too, but nothing that it does reaches the living.
      if (!isLive) {
        this.graph.unreachable.add(statement);
        [this.targets, this.throws] = [[], undefined];
      }
      if (this.guards && this.guards !== guards) this.graph.guards.set(statement, this.guards);
      const jumpSoFar: number = this.farthestJump;
      this.farthestJump = Infinity;
      this.isLive = true;
      this.node(statement);
      this.noteExit(statement);
      this.farthestJump = Math.min(jumpSoFar, this.farthestJump);
      isLive &&= this.isLive;
    }
    [this.targets, this.throws, this.isLive] = [targets, throws, isLive];
    this.noteExit(block);
    this.isLive &&= wasLive;
    this.farthestJump = Math.min(farthestJump, this.farthestJump);
  }

  node(node: Node): void {
    switch (node.kind) {
      case 'variable':
        return this.read(node);
      case 'property':
      case 'index':
      case 'staticProperty':
        forEachChild(node, this.visit);
        return this.read(node);
      case 'methodCall':
      case 'staticCall':
      case 'functionCall':
      case 'invoke':
      case 'new':
        return isTest(node) ? this.verdict(node) : this.call(node);
      case 'assign':
        return this.assignment(node);
      case 'binary':
        if (node.operator === '??') return this.fallback(node, node.left, () => this.node(node.right));
        return isTest(node) ? this.verdict(node) : forEachChild(node, this.visit);
      case 'unary':
        if (node.operator === '&') return this.assign(node.value);
        if (isTest(node)) return this.verdict(node);
        this.node(node.value);
        return node.operator === '++' || node.operator === '--' ? this.pass(node.value, node) : undefined;
      case 'ternary':
        return this.ternary(node);
      case 'construct':
        return isTest(node) ? this.verdict(node) : walkConstruct(this, node);
      case 'closure':
        return walkClosure(this, node);
      case 'return':
        if (node.value) this.node(node.value);
        // A `finally` block is reached from here too.
        this.mayThrow();
        this.isLive = false;
        return;
      case 'block':
        return this.block(node);
      case 'if':
        return walkIf(this, node);
      case 'switch':
        return walkSwitch(this, node);
      case 'loop':
        return walkLoop(this, node);
      case 'foreach':
        return walkForeach(this, node);
      case 'try':
        return walkTry(this, node);
      default:
        return forEachChild(node, this.visit);
    }
  }

  condition(node: Node): Outcomes {
    if (node.kind === 'unary' && node.operator === '!') {
      const { yes, no } = this.condition(node.value);
      return { yes: no, no: yes };
    }
    if (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||')) {
      const [goesOn, stops] = node.operator === '&&' ? (['yes', 'no'] as const) : (['no', 'yes'] as const);
      const start = this.journal.here;
      const outcomes = this.condition(node.left);
      this.resume(start, outcomes[goesOn], node.left);
      this.guarded(node.right, node.left, goesOn === 'yes', () => {
        const right = this.condition(node.right);
        outcomes[goesOn] = right[goesOn];
        outcomes[stops].push(...right[stops]);
      });
      return outcomes;
    }
    if ((node.kind === 'constant' && node.name === 'true') || (node.kind === 'number' && node.value === '1'))
      return { yes: this.reached(), no: [] };
    if (node.kind === 'construct' && isTest(node)) this.quietly(node.args);
    else if (isTest(node)) forEachChild(node, this.operand);
    else this.node(node);
    return this.fork(lessonsOf(node, true), lessonsOf(node, false));
  }

  assign(target: Node): void {
    if (target.kind === 'array') return target.items.forEach((item) => this.assign(item));
    if (target.kind === 'unary') return this.assign(target.value);
    if (target.kind === 'pair' || target.kind === 'index') {
      if (target.key) this.node(target.key);
      return this.assign(target.kind === 'pair' ? target.value : target.target);
    }
    this.node(target);
    const isStorage = target.kind === 'variable' || target.kind === 'property' || target.kind === 'staticProperty';
    const place = isStorage && !isVariable(target, 'this') ? this.places.of(target, true) : undefined;
    if (!place) return;
    const holder = this.places.holderOf(target);
    if (holder) place.written ??= { after: originOf(holder.current).lastCall };
    this.write(place, writeAt(target) ?? { kind: 'unknown', at: target });
  }

  private readonly visit = (node: Node): void => this.node(node);

  /** The test that a comparison holds, as in `empty($x) === false`, is judged with that comparison. */
  private readonly operand = (node: Node): void => {
    if (node.kind === 'construct' && isTest(node)) this.quietly(node.args);
    else this.node(node);
  };

  private noteExit(node: Node): void {
    if (!this.isLive) this.graph.exits.set(node, this.farthestJump < this.targets.length ? 'jump' : 'leave');
  }

  private read(node: Node): void {
    const place = isVariable(node, 'this') ? undefined : this.places.of(node);
    if (!place) return;
    const holder = place.written && this.places.holderOf(node);
    const by = holder && originOf(holder.current).lastCall;
    const previous = place.current;
    const isStale = by && by !== place.written?.after;
    this.graph.states.set(
      node,
      isStale ? { kind: 'passed', origin: originOf(previous), previous, at: node, by } : previous,
    );
  }

  private call(call: Call): void {
    const target = call.kind === 'functionCall' ? undefined : call.target;
    if (target) this.node(target);
    const isNullsafe = call.kind === 'methodCall' && call.nullsafe;
    if (target && call.kind === 'methodCall' && !isNullsafe && !this.isQuiet) this.use(target);
    if ('dynamic' in call && call.dynamic) this.node(call.dynamic);
    if (target && isNullsafe && call.args.length > 0) {
      const start = this.journal.here;
      const { yes, no } = this.fork(lessonsOfFallback(target, true), []);
      this.resume(start, yes, call);
      call.args.forEach(this.visit);
      this.resume(start, [...this.reached(), ...no], call);
    } else call.args.forEach(this.visit);
    this.read(call);
    for (const argument of call.args) {
      let value = argument.kind === 'namedArgument' ? argument.value : argument;
      while (value.kind === 'index') value = value.target;
      if (value.kind !== 'variable' && value.kind !== 'property') continue;
      this.disturb(this.places.of(value), call);
      if (!isVariable(value, 'this')) this.pass(value, call);
    }
    this.disturb(this.places.holderOf(call), call);
    this.mayThrow();
  }

  private use(subject: Node): void {
    const state = this.graph.states.get(subject);
    if (state && !(state.kind === 'tested' && state.test === USED)) this.learn([{ subject, test: USED, holds: true }]);
  }

  private assignment(node: NodeOf<'assign'>): void {
    const run = (): void => {
      this.node(node.value);
      this.assign(node.target);
    };
    if (node.operator === '??=') this.fallback(node, node.target, run);
    else run();
  }

  private fallback(node: Node, value: Node, otherwise: () => void): void {
    this.quietly([value]);
    const start = this.journal.here;
    const { yes } = this.fork(lessonsOfFallback(value, true), lessonsOfFallback(value, false));
    otherwise();
    this.resume(start, [...yes, ...this.reached()], node);
  }

  private ternary(node: NodeOf<'ternary'>): void {
    const start = this.journal.here;
    const { yes, no } = this.condition(node.condition);
    this.resume(start, yes, node.condition);
    const ends = node.then ? this.guarded(node.then, node.condition, true) : this.reached();
    this.resume(start, no, node.condition);
    this.resume(start, [...ends, ...this.guarded(node.else, node.condition, false)], node);
  }

  /** A test whose result is kept or passed on. What is done with it later is not followed. */
  private verdict(node: Node): void {
    const start = this.journal.here;
    const { yes, no } = this.condition(node);
    const tested = new Map<Place, State>();
    this.journal.moveTo(start);
    for (const point of [...yes, ...no]) this.journal.moveTo(point, tested);
    this.resume(start, [...yes, ...no], node);
    if (node.parent?.kind === 'block') return;
    for (const place of tested.keys()) {
      const previous = place.current;
      const origin = originOf(previous);
      this.journal.set(place, { kind: 'tested', origin, previous, at: node, test: EXAMINED, holds: true });
    }
  }

  private quietly(nodes: readonly Node[]): void {
    const { isQuiet } = this;
    this.isQuiet = true;
    nodes.forEach(this.visit);
    this.isQuiet = isQuiet;
  }
}
