import type { NodeOf } from '../../php/node';
import type { Model } from '../model';
import { constantTextOf } from './fixed-text';

/** The key behind a magic accessor of a `DataObject`: `getViewModel` reads `view_model`. */
export function keyOfAccessor(name: string): string {
  return name
    .slice('get'.length)
    .replace(/[A-Z]|\d+/g, '_$&')
    .replace(/^_+/, '')
    .toLowerCase();
}

/** The key that a call reads from a `DataObject` of one of these classes. Undefined for a method that it declares. */
export function keyReadBy(call: NodeOf<'methodCall'>, classes: readonly string[], model: Model): string | undefined {
  if (/^getData(ByKey)?$/.test(call.name)) return constantTextOf(call.args[0], model)?.split('/')[0];
  const isMagic = /^get[A-Z]/.test(call.name) && !classes.some((name) => model.members.method(name, call.name));
  return isMagic ? keyOfAccessor(call.name) : undefined;
}

/** The key that a call writes, if the receiver is a `DataObject`. */
export function keyWrittenBy({ name, args: [key] }: NodeOf<'methodCall'>): string | undefined {
  if (name === 'setData' || name === 'assign') return key?.kind === 'string' ? key.value : undefined;
  return /^set[A-Z]/.test(name) ? keyOfAccessor(name) : undefined;
}

/** The key whose presence a call tests, if the receiver is a `DataObject`. */
export function keyTestedBy({ name, args: [key] }: NodeOf<'methodCall'>): string | undefined {
  if (name === 'hasData') return key?.kind === 'string' ? key.value : undefined;
  return /^has[A-Z]/.test(name) ? keyOfAccessor(name) : undefined;
}
