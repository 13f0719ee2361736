import { countLeading } from '../../core/sorted';
import type { Span } from '../../core/source-text';
import { contains, forEachChild, type Node } from '../../php/node';
import type { ProjectFile } from '../../facts/project-file';
import { heldAbsentBy, isInFallbackFor, isInIdleFallback } from '../classes/required-objects';
import { enclosing, type Guard, guardsOf } from '../code/control';
import { definitionsOf, originsOf } from '../code/definitions';
import { valueWrittenTo } from '../code/overwritten-keys';
import { routineOf } from '../code/routine';
import { isLeftNull } from '../di/left-null';
import { shapeOf } from '../logic/expressions';
import type { Model } from '../model';
import { outcomeOnAnyPlatform } from './platform-tests';
import { isAlwaysObject } from './sure-objects';

/** Whether a place is behind a test with a fixed outcome, in an idle fallback, or in a `catch` of classes that do not exist. */
export function isInDeadBranch(node: Node, model: Model): boolean {
  const { file } = routineOf(node);
  const handler = enclosing(node, 'catch');
  const catchesNothing =
    handler !== undefined &&
    contains(handler.body, node) &&
    handler.types.every(({ name }) => isNoException(name, file, model));
  return (
    catchesNothing ||
    isInIdleFallback(node) ||
    isInFallbackFor(node, (tried) => isAlwaysObject(tried, model)) ||
    guardsOf(node).some((guard) => neverHolds(guard, model))
  );
}

/** A class of Magento's that the model lacks, and that has to exist for a place to run. */
export function absentClassGuarding(node: Node, { classes }: Model): string | undefined {
  return guardsOf(node).flatMap(({ condition, holds }) => {
    if (!holds || condition.kind !== 'functionCall' || !/^(class|interface)_exists$/.test(condition.name)) return [];
    const [asked] = condition.args;
    const named = asked?.kind === 'classConstant' && asked.name === 'class' ? asked.target : undefined;
    const name = asked?.kind === 'string' ? asked.value : named?.kind === 'className' ? named.name : '';
    return /^\\?Magento\\/.test(name) && !classes.get(name) ? name : [];
  })[0];
}

export function nodeAt(file: ProjectFile, offset: number, model: Model): Node | undefined {
  const place = { start: offset, end: offset + 1 };
  const { routines } = model.code(file);
  const routine = routines.find(({ method, body }) => method && contains(body, place)) ?? routines[0];
  return routine && contains(routine.body, place) ? innermostAt(routine.body, place) : undefined;
}

function innermostAt(root: Node, place: Span): Node {
  let inner: Node | undefined;
  const visit = (child: Node | undefined): void => {
    if (child && contains(child, place)) inner = child;
  };
  if (root.kind === 'block')
    visit(root.statements[countLeading(root.statements, ({ start }) => start <= place.start) - 1]);
  else forEachChild(root, visit);
  return inner ? innermostAt(inner, place) : root;
}

/** Outside a namespace nothing is known to be absent, but an exception of Magento's has lost its import there. */
function isNoException(name: string, file: ProjectFile, { classes }: Model): boolean {
  if (classes.exists(name) !== 'unknown') return classes.exists(name) === 'no';
  return file.kind === 'php' && !name.includes('\\') && classes.withShortName(name).length > 0;
}

function neverHolds({ condition, holds }: Guard, model: Model): boolean {
  if (outcomeOnAnyPlatform(condition) === !holds) return true;
  const absent = heldAbsentBy({ condition, holds });
  if (absent && isAlwaysObject(absent, model)) return true;
  const present = heldAbsentBy({ condition, holds: !holds });
  if (present && isLeftNull(present, model)) return true;
  if (condition.kind === 'construct' && condition.name === 'empty')
    return condition.args.some((value) => neverHolds({ condition: value, holds: !holds }, model));
  if (condition.kind === 'binary' && condition.operator === 'instanceof' && condition.right.kind === 'className')
    return (
      holds &&
      !/^(self|static|parent)$/i.test(condition.right.name) &&
      model.classes.exists(condition.right.name) === 'no'
    );
  if (condition.kind === 'binary' && /^(==|!=)=?$/.test(condition.operator)) {
    if (condition.right.kind === 'number' && isGroup(condition.left))
      return condition.operator.startsWith('=') === holds;
    const [left, right] = [condition.left, condition.right].map(fixedValueOf);
    return left !== undefined && left === right && condition.operator.startsWith('=') !== holds;
  }
  if (holds && condition.kind === 'construct' && condition.name === 'isset') return condition.args.some(isOfEmptyText);
  const value = fixedValueOf(condition) ?? '';
  return holds ? /^(false|null|0)$/.test(value) : /^(true|1)$/.test(value);
}

/** `$groups[$key]`, where the routine fills `$groups` only with arrays. No array equals a number. */
function isGroup(element: Node): boolean {
  const writes = element.kind === 'index' && element.target.kind === 'variable' ? definitionsOf(element.target) : [];
  const putsArray = ({ parent: slot }: Node): boolean => {
    const next = slot?.kind === 'index' ? slot.parent : undefined;
    if (next?.kind === 'index') return next.target === slot;
    return next?.kind === 'assign' && next.operator === '=' && next.value.kind === 'array';
  };
  const isEmpty = (value: Node): boolean => value.kind === 'array' && value.items.length === 0;
  return (
    writes.some(({ kind }) => kind === 'extended') &&
    writes.every((it) => (it.kind === 'assigned' ? isEmpty(it.value) : it.kind === 'extended' && putsArray(it.at)))
  );
}

function isOfEmptyText(element: Node): boolean {
  const writes = element.kind === 'index' && element.target.kind === 'variable' ? definitionsOf(element.target) : [];
  return (
    writes.length > 0 &&
    writes.every((it) => it.kind === 'assigned' && it.value.kind === 'string' && it.value.value === '')
  );
}

function fixedValueOf(node: Node): string | undefined {
  const [origin, other] = originsOf(valueWrittenTo(node) ?? node);
  if (!origin || other) return undefined;
  if (origin.kind === 'constant') return origin.name;
  if (origin.kind === 'number') return origin.value;
  return origin.kind === 'classConstant' || origin.kind === 'string' ? shapeOf(origin) : undefined;
}
