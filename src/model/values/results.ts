import { contains, isNull, type Node, type NodeOf, subtree } from '../../php/node';
import type { MemberCall } from '../code/call-graph';
import { alwaysExits, enclosing, guardsOf } from '../code/control';
import { graphOf } from '../code/engine/graph';
import type { Routine } from '../code/routine';
import { shapeOf } from '../logic/expressions';
import { type Absence, type Cause, stepAt } from './cause';
import { canCatch } from './likelihood/conditions';
import { isOnlyResult, occasionOfReturn, whenOf } from './likelihood/occasions';

export function isGenerator(routine: Routine): boolean {
  return routine.nodes('construct').some((node) => node.name === 'yield' && !enclosing(node, 'closure'));
}

/** Only where that is plain: a `switch` or a row of tests may cover every case, and a loop or a call may never end. */
export function reachesItsEnd(routine: Routine, mayNotReturn: (call: MemberCall) => boolean): boolean {
  const isOpen = (node: Node | undefined): boolean => {
    if (alwaysExits(node)) return false;
    switch (node?.kind) {
      case 'block':
        return !endsInTestsOfType(node) && !endsInRethrow(node) && isOpen(node.statements.at(-1));
      case 'if':
        return isOpen(node.then) || isOpen(oppositeBranchOf(node) ?? node.else);
      case 'try':
        return [node.body, ...node.catches.filter(canCatch).map(({ body }) => body)].some(isOpen);
      case 'methodCall':
      case 'staticCall':
        return !mayNotReturn(node);
      default:
        return !node || !['switch', 'loop', 'invoke', 'functionCall', 'construct'].includes(node.kind);
    }
  };
  return !graphOf(routine).hasGoto && isOpen(routine.body);
}

/** What one `return` adds to its method's summary. */
export function asResult(absence: Absence, statement: NodeOf<'return'>, { method }: Routine): Absence {
  if (absence.causes.length === 0) return absence;
  const names = new Set(method?.parameters.map(({ name }) => name));
  const conditions = decisiveConditions(statement);
  const isParameter = (node: Node): boolean => node.kind === 'variable' && names.has(node.name);
  // "Nothing in, nothing out", a flag, or the default of a choice: the caller knows what it passes.
  const isUpToCaller =
    conditions.some((condition) => isParameter(testedBy(condition))) || statement.parent?.parent?.kind === 'case';
  const causes = absence.causes.flatMap((cause): Cause | [] => {
    const isOwn =
      cause.kind === 'literal' && cause.source?.kind !== 'methodCall' && cause.source?.kind !== 'staticCall';
    if (isUpToCaller && (isOwn || cause.kind === 'parameter')) return [];
    const isHere = cause.step.at === statement || cause.step.at === statement.value;
    const occasion = isOwn ? occasionOfReturn(statement, cause.fork) : cause.occasion;
    const when = isOnlyResult(statement) ? '' : whenOf(occasion);
    return {
      ...cause,
      reason: isOwn ? `\`${method?.name}()\` can return ${cause.value}${when}` : cause.reason,
      step: isHere ? cause.step : stepAt(statement, `\`${method?.name}()\` returns it.`, cause.step),
      isMiss: isOwn ? names.size > 0 && !enclosing(statement, 'catch') : cause.isMiss,
      occasion,
      source: undefined,
      fork: undefined,
    };
  });
  return { causes, isPartial: absence.isPartial || causes.length < absence.causes.length };
}

/** The parts of the nearest condition that leads to a statement, and of one that chooses its value. */
function decisiveConditions(statement: NodeOf<'return'>): Node[] {
  const [nearest] = guardsOf(statement);
  let whole = nearest?.condition;
  while (whole?.parent?.kind === 'binary' || whole?.parent?.kind === 'unary') whole = whole.parent;
  const chosen = statement.value?.kind === 'ternary' ? statement.value.condition : undefined;
  const isPart = (root: Node, node: Node): boolean =>
    node === root ||
    (node.parent?.kind === 'binary' && /^(&&|\|\|)$/.test(node.parent.operator) && contains(root, node));
  return [whole, chosen].flatMap((root) => (root ? subtree(root).filter((node) => isPart(root, node)) : []));
}

/** The `$x` in `!$x`, `empty($x)`, `$x === null` and the like. */
function testedBy(condition: Node): Node {
  if (condition.kind === 'unary') return testedBy(condition.value);
  if (condition.kind === 'binary' && condition.operator !== '&&' && condition.operator !== '||')
    return isNull(condition.left) ? condition.right : condition.left;
  const isTest =
    condition.kind === 'construct' || (condition.kind === 'functionCall' && condition.name.startsWith('is_'));
  return (isTest && condition.args[0]) || condition;
}

/** Tests with `instanceof` may cover every class that can arrive. */
function endsInTestsOfType({ statements }: NodeOf<'block'>): boolean {
  const last = statements.at(-1);
  return (
    last?.kind === 'if' &&
    last.condition.kind === 'binary' &&
    last.condition.operator === 'instanceof' &&
    (last.else !== undefined || statements.at(-2)?.kind === 'if')
  );
}

/** The `catch` blocks note what failed, and a test after them throws it. */
function endsInRethrow({ statements }: NodeOf<'block'>): boolean {
  const last = statements.at(-1);
  return last?.kind === 'if' && alwaysExits(last.then, true) && statements.some(({ kind }) => kind === 'try');
}

const OPPOSITES: Readonly<Record<string, string>> = { '==': '!=', '!=': '==', '===': '!==', '!==': '===' };

/** The `elseif ($a == $b)` after `if ($a != $b)`, which is as good as an `else`. */
function oppositeBranchOf({ condition, else: rest }: NodeOf<'if'>): Node | undefined {
  const [next, other] = rest?.statements ?? [];
  if (other || next?.kind !== 'if' || condition.kind !== 'binary') return undefined;
  const operator = OPPOSITES[condition.operator];
  return operator && shapeOf({ ...condition, operator }) === shapeOf(next.condition) ? next.then : undefined;
}
