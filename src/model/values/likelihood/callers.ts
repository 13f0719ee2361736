// What the callers of a method have seen to before they call it.
import type { Node, NodeOf } from '../../../php/node';
import { alwaysPrecedes, guardsOf } from '../../code/control';
import { originsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { isOwnFile } from '../../packages/ownership';
import { nodeAt } from '../../usage/dead-branches';
import { type Cause, stepsOf } from '../cause';
import { partsOf } from './conditions';
import { hasWayIn } from './ways-in';

/** Too many objects have these for the name to tell what is asked. */
const SAYS_NOTHING = /^(get(Entity)?Id|getData|getValue|getSize|count|create|getRequest|getStore|getOrder|getQuote)$/;

/** Every way to a place passes a test that asks what this condition asks. */
export function isAskedOnEveryWay(condition: Node, place: Node, model: Model): boolean {
  const asked = questionsIn(partsOf(condition));
  if (asked.length === 0 || model.calls.allCallersOf(routineOf(place)).length === 0) return false;
  const isRepeated = (other: Node): boolean =>
    routineOf(other) !== routineOf(place) && questionsIn(partsOf(other)).some((each) => asked.includes(each));
  // A search that gives up finds no way either.
  return !hasWayIn(place, { condition: isRepeated }, model) && hasWayIn(place, { condition: () => false }, model);
}

/** A method gives its null under a test that the callers have made before. */
export function isExcludedByCallers(cause: Cause, use: Node, model: Model): boolean {
  const [first] = stepsOf(cause);
  if (cause.kind !== 'literal' || !first || !isOwnFile(first.file, model) || !first.file.facts.php) return false;
  const origin = nodeAt(first.file, first.at.start, model);
  const [guard] = origin ? guardsOf(origin, 1) : [];
  return guard !== undefined && isAskedOnEveryWay(guard.condition, use, model);
}

/** Makes a test of whether a caller has by then called a method on the result of the same getter, and so failed first. */
export function hasUsedSame(source: Node | undefined): (call: Node) => boolean {
  if (source?.kind !== 'methodCall' || source.args.length > 0) return () => false;
  const isSame = (origin: Node): boolean => origin.kind === 'methodCall' && questionOf(origin) === questionOf(source);
  return (call) =>
    routineOf(call) !== routineOf(source) &&
    routineOf(call).nodes('methodCall').some(isSame) &&
    routineOf(call)
      .nodes('methodCall')
      .some(
        (use) =>
          use.end <= call.start && !use.nullsafe && originsOf(use.target).some(isSame) && alwaysPrecedes(use, call),
      );
}

/** The last calls of the chains among some nodes. */
function questionsIn(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'methodCall' || (node.parent?.kind === 'methodCall' && node.parent.target === node)) return [];
    return node.args.length === 0 && SAYS_NOTHING.test(node.name) ? [] : questionOf(node);
  });
}

/** Each method has its own name for the object, unless that is a property. */
function questionOf({ target, name, args }: NodeOf<'methodCall'>): string {
  return `${target.kind === 'property' ? target.name : ''}->${name}(${args.map(textOf).join()})`;
}
