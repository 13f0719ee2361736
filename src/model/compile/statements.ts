import { type Call, isVariable, type Node, type NodeKind, type NodeOf } from '../../php/node';
import { splitType } from '../../php/type-names';
import { enclosing } from '../code/control';
import { type FileCode, routineOf } from '../code/routine';
import { type CompileFault, faultAt } from './fault';
import { TAKEN_VARIABLE } from './parameters';

const GENERATOR_TYPE = /^(generator|iterator|traversable|iterable|mixed|object)$/i;
const ISSET_OPERANDS: readonly NodeKind[] = ['variable', 'index', 'property', 'staticProperty', 'other'];

export function statementFaults(code: FileCode): CompileFault[] {
  const found: CompileFault[] = [];
  const check = <K extends NodeKind>(
    kind: K,
    faultOf: (node: NodeOf<K>) => string | undefined,
    since?: string,
  ): void => {
    for (const node of code.nodes(kind)) {
      const message = faultOf(node);
      if (message) found.push(faultAt(node, message, since));
    }
  };
  check('return', returnFault);
  check('construct', constructFault);
  check('assign', ({ target, operator }) =>
    isVariable(target, 'this') && operator !== '=' ? undefined : targetFault(target),
  );
  check('unary', ({ operator, value }) =>
    (operator === '++' || operator === '--') && !isVariable(value, 'this') ? targetFault(value) : undefined,
  );
  check('foreach', ({ key, value }) => targetFault(value) ?? (key && targetFault(key)));
  check('catch', ({ variable }) => variable && targetFault(variable));
  check('try', ({ catches, finally: last }) =>
    catches.length === 0 && !last ? '`try` has neither `catch` nor `finally`' : undefined,
  );
  check('switch', ({ cases, match }) =>
    cases.filter(({ tests }) => tests.length === 0).length > 1
      ? `a \`${match ? 'match' : 'switch'}\` has two \`default\` branches`
      : undefined,
  );
  check('index', (index) => (!index.key && isRead(index) ? '`[]` appends to an array, and cannot be read' : undefined));
  check('closure', captureFault);
  check('className', scopeFault, '8.0');
  for (const kind of ['functionCall', 'methodCall', 'staticCall', 'invoke', 'new'] as const) check(kind, argumentFault);
  return [...found, ...code.nodes('construct').flatMap((jump) => continuedSwitch(jump) ?? [])];
}

function returnFault(statement: NodeOf<'return'>): string | undefined {
  const routine = routineOf(statement);
  const closure = enclosing(statement, 'closure');
  const { returns } = closure ?? routine.method ?? {};
  if (!returns || closure?.arrow) return undefined;
  if (returns === 'void') return statement.value && 'a `void` function must not return a value';
  if (returns === 'never') return 'a `never` function must not return';
  const mayYield = statement.value ?? routine.nodes('construct').some(({ name }) => name === 'yield');
  return mayYield ? undefined : 'a function with a return type must return a value';
}

function constructFault(construct: NodeOf<'construct'>): string | undefined {
  const { name, args } = construct;
  switch (name) {
    case 'isset':
    case 'unset':
      if (args.some(isCall)) return `\`${name}()\` cannot take the result of a call`;
      if (name === 'unset') return args.some(isThis) ? '`$this` cannot be unset' : undefined;
      return args.every(({ kind }) => ISSET_OPERANDS.includes(kind)) ? undefined : '`isset()` takes only variables';
    case 'global':
    case 'static':
      return args.some(isThis) ? `\`$this\` cannot be \`${name}\`` : undefined;
    case 'break':
    case 'continue':
      return jumpFault(construct);
    case 'yield':
      return yieldFault(construct);
    default:
      return undefined;
  }
}

/** What `break` and `continue` count, innermost first. */
function jumpTargetsOf(jump: Node): Node[] {
  const targets: Node[] = [];
  for (let outer = jump.parent; outer && outer.kind !== 'closure'; outer = outer.parent)
    if (outer.kind === 'loop' || outer.kind === 'foreach' || outer.kind === 'switch') targets.push(outer);
  return targets;
}

function continuedSwitch(jump: NodeOf<'construct'>): CompileFault | undefined {
  if (jump.name !== 'continue') return undefined;
  const [operand] = jump.args;
  const levels = operand ? Number(operand.kind === 'number' && operand.value) : 1;
  const targets = jumpTargetsOf(jump);
  if (targets[levels - 1]?.kind !== 'switch') return undefined;
  const loop = targets.findIndex((target, position) => position >= levels && target.kind !== 'switch');
  const same = `Write \`break${levels > 1 ? ` ${levels}` : ''}\`, which does the same`;
  const advice = loop < 0 ? `${same}.` : `${same}, or \`continue ${loop + 1}\` for the loop's next round.`;
  return { ...faultAt(jump, '`continue` targets a `switch`', '7.3'), tolerated: { as: 'warning', advice } };
}

function jumpFault(jump: NodeOf<'construct'>): string | undefined {
  const depth = jumpTargetsOf(jump).length;
  if (depth === 0) return `\`${jump.name}\` is not in a loop or a \`switch\``;
  const [operand] = jump.args;
  const levels = operand ? Number(operand.kind === 'number' && operand.value) : 1;
  if (levels < 1) return `\`${jump.name}\` takes only a positive number`;
  return levels > depth ? `\`${jump.name} ${levels}\` leaves more loops than there are` : undefined;
}

function yieldFault(construct: NodeOf<'construct'>): string | undefined {
  const { method, owner } = routineOf(construct);
  const signature = enclosing(construct, 'closure') ?? method;
  // The code of a class outside its methods is that of property hooks.
  if (!signature) return owner ? undefined : '`yield` is not in a function';
  const types = splitType(signature.returns);
  return types.length === 0 || types.some((name) => GENERATOR_TYPE.test(name))
    ? undefined
    : `a function that yields returns a \`Generator\`, not \`${signature.returns}\``;
}

function targetFault(target: Node): string | undefined {
  if (isThis(target)) return '`$this` cannot be assigned';
  if (isCall(target)) return 'the result of a call cannot be assigned';
  if (target.kind === 'array') {
    const keyed = target.items.filter(({ kind }) => kind === 'pair').length;
    if (keyed > 0 && keyed < target.items.length) return 'a list to assign to cannot mix entries with and without keys';
    return target.items.map((item) => targetFault(item.kind === 'pair' ? item.value : item)).find(Boolean);
  }
  for (
    let link: Node = target;
    link.kind === 'property' || link.kind === 'methodCall' || link.kind === 'index';
    link = link.target
  )
    if (link.kind !== 'index' && link.nullsafe) return 'what is reached through `?->` cannot be assigned';
  return undefined;
}

/** Only the places that cannot take a reference count. */
function isRead(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'index') return parent.key === node || isRead(parent);
  if (parent?.kind === 'assign') return parent.value === node;
  if (parent?.kind === 'construct') return ['echo', 'isset', 'empty', 'unset'].includes(parent.name);
  return parent !== undefined && ['binary', 'concat', 'ternary', 'if', 'block'].includes(parent.kind);
}

function captureFault({ uses, parameters }: NodeOf<'closure'>): string | undefined {
  const names = parameters.map(({ name }) => name);
  for (const use of uses) {
    const variable = use.kind === 'unary' ? use.value : use;
    if (variable.kind !== 'variable') continue;
    if (TAKEN_VARIABLE.test(variable.name))
      return `a closure cannot \`use\` \`$${variable.name}\`, which it has anyway`;
    if (names.includes(variable.name))
      return `a closure has \`$${variable.name}\` twice among its parameters and \`use\``;
    names.push(variable.name);
  }
  return undefined;
}

/** The top level of a file, a closure and a trait learn their class only when they run. */
function scopeFault(node: NodeOf<'className'>): string | undefined {
  const { name } = node;
  if (name !== 'self' && name !== 'static' && name !== 'parent') return undefined;
  const { owner, method } = routineOf(node);
  const isRefused = owner ? name === 'parent' && !owner.parent && owner.kind !== 'trait' : true;
  if (!method || !isRefused || enclosing(node, 'closure')) return undefined;
  return owner ? '`parent` is used in a class that has no parent' : `\`${name}\` is used outside a class`;
}

function argumentFault({ args }: Call): string | undefined {
  if (args.length < 2) return undefined;
  const names = new Set<string>();
  let isAfterSpread = false;
  for (const argument of args) {
    if (argument.kind === 'namedArgument') {
      if (names.has(argument.name)) return `the argument \`${argument.name}\` is named twice`;
      names.add(argument.name);
    } else if (names.size > 0) return 'an argument without a name follows a named one';
    else if (argument.kind === 'spread') isAfterSpread = true;
    else if (isAfterSpread) return 'a plain argument follows one that is unpacked with `...`';
  }
  return undefined;
}

function isThis(node: Node): boolean {
  return isVariable(node, 'this');
}

function isCall({ kind }: Node): boolean {
  return kind === 'functionCall' || kind === 'methodCall' || kind === 'staticCall';
}
