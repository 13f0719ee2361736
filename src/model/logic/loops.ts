import type { ProjectFile } from '../../facts/project-file';
import { contains, isArgument, isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { guardsOf, isConditional, loopsAround } from '../code/control';
import { definitionsOf, originsOf, writeAt } from '../code/definitions';
import { codeOf, type Routine, routineOf } from '../code/routine';
import { isQuiet } from '../values/sinks';
import { isRepeatable, quoted, shapeOf, type Slip, textOf } from './expressions';

type Loop = NodeOf<'loop'>;

/** The loop waits for another process, or for the clock. */
const WAITS = /^u?sleep$|^is(Running|Alive|Locked|Ready|Done|Finished|Terminated)$|^get\w*(Status|Time(stamp)?)$/;
const NAMES_ROWS = /(items|options|rows|list|results|lines|products|entries|records)$/i;

/** The loops and recursions of a file that never end, or that count wrongly. */
export function faultyLoopsIn(file: ProjectFile): Slip[] {
  const code = codeOf(file);
  return [
    ...code
      .nodes('loop')
      .map((loop) => fixedCondition(loop) ?? idleRound(loop) ?? sharedCounter(loop) ?? oneTooMany(loop)),
    ...code
      .nodes('foreach')
      .map(
        (loop) =>
          overwrittenVariable(loop) ??
          overwrittenParameter(loop) ??
          singleRound(loop) ??
          resetInEachRound(loop) ??
          replacedList(loop),
      ),
    ...code.routines.map(endlessRecursion),
  ].flatMap((slip) => slip ?? []);
}

function isExit(node: Node): boolean {
  return node.kind === 'return' || (node.kind === 'construct' && /^(break|throw|exit|goto|yield)$/.test(node.name));
}

function fixedCondition(loop: Loop): Slip | undefined {
  const { condition: at, body, setup } = loop;
  const parts = at ? subtree(at) : [];
  const names = parts.flatMap((node) => (node.kind === 'variable' ? node.name : []));
  const isLocal = parts.every(({ kind }) => /^(variable|number|string|constant|binary|functionCall)$/.test(kind));
  if (!at || names.length === 0 || !isLocal || !isRepeatable(at) || subtree(body).some(isExit)) return undefined;
  const mayChange = (use: Node): boolean =>
    use.parent?.kind === 'unary' ||
    (contains(loop, use) &&
      ![at, ...setup].some((part) => contains(part, use)) &&
      (writeAt(use) !== undefined ||
        isArgument(use) ||
        use.parent?.kind === 'index' ||
        use.parent?.kind === 'methodCall'));
  if (names.some((name) => routineOf(loop).variables(name).some(mayChange)) || textOf(at).includes('is_'))
    return undefined;
  if (parts.some(mayChangeElsewhere)) return undefined;
  return {
    at,
    message: `Nothing in the loop changes ${quoted(at)}, so once it starts it never ends. Advance the variable.`,
  };
}

/** A reference, or a counted value that may be a live object, such as the children of a DOM node. */
function mayChangeElsewhere(node: Node): boolean {
  if (node.kind !== 'variable') return false;
  const isCounted = calledName(node.parent) === 'count';
  return (
    (isCounted && originsOf(node).some(({ kind }) => kind === 'property' || kind === 'methodCall')) ||
    definitionsOf(node).some(
      (each) => each.kind === 'unknown' || (each.kind === 'parameter' && each.parameter.byReference),
    )
  );
}

/** A way through the body on which nothing happens. */
function idleRound(loop: Loop): Slip | undefined {
  const { condition: at, body, step } = loop;
  const canIdle = (block: NodeOf<'block'> | undefined): boolean =>
    (block?.statements ?? []).every(
      (node) => node.kind === 'if' && isRepeatable(node.condition) && (canIdle(node.then) || canIdle(node.else)),
    );
  if (!at || step.length > 0 || body.statements.length === 0 || !isRepeatable(at) || !canIdle(body)) return undefined;
  if ([...subtree(at), ...subtree(body)].some((node) => WAITS.test(calledName(node)))) return undefined;
  const tested = body.statements.flatMap((node) => (node.kind === 'if' ? subtree(node.condition) : []));
  // An earlier test of a value that the loop's condition lacks may have ruled that way out.
  const isTestedBefore = (node: Node): boolean =>
    node.kind === 'variable' &&
    !subtree(at).some((each) => isVariable(each, node.name)) &&
    guardsOf(loop)
      .flatMap(({ condition }) => subtree(condition))
      .flatMap((part) => (part.kind === 'variable' ? [part, ...originsOf(part).flatMap((each) => subtree(each))] : []))
      .some((each) => isVariable(each, node.name));
  if (tested.some(isTestedBefore)) return undefined;
  return {
    at,
    message:
      'One way through this loop changes nothing and does not leave it, so the loop then spins for ever. Add a `break` there.',
  };
}

function counterOf({ setup: [start] }: Loop): NodeOf<'variable'> | undefined {
  return start?.kind === 'assign' && start.target.kind === 'variable' ? start.target : undefined;
}

function sharedCounter(loop: Loop): Slip | undefined {
  const at = counterOf(loop);
  const isShared = at && loopsAround(loop).some((outer) => outer.kind === 'loop' && counterOf(outer)?.name === at.name);
  const [start] = loop.setup;
  // `for ($i = $i + 1; …)` goes on where the outer loop is.
  if (!isShared || start?.kind !== 'assign' || start.value.kind !== 'number') return undefined;
  return {
    at,
    message: `The outer loop counts with \`$${at.name}\` too, so it skips or repeats rounds. Use another variable here.`,
  };
}

function oneTooMany(loop: Loop): Slip | undefined {
  const { condition: at, body } = loop;
  const counter = counterOf(loop);
  if (!counter || at?.kind !== 'binary' || at.operator !== '<=' || !isVariable(at.left, counter.name)) return undefined;
  const [list] = at.right.kind === 'functionCall' && /^(count|sizeof|strlen)$/.test(at.right.name) ? at.right.args : [];
  if (!list || !/=\s*0$/.test(textOf(loop.setup[0] ?? at)) || subtree(body).some(isExit)) return undefined;
  const reads = subtree(body).filter(
    (node) => node.kind === 'index' && isVariable(node.key, counter.name) && shapeOf(node.target) === shapeOf(list),
  );
  const isGuarded = (read: Node): boolean =>
    isQuiet(read) || guardsOf(read).some(({ condition }) => contains(body, condition));
  const message = `The last round reads past the end of ${quoted(list)}, which raises a warning that Magento throws. Write \`<\`.`;
  return reads.length > 0 && !reads.some(isQuiet) && !reads.every(isGuarded) ? { at, message } : undefined;
}

/** The loop's variable is its own list, or that of a loop around it, and later code means the old one. */
function overwrittenVariable(loop: NodeOf<'foreach'>): Slip | undefined {
  const { source, key, value, body } = loop;
  const routine = routineOf(loop);
  if (value.kind === 'variable' && isVariable(source, value.name)) {
    const isMeantAsList = ({ parent }: Node): boolean =>
      key?.kind === 'variable' && parent?.kind === 'index' && isVariable(parent.key, key.name);
    const message = `\`$${value.name}\` is both the list and its item, so the loop's body no longer has the list. Give the item another name.`;
    const isLost = routine.variables(value.name).some((use) => contains(body, use) && isMeantAsList(use));
    return isLost ? { at: value, message } : undefined;
  }
  for (const at of [key, value]) {
    if (at?.kind !== 'variable') continue;
    const outer = loopsAround(loop).find(
      (each) => each.kind === 'foreach' && [each.key, each.value].some((own) => isVariable(own, at.name)),
    );
    // The next use decides: another loop or an assignment makes the name its own.
    const next = outer && routine.variables(at.name).find((use) => use.start > loop.end && contains(outer.body, use));
    if (!next || writeAt(next) || isQuiet(next)) continue;
    const writes = definitionsOf(next).map((write) => ('at' in write ? write.at : undefined));
    if (!writes.includes(at) || !writes.some((write) => write?.parent === outer)) continue;
    const { line } = routine.file.source.position(next.start);
    const message = `The outer loop uses \`$${at.name}\` too, so line ${line} gets the last value of this loop instead of its own. Use another variable here.`;
    return { at, message };
  }
  return undefined;
}

/** The loop's variable is a parameter, which the code after the loop still reads. */
function overwrittenParameter(loop: NodeOf<'foreach'>): Slip | undefined {
  const { source, value: at, body } = loop;
  // The items that it yields itself, such as its siblings, often answer as it would.
  if (at.kind !== 'variable' || subtree(source).some((node) => isVariable(node, at.name))) return undefined;
  const routine = routineOf(loop);
  const next = routine.variables(at.name).find(({ start }) => start > loop.end);
  if (!next || writeAt(next) || isQuiet(next)) return undefined;
  const definitions = definitionsOf(next);
  const isGiven = definitions.some((each) => each.kind === 'parameter' && !each.parameter.optional);
  if (!isGiven || !definitions.some((each) => 'at' in each && each.at === at)) return undefined;
  // A search leaves its find in the variable.
  if (subtree(body).some((node) => node.kind === 'construct' && node.name === 'break')) return undefined;
  const { line } = routine.file.source.position(next.start);
  const message = `This loop overwrites the parameter \`$${at.name}\`, so line ${line} gets the last item instead of what was passed. Use another variable here.`;
  return { at, message };
}

/** A search that gives up at the first item, since its `else` returns too. */
function singleRound({ body: { statements } }: NodeOf<'foreach'>): Slip | undefined {
  const [test, after] = statements;
  if (test?.kind !== 'if' || statements.length + (test.else?.statements.length ?? 0) !== 2) return undefined;
  const [found, at] = [test.then.statements.at(-1), after ?? test.else?.statements[0]];
  if (found?.kind !== 'return' || at?.kind !== 'return' || at.value?.kind !== 'constant') return undefined;
  const message =
    'Both outcomes of the test return, so the loop looks only at its first item. Move this `return` after the loop.';
  return { at, message };
}

/** The loop starts a list or a sum afresh and only adds to it, and the code after the loop reads it. */
function resetInEachRound(loop: NodeOf<'foreach'>): Slip | undefined {
  for (const at of loop.body.statements) {
    if (at.kind !== 'assign' || at.operator !== '=' || at.target.kind !== 'variable') continue;
    if (!/^(\[\]|array\(\)|0|''|"")$/.test(textOf(at.value))) continue;
    const uses = routineOf(loop).variables(at.target.name);
    const additions = uses.filter((use) => use !== at.target && contains(loop, use));
    const next = uses.find(({ start }) => start > loop.end);
    const isGathered = additions.length > 0 && additions.every((use) => use.start > at.end && isAddition(use));
    if (!isGathered || !next || writeAt(next) || subtree(loop.body).some(isExit)) continue;
    const message = `Each round starts \`$${at.target.name}\` afresh, so after the loop it holds only what the last one added. Move this before the loop.`;
    return { at, message };
  }
  return undefined;
}

/** A list that starts empty, and that each round replaces with its own row where `[]` was meant. */
function replacedList(loop: NodeOf<'foreach'>): Slip | undefined {
  for (const at of loop.body.statements) {
    if (at.kind !== 'assign' || at.operator !== '=' || at.target.kind !== 'variable') continue;
    const { name } = at.target;
    // Under another name it is often the one row of a collection that is filtered by its id.
    if (at.value.kind !== 'array' || at.value.items.length === 0 || !NAMES_ROWS.test(name)) continue;
    const uses = routineOf(loop).variables(name);
    const start = uses.findLast(({ end }) => end <= loop.start)?.parent;
    const next = uses.find((use) => use.start > loop.end);
    if (start?.kind !== 'assign' || start.value.kind !== 'array' || start.value.items.length > 0) continue;
    if (uses.some((use) => use !== at.target && contains(loop, use)) || subtree(loop.body).some(isExit)) continue;
    if (!next || writeAt(next) || next.parent?.kind === 'index') continue;
    const message = `Each round replaces \`$${name}\`, so after the loop it holds only the last row. Write \`$${name}[] =\` to add one.`;
    return { at, message };
  }
  return undefined;
}

/** `$a[] = …`, `$a += …` or `$a .= …`. */
function isAddition(use: Node): boolean {
  const { parent } = use;
  return parent?.kind === 'index'
    ? !parent.key
    : parent?.kind === 'assign' && parent.target === use && /^[+.]=$/.test(parent.operator);
}

function endlessRecursion(routine: Routine): Slip | undefined {
  const name = routine.method?.name;
  const at =
    routine.owner && routine.nodes('methodCall').find((call) => call.name === name && isVariable(call.target, 'this'));
  const isCallable = at?.args.some((each) => each.kind === 'spread' && !each.value);
  if (
    !at ||
    isCallable ||
    isConditional(at) ||
    subtree(routine.body).some((node) => isExit(node) && node.end <= at.start)
  )
    return undefined;
  return {
    at,
    message: `\`${name}()\` always calls itself, until PHP runs out of memory. Call the parent's method, or the one that was meant.`,
  };
}
