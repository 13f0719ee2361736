// The web API builds an object from whichever fields its client sends.
import { memoize } from '../../../core/collections';
import type { Node, NodeOf } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import type { Method } from '../../classes/members';
import { calledName } from '../../code/call-arguments';
import { definitionsOf } from '../../code/definitions';
import type { Routine } from '../../code/routine';
import { webapiRoutes } from '../../config/webapi-routes';
import type { Model } from '../../model';
import type { Component } from '../../packages/component';
import { perModel } from '../../per-model';

/** Whether a nullable getter reads a field of an object that only clients of the web API fill. */
export function isFieldOfRequest(call: NodeOf<'methodCall'>, { owner }: Method, model: Model): boolean {
  const module = owner.file && isParameter(call.target) ? model.moduleOf(owner.file) : undefined;
  if (!module || !requestTypesOf(model)(module).has(owner.name)) return false;
  const bodies = model.calls.targetsOf(call);
  return bodies.length > 0 && bodies.every(returnsStored);
}

/** A type that a service also returns is an entity, which is mostly loaded. */
const requestTypesOf = perModel(({ members }) =>
  memoize((module: Component): ReadonlySet<string> => {
    const methods = webapiRoutes([module.files.get('etc/webapi.xml') ?? []].flat()).flatMap(
      ({ serviceClass, serviceMethod }) => members.method(serviceClass, serviceMethod)?.declaration ?? [],
    );
    const returned = methods.flatMap(({ returns, docReturns }) => splitType(returns ?? docReturns));
    const taken = methods.flatMap(({ parameters }) => parameters.flatMap(({ type }) => splitType(type)));
    return new Set(taken.filter((type) => !returned.includes(type)));
  }),
);

function isParameter(object: Node): boolean {
  return object.kind === 'variable' && definitionsOf(object).every(({ kind }) => kind === 'parameter');
}

function returnsStored({ body: { statements } }: Routine): boolean {
  const [only] = statements;
  const value = only?.kind === 'return' ? only.value : undefined;
  return value?.kind === 'property' || /^(_?getData|_get)$/.test(calledName(value));
}
