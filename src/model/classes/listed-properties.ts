import { unique } from '../../core/collections';
import { type Node, subtree } from '../../php/node';
import { classOfType } from '../../php/type-names';
import type { Answer } from '../answer';
import { originsOf } from '../code/definitions';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { acrossFiles } from '../search/summaries';
import type { ClassInfo } from './class-info';
import { CORE } from './kinds';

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

const UNTYPED = '?';

const listingsOf = perModel((model) => {
  const names = unique(listedByAllCode(model));
  return {
    // Core's base classes, such as `DataObject`, would stand for half of the project.
    listed: names.filter((name) => (model.classes.get(name)?.file?.role ?? 'vendor') !== 'vendor'),
    hasUntyped: names.includes(UNTYPED),
  };
});

const listedByAllCode = acrossFiles('listed types', (file, model) => {
  const code = model.code(file);
  const firstArguments = [
    ...code.nodes('functionCall').filter(({ name }) => LISTING_FUNCTION.test(name)),
    ...code.nodes('methodCall').filter(({ name }) => LISTING_METHOD.test(name)),
    ...code
      .nodes('new')
      .filter(({ target }) => target.kind === 'className' && /^Reflection(Object|Class)$/.test(target.name)),
  ].flatMap(({ args }) => args.slice(0, 1));
  const cast = code.nodes('unary').flatMap(({ operator, value }) => (operator === '(array)' ? value : []));
  const iterated = code
    .nodes('foreach')
    .flatMap(({ source }) => model.types.classesOf(source))
    .filter((name) => !model.classes.is(name, 'Traversable', 'Iterator', 'IteratorAggregate'));
  const types = [...firstArguments, ...cast].flatMap(withItems).map((value) => model.types.of(value));
  const hasUntyped = types.some(
    (each) => each.length === 0 || each.some((type) => /^(mixed|object|array)$/.test(type)),
  );
  return unique([
    ...types.flat().map((type) => type.replace(/(\[\])+$/, '')),
    ...iterated,
    ...(hasUntyped ? [UNTYPED] : []),
  ]);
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

const createdByCode = perModel((model) => ({
  byNew: new Set(builtWithNew(model)),
  byFactory: new Set(askedOfFactories(model).map((name) => model.di.global.instanceClass(name))),
}));

const builtWithNew = acrossFiles('built with new', (file, model) =>
  model
    .code(file)
    .nodes('new')
    .flatMap((node) => model.types.classesOf(node)),
);

const askedOfFactories = acrossFiles('asked of factories', (file, model) =>
  model
    .code(file)
    .nodes('methodCall')
    .flatMap((call) => (call.name === 'create' ? model.types.classesOf(call) : [])),
);
