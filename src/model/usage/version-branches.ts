// Branches that a comparison of Magento's version closes.
import coerce from 'semver/functions/coerce';
import type { Node, NodeOf } from '../../php/node';
import { guardsOf } from '../code/control';
import { originsOf } from '../code/definitions';
import type { Model } from '../model';

/** How many variables and calls are followed from a condition. */
const REACH = 4;

/** Whether a place runs only on another Magento version than the one checked. */
export function isForOtherVersion(node: Node, model: Model): boolean {
  return guardsOf(node).some(({ condition, holds }) => outcomeOf(condition, model, REACH) === !holds);
}

function outcomeOf(test: Node, model: Model, reach: number): boolean | undefined {
  if (test.kind === 'functionCall') return test.name === 'version_compare' ? compared(test, model) : undefined;
  if (test.kind === 'unary' && test.operator === '!') {
    const outcome = outcomeOf(test.value, model, reach);
    return outcome === undefined ? undefined : !outcome;
  }
  if (test.kind === 'binary' && (test.operator === '&&' || test.operator === '||')) {
    const [left, right] = [test.left, test.right].map((side) => outcomeOf(side, model, reach));
    const decisive = test.operator === '||';
    return left === decisive || right === decisive ? decisive : left === right ? left : undefined;
  }
  const [first, ...others] = (reach > 0 ? valuesOf(test, model) : []).map(
    (value) => value && outcomeOf(value, model, reach - 1),
  );
  return others.every((other) => other === first) ? first : undefined;
}

function valuesOf(node: Node, { calls }: Model): readonly (Node | undefined)[] {
  if (node.kind === 'variable') return originsOf(node);
  if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return [];
  return calls.targetsOf(node).flatMap((routine) => routine.nodes('return').map(({ value }) => value));
}

function compared({ args: [left, right, operator] }: NodeOf<'functionCall'>, model: Model): boolean | undefined {
  if (!left || right?.kind !== 'string' || operator?.kind !== 'string' || !isMagentoVersion(left, model))
    return undefined;
  const [checked, named] = [coerce(model.magento.version), coerce(right.value)];
  const order = checked && named && checked.compare(named);
  // Within one release, the patch level would decide.
  if (!order) return undefined;
  return (order > 0 ? /^(>=?|g[te]|!=|<>|ne)$/ : /^(<=?|l[te]|!=|<>|ne)$/).test(operator.value);
}

function isMagentoVersion(node: Node, { types }: Model): boolean {
  const origins = originsOf(node);
  const readsIt = (origin: Node): boolean =>
    origin.kind === 'methodCall' &&
    (origin.name === 'getMagentoVersion' ||
      (origin.name === 'getVersion' && types.is(origin.target, 'Magento\\Framework\\App\\ProductMetadataInterface')));
  return origins.length > 0 && origins.every(readsIt);
}
