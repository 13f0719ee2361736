import { append } from '../../core/collections';
import type { ClassInfo } from '../classes/class-info';
import { originsOf } from '../code/definitions';
import { nameOf } from '../code/flow/field-names';
import { CORE } from '../classes/kinds';
import type { Model } from '../model';
import { namedClass, type Node, type NodeOf } from '../../php/node';
import { perModel } from '../per-model';
import { acrossFiles } from '../search/summaries';

/** Stands for parameter names, or for a class, that the code does not spell out. */
const ANY = '*';
const BUILDS_BLOCK = /^(createBlock|addChild)$/;

/**
 * Whether the project's code passes a constructor parameter itself, with `new` or through a factory. The object
 * manager then does not inject it.
 */
export function isSuppliedByCaller(owner: ClassInfo, parameter: string, model: Model): boolean {
  const supplied = suppliedParametersOf(model);
  if (supplied.get(ANY)?.includes(parameter)) return true;
  const { lineage, interfaces } = model.classes.ancestry(owner);
  // The factory of an interface may be configured to build any of its implementations.
  if (interfaces.some(({ name }) => supplied.get(name.toLowerCase())?.includes(parameter))) return true;
  const standsFor = [...lineage, ...interfaces].filter(
    ({ name }) => model.di.global.instanceClass(name) === owner.name,
  );
  return [owner, ...standsFor, ...model.classes.descendantsOf(owner)].some(({ name }) =>
    supplied.get(name.toLowerCase())?.some((key) => key === parameter || key === ANY),
  );
}

/** By class name in lower case. */
const suppliedParametersOf = perModel((model) => {
  const supplied = new Map<string, string[]>();
  for (const [name, key] of suppliedByAllCode(model)) append(supplied, name, key);
  return supplied;
});

const suppliedByAllCode = acrossFiles('supplied parameters', (file, model) => {
  const supplied: [className: string, parameter: string][] = [];
  const code = model.code(file);
  for (const { target, args } of code.nodes('new')) {
    for (const name of args.length > 0 ? model.types.classesOf(target) : []) supplied.push([name.toLowerCase(), ANY]);
  }
  for (const call of code.nodes('methodCall')) {
    // The layout passes a block's arguments on to its constructor.
    const block = BUILDS_BLOCK.test(call.name) ? call.args.map(namedClass).find(Boolean) : undefined;
    const last = call.args.at(-1);
    for (const key of block && last && last.kind !== 'string' && !namedClass(last) ? keysOf(last) : [])
      supplied.push([(block ?? '').toLowerCase(), key]);
    // A factory of the module's own may build anything, in a method of any name.
    const isHomeMade = call.name !== 'create' && /factory$/i.test(nameOf(call.target));
    for (const key of isHomeMade && last?.kind === 'array' ? keysOf(last) : []) supplied.push([ANY, key]);
    if (call.name !== 'create' || call.args.length === 0) continue;
    const keys = dataArgumentsOf(call, model).flatMap(keysOf);
    const products = model.types.classesOf(call);
    const isKnown = products.some((name) => isBuildable(name, model));
    const receivers = [...products, ...interfacesBuiltBy(call, products, model)];
    for (const key of keys) {
      for (const name of receivers) supplied.push([name.toLowerCase(), key]);
      if (!isKnown) supplied.push([ANY, key]);
    }
  }
  return supplied;
});

/** A factory with a virtual type, or with an `instanceName` of its own, may build other implementations. */
function interfacesBuiltBy(call: NodeOf<'methodCall'>, products: readonly string[], model: Model): string[] {
  const isConfigurable = model.types.classesOf(call.target).some((factory) => {
    if (model.di.virtualTypesOf(factory).length > 0) return true;
    const parameters = model.members.constructorOf(factory)?.declaration.parameters ?? [];
    return !model.classes.get(factory)?.generated && parameters.some(({ name }) => name === 'instanceName');
  });
  return isConfigurable ? products.flatMap((name) => model.classes.get(name)?.declaration.interfaces ?? []) : [];
}

function dataArgumentsOf(call: NodeOf<'methodCall'>, model: Model): Node[] {
  return model.types.is(call.target, CORE.objectManager) ? call.args.slice(1) : call.args;
}

/** A factory that promises only a base type may build any class. */
function isBuildable(name: string, model: Model): boolean {
  const declaration = model.classes.get(model.di.global.instanceClass(name))?.declaration;
  return declaration?.kind === 'class' && !declaration.abstract;
}

function keysOf(data: Node): string[] {
  return originsOf(data).flatMap((origin) =>
    origin.kind === 'array'
      ? origin.items.map((item) => (item.kind === 'pair' && item.key.kind === 'string' ? item.key.value : ANY))
      : ANY,
  );
}
