import { type Node, subtree } from '../../php/node';
import { classOfType } from '../../php/type-names';
import type { Answer } from '../answer';
import { originsOf } from '../code/definitions';
import type { Model } from '../model';
import { perModel } from '../per-model';
import type { ClassInfo } from './class-info';
import { CORE } from './kinds';
import { ownNodes } from './own-code';

const LISTING_FUNCTION =
  /^(get_(mangled_)?object_vars|get_class_vars|json_encode|serialize|var_export|print_r|http_build_query|array_walk)$/;
const LISTING_METHOD = /^(serialize|encode|jsonEncode)$/;

/**
 * Whether the user's code turns objects of a class into a list of their properties, as `json_encode()` and `(array)`
 * do. Unknown for a plain value object where such code takes values whose type is not known.
 */
export function arePropertiesListed(info: ClassInfo, model: Model): Answer {
  const { classes } = model;
  const { listed, hasUntyped } = listingsOf(model);
  const family = [info, ...classes.descendantsOf(info)];
  if (family.some((relative) => classes.is(relative, ...listed))) return 'yes';
  return hasUntyped && !classes.is(info, CORE.dataObject) && family.some((each) => isValue(each, model))
    ? 'unknown'
    : 'no';
}

/** What a factory builds with injected classes is a service, which nobody encodes. */
function isValue(info: ClassInfo, model: Model): boolean {
  const { byNew, byFactory } = createdByCode(model);
  const parameters = model.members.constructorOf(info)?.declaration.parameters ?? [];
  return byNew.has(info.name) || (byFactory.has(info.name) && !parameters.some(({ type }) => classOfType(type)));
}

const listingsOf = perModel((model) => {
  const firstArguments = [
    ...ownNodes('functionCall', model).filter(({ name }) => LISTING_FUNCTION.test(name)),
    ...ownNodes('methodCall', model).filter(({ name }) => LISTING_METHOD.test(name)),
    ...ownNodes('new', model).filter(
      ({ target }) => target.kind === 'className' && /^Reflection(Object|Class)$/.test(target.name),
    ),
  ].flatMap(({ args }) => args.slice(0, 1));
  const cast = ownNodes('unary', model).flatMap(({ operator, value }) => (operator === '(array)' ? value : []));
  const values = [...firstArguments, ...cast].flatMap(withItems);
  const iterated = ownNodes('foreach', model)
    .flatMap(({ source }) => model.types.classesOf(source))
    .filter((name) => !model.classes.is(name, 'Traversable', 'Iterator', 'IteratorAggregate'));
  const types = values.map((value) => model.types.of(value));
  return {
    // Core's base classes, such as `DataObject`, would stand for half of the project.
    listed: [...new Set([...types.flat().map((type) => type.replace(/(\[\])+$/, '')), ...iterated])].filter(
      (name) => (model.classes.get(name)?.file?.role ?? 'vendor') !== 'vendor',
    ),
    hasUntyped: types.some((each) => each.length === 0 || each.some((type) => /^(mixed|object|array)$/.test(type))),
  };
});

/** A value, or the values in the array that it is. */
function withItems(value: Node): Node[] {
  const arrays = originsOf(value).filter(({ kind }) => kind === 'array');
  const items = arrays
    .flatMap(subtree)
    .filter(
      ({ kind, parent }) =>
        kind !== 'array' && kind !== 'pair' && (parent?.kind === 'array' || parent?.kind === 'pair'),
    );
  return value.kind === 'array' ? items : [value, ...items];
}

const createdByCode = perModel((model) => {
  const classesOf = (creations: readonly Node[]): string[] => creations.flatMap((node) => model.types.classesOf(node));
  const requested = classesOf(ownNodes('methodCall', model).filter(({ name }) => name === 'create'));
  return {
    byNew: new Set(classesOf(ownNodes('new', model))),
    byFactory: new Set(requested.map((name) => model.di.global.instanceClass(name))),
  };
});
