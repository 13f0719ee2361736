import { memoizeWeakly } from '../core/collections';
import type { Model } from './model';

/** Lets several rules share one analysis of a model, for as long as that model lives. */
export function perModel<T>(compute: (model: Model) => T): (model: Model) => T {
  return memoizeWeakly(compute);
}
