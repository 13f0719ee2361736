import { fromKept, type Kept, toKeep } from '../core/collections';
import type { Probes } from '../core/probes';
import type { Model } from './model';

let slots = 0;

/** Lets several rules share one analysis of a model, for as long as that model lives. */
export function perModel<T>(compute: (model: Model) => T): (model: Model) => T {
  const slot = slots++;
  return (model) => {
    let known = model.shared[slot] as Kept<T> | undefined;
    if (known === undefined) model.shared[slot] = known = toKeep(compute, model);
    return fromKept(known);
  };
}

const lazyProbes: ((model: Model) => unknown)[] = [];

/** A probe (see core/probes.ts) that is no part of the model's own classes. */
export function probePerModel<V>(
  name: string,
  compute: (key: string, model: Model) => V,
  describe: (value: V) => string = String,
): (key: string, model: Model) => V {
  const defined = perModel((model) => model.probes.define(name, (key) => compute(key, model), describe));
  lazyProbes.push(defined);
  return (key, model) => defined(model)(key);
}

/** All that a model can be asked again. */
export function probesOf(model: Model): Probes {
  for (const define of lazyProbes) define(model);
  return model.probes;
}
