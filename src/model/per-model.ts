import type { Model } from './model';

/** Lets several rules share one analysis of a model, for as long as that model lives. */
export function perModel<T>(compute: (model: Model) => T): (model: Model) => T {
  const results = new WeakMap<Model, T>();
  return (model) => {
    if (!results.has(model)) results.set(model, compute(model));
    return results.get(model) as T;
  };
}
