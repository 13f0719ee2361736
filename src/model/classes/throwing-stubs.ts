import type { MethodFacts } from '../../php/facts';
import type { Model } from '../model';
import { bodyFacts, filesWithBodies, indexedBodyFacts } from '../packages/body-facts';
import { isCore, type Topic, unlessEmpty } from '../packages/component';
import { perModel } from '../per-model';
import type { ClassInfo } from './class-info';

/** Core's methods, as `Class::method`, that begin by raising an error. Magento's error handler throws it. */
export const THROWING_STUBS: Topic<string[]> = {
  table: 'throwing-stubs',
  extract: (component) =>
    isCore(component)
      ? unlessEmpty(
          filesWithBodies(component)
            .flatMap((file) => (file.kind === 'php' && file.facts.php?.classes) || [])
            .flatMap((owner) => owner.methods.filter(raisesAtOnce).map(({ name }) => `${owner.name}::${name}`)),
        )
      : undefined,
};

export const throwingStubsOf = perModel(
  (model): ReadonlySet<string> => new Set(bodyFacts(THROWING_STUBS, model).flat()),
);

const indexedStubsOf = perModel((model) => new Set(indexedBodyFacts(THROWING_STUBS, model).flat()));

/** Reads the class's own file alone, where `throwingStubsOf` reads every body of a scanned core. */
export function hasThrowingConstructor({ name, facts, component }: ClassInfo, model: Model): boolean {
  if (!isCore(component)) return false;
  if (!facts || component?.role === 'vendor') return indexedStubsOf(model).has(`${name}::__construct`);
  return facts.methods.some((method) => method.name === '__construct' && raisesAtOnce(method));
}

function raisesAtOnce({ body }: MethodFacts): boolean {
  const [first] = body?.statements ?? [];
  return first?.kind === 'functionCall' && first.name === 'trigger_error';
}
