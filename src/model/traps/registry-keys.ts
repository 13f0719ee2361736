import { distance } from 'fastest-levenshtein';
import { memoize } from '../../core/collections';
import type { NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import type { Slip } from '../logic/expressions';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { perModel } from '../per-model';
import { nodesNamed } from '../search/nodes';

/** The last words of the keys that Magento registers. */
const OF_CORE =
  /(^|_)(action|address|agreement|attribute|block|category|collection|conditions|creditmemo|current|currentpage|data|design|entityid|entitytype|fields|filter|id|info|instance|integration|invoice|issecurearea|item|manager|message|operation|order|page|params|password|plugin|product|productid|products|queue|redirect|resource|result|ret|review|rid|role|root|rule|search|set|shipment|sitemap|status|storage|store|subscriber|template|theme|transaction|type|usependingfilter|user|variable|verify|widgets|wishlist|wrapper|customer|group|website|rate|quote|layer)$/i;

/** A key that nothing registers, in a module that registers nearly the same one for the thing that the file is about. */
export function unregisteredKey({ target, args: [at] }: NodeOf<'methodCall'>, model: Model): Slip | undefined {
  if (at?.kind !== 'string' || OF_CORE.test(at.value)) return undefined;
  const { file } = routineOf(at);
  const key = at.value;
  const module = model.moduleOf(file);
  const keys = module ? keysOf(model)(module) : [];
  const meant = keys.find((other) => other && isMeantBy(key, other, file.path));
  if (!meant || keys.includes(undefined) || !model.types.is(target, CORE.registry)) return undefined;
  // Wherever else the key is spelt, it may be on its way to `register()`.
  const elsewhere = new RegExp(`(?<!registry\\(\\s*)['">]${key.replace(/\W/g, '\\$&')}['"<]`);
  if (model.words.some(key, ({ source }) => elsewhere.test(source.text))) return undefined;
  return {
    at,
    message: `Nothing in this project registers \`${key}\`, so this gives null. Did you mean \`${meant}\`?`,
  };
}

/** Undefined stands for a key that is computed. */
const keysOf = perModel((model) =>
  memoize((module: Component) =>
    nodesNamed('register', model.words, 'methodCall')
      .filter((call) => call.args.length > 1 && model.moduleOf(routineOf(call).file) === module)
      .map(({ args: [key] }) => constantTextOf(key, model)),
  ),
);

function isMeantBy(key: string, other: string, path: string): boolean {
  const [words = [], others = []] = [key, other].map((each) => each.split('_'));
  const subject = words.at(-1) ?? '';
  const lacksWord =
    words.length > 1 &&
    words.length === others.length - 1 &&
    subject === others.at(-1) &&
    words.every((word) => others.includes(word));
  const isNumbered = key.replace(/\d/g, '') === other.replace(/\d/g, '');
  return (!isNumbered && distance(key, other) === 1) || (lacksWord && path.toLowerCase().includes(subject));
}
