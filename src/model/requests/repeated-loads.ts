// Loads that a repository answers from memory.
import { groupBy, memoize } from '../../core/collections';
import { contains, type Node, type NodeOf } from '../../php/node';
import { argumentNamed } from '../code/call-graph';
import { alwaysPrecedes, guardsOf } from '../code/control';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';

type MethodCall = NodeOf<'methodCall'>;

const REMEMBERING = [
  'Catalog\\Api\\Product',
  'Catalog\\Api\\Category',
  'Customer\\Api\\Customer',
  'Sales\\Api\\Order',
].map((name) => `Magento\\${name}RepositoryInterface`);
const OWN_ID = /->(get(Entity)?Id\(\)|getData\(['"](entity_)?id['"]\))$/;

/** Whether an earlier call in the same round of a loop has had the repository load the same entity. */
export function repeatsLoad(call: MethodCall, round: Node, model: Model): boolean {
  const entity = entityLoadedBy(call, model);
  const same = entity ? loadsIn(model)(round).get(entity) : undefined;
  const hasRun = (other: Node): boolean =>
    alwaysPrecedes(other, call) || guardsOf(call).some(({ condition }) => contains(condition, other));
  return same?.some((other) => other.end <= call.start && hasRun(other)) ?? false;
}

const loadsIn = perModel((model) =>
  memoize((round: Node) =>
    groupBy(
      routineOf(round)
        .nodes('methodCall')
        .filter((call) => contains(round, call)),
      (call) => entityLoadedBy(call, model),
    ),
  ),
);

/** The same text for two calls that load one entity, directly or in the method that they call. */
function entityLoadedBy(call: MethodCall, model: Model): string | undefined {
  if (!call.args[0]) return undefined;
  const direct = kindOfLoad(call, model);
  if (direct) return `${direct} ${subjectOf(call.args[0])}`;
  const [callee, other] = model.calls.targetsOf(call);
  const load = other ? undefined : callee?.nodes('methodCall').find((inner) => kindOfLoad(inner, model));
  const given = callee && load?.args[0] && argumentNamed(call, callee, subjectOf(load.args[0]).slice(1));
  return load && given ? `${kindOfLoad(load, model)} ${subjectOf(given)}` : undefined;
}

function kindOfLoad({ name, target, args }: MethodCall, { types }: Model): string | undefined {
  const repository = /^get(ById)?$/.test(name) ? REMEMBERING.find((each) => types.is(target, each)) : undefined;
  return repository && [repository, name, ...args.slice(1).map(textOf)].join(' ');
}

/** An entity and its id stand for the same. */
function subjectOf(argument: Node): string {
  return textOf(argument).replace(OWN_ID, '');
}

function textOf(node: Node): string {
  return routineOf(node).file.source.slice(node);
}
