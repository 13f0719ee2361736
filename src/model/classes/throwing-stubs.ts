import type { MethodFacts } from '../../php/facts';
import { bodyFacts, filesWithBodies } from '../packages/body-facts';
import { isCore, type Topic, unlessEmpty } from '../packages/component';
import { perModel } from '../per-model';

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

function raisesAtOnce({ body }: MethodFacts): boolean {
  const [first] = body?.statements ?? [];
  return first?.kind === 'functionCall' && first.name === 'trigger_error';
}
