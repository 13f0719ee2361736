import type { Node } from 'estree';
import type { ConfigEntry, LoaderConfig, Written } from './script-facts';
import { entriesOf, stringsOf } from './syntax';

/** Reads an object literal as RequireJS and Magento's `mixins` plugin do. */
export function readLoaderConfig(object: Node | undefined): LoaderConfig {
  const inner = valueAt(object, 'config');
  const contexts = entriesOf(valueAt(object, 'map'));
  const mixins = entriesOf(valueAt(inner, 'mixins'));
  const misplacedIn = (node: Node | undefined, keys: RegExp, belongs: string): LoaderConfig['misplaced'] =>
    entriesOf(node).flatMap(({ key, value }) =>
      keys.test(key.name)
        ? { ...key, belongs, aliases: /^(mixins?|shim|deps)$/.test(key.name) ? undefined : aliasesIn(value) }
        : [],
    );
  return {
    paths: listed(valueAt(object, 'paths')),
    map: contexts.flatMap(({ value }) => listed(value)),
    shim: entriesOf(valueAt(object, 'shim')).map(({ key, value }) => ({
      key,
      values: stringsOf(valueAt(value, 'deps') ?? value),
    })),
    mixins: mixins.map(({ key, value }) => ({
      key,
      values: entriesOf(value).flatMap((mixin) =>
        mixin.value.type === 'Literal' && mixin.value.value === false ? [] : mixin.key,
      ),
    })),
    deps: stringsOf(valueAt(object, 'deps')),
    misplaced: [
      ...[object, valueAt(object, 'map'), ...contexts.map(({ value }) => value)].flatMap((node) =>
        misplacedIn(node, /^mixins?$/, 'config: { mixins: { … } }'),
      ),
      ...misplacedIn(inner, /^mixin$/, 'config: { mixins: { … } }'),
      ...misplacedIn(inner, /^(map|paths|shim|deps)$/, 'the outermost object'),
      ...misplacedIn(object, /^path$/, 'paths: { … }'),
      ...misplacedIn(object, /^(maps|\*)$/, "map: { '*': { … } }"),
      ...contexts.flatMap(({ key, value }) =>
        value.type === 'Literal' ? { ...key, belongs: "map: { '*': { … } }", aliases: [key.name] } : [],
      ),
      ...mixins.flatMap(({ key, value }) =>
        stringsOf(value).length > 0 ? { ...key, belongs: "mixins: { target: { 'the/mixin': true } }" } : [],
      ),
    ],
    replaced: [object, inner, valueAt(object, 'map'), valueAt(inner, 'mixins')].flatMap(replacedKeys),
  };
}

/** Of two equal keys the last counts. */
function valueAt(object: Node | undefined, name: string): Node | undefined {
  return entriesOf(object).findLast(({ key }) => key.name === name)?.value;
}

/** The keys, at any depth, that stand for another id. */
function aliasesIn(object: Node): string[] {
  return entriesOf(object).flatMap(({ key, value }) =>
    value.type === 'ObjectExpression' ? aliasesIn(value) : stringsOf(value)[0]?.name === key.name ? [] : key.name,
  );
}

function replacedKeys(object: Node | undefined): Written[] {
  const entries = entriesOf(object);
  const last = new Map(entries.map(({ key, value }) => [key.name, value]));
  const isKept = (value: Node, later: Node | undefined): boolean =>
    entriesOf(value).every(
      ({ key, value: inner }) => valueAt(later, key.name) !== undefined && isKept(inner, valueAt(later, key.name)),
    );
  return entries.flatMap(({ key, value }) => (isKept(value, last.get(key.name)) ? [] : key));
}

function listed(object: Node | undefined): ConfigEntry[] {
  return entriesOf(object).map(({ key, value }) => ({ key, values: stringsOf(value) }));
}
