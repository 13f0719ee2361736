// Whether what is published to a topic, and what its handlers take, is of the topic's type.
import { docTags } from '../../php/docblock';
import { trimBackslash } from '../../php/names';
import type { Node } from '../../php/node';
import { splitType } from '../../php/type-names';
import { attribute, type XmlElement } from '../../xml/document';
import type { Model } from '../model';
import { isRejected } from '../values/acceptance';

const SCALARS = new Map(Object.entries({ str: 'string', integer: 'int', double: 'float', boolean: 'bool' }));

/** As PHP calls it. Undefined for a topic that takes the parameters of a method, or whose class is not known. */
function messageTypeOf(topic: XmlElement, { classes }: Model): string | undefined {
  const written = topic.attributes.schema ? undefined : attribute(topic, 'request')?.trim();
  if (!written) return undefined;
  if (written.endsWith('[]')) return 'array';
  const type = SCALARS.get(written) ?? trimBackslash(written);
  return /^(string|int|float|bool)$/.test(type) ? type : classes.get(type)?.name;
}

/** Why a method cannot take a topic's messages. It continues a sentence that begins with the method. */
export function handlerFaultOf(topic: XmlElement, className: string, method: string, model: Model): string | undefined {
  const type = messageTypeOf(topic, model);
  const [first, second] = model.members.method(className.trim(), method.trim())?.declaration.parameters ?? [];
  if (!type || !first) return undefined;
  const built = model.classes.get(type) ? model.di.global.instanceClass(type) : type;
  const isRefused = (it: string): boolean =>
    isRejected(it, { declared: splitType(first.type), isStrict: false }, model.classes);
  const isOtherClass =
    model.classes.get(built)?.declaration.kind === 'class' &&
    splitType(first.type).length === 1 &&
    model.classes.get(first.type) !== undefined &&
    model.classes.isSubtype(built, first.type ?? '') === 'no';
  if (first.type && (isOtherClass || (isRefused(type) && isRefused(built))))
    return `takes \`${first.type}\`, but the messages of \`${attribute(topic, 'name')}\` are \`${type}\``;
  return second && !second.optional && !second.variadic
    ? `requires \`$${second.name}\`, but is given the message alone`
    : undefined;
}

/** Magento reflects a handler as it does a service, and looks for the `@param` at the position of each `array`. */
export function undocumentedArrayOf(className: string, method: string, { members }: Model): string | undefined {
  const { owner, declaration } = members.method(className.trim(), method.trim()) ?? {};
  const facts = owner?.facts?.methods.find((other) => other === declaration);
  const tags = facts?.doc && owner?.file ? docTags(owner.file.source.slice(facts.doc)) : [];
  const documented = tags.filter(({ name }) => name === 'param').length;
  return facts?.parameters.slice(documented).find(({ type }) => splitType(type).includes('array'))?.name;
}

/** The type of a value that is certain not to pass as a topic's message. Magento converts nothing. */
export function misfitMessageOf(topic: XmlElement, value: Node, model: Model): string | undefined {
  const type = messageTypeOf(topic, model);
  const given = model.nativeTypes
    .of(value)
    .map((it) => (it.endsWith('[]') ? 'array' : it.replace(/^(true|false)$/, 'bool')));
  const isPlain = (it: string): boolean => /^(string|int|float|bool|array)$/.test(it);
  // A list passes if its first item does, whatever the topic says.
  const isMap =
    value.kind === 'array' &&
    value.items.length > 0 &&
    value.items.every((item) => item.kind === 'pair' && item.key.kind === 'string');
  const misfits = (it: string): boolean =>
    it === 'array'
      ? isMap
      : isPlain(it)
        ? it !== type && type !== 'array'
        : isPlain(type ?? '') && model.classes.get(it) !== undefined;
  return type && given.length > 0 && given.every(misfits) ? given.join('|') : undefined;
}
