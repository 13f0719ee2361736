import { descendants } from '../../src/xml/document';
import { parseXml } from '../../src/xml/parse';

const VALUES = [
  '',
  ' ',
  '0',
  '1',
  '-1',
  '+7',
  '1.5',
  '1e3',
  '007',
  '300',
  '99999999999',
  'true',
  'TRUE',
  'yes',
  ' true ',
  ' 5 ',
];
const WORDS = ['null', 'ab', 'a b', 'a-b', 'a.b', 'a/b/c', 'a:b', 'é', 'A_B', '\\Acme\\Shop', 'Acme_Shop::one', "it's"];
const TEXTS = [' ', '\n', 'text', '\u00a0', '<!-- c -->', '<![CDATA[1]]>'];

/** Makes the mistakes that people make in XML. Names and values are borrowed from the sample documents. */
export function mutator(samples, seed) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const elementsOf = (text) => {
    const { root } = parseXml(text).xml;
    return [root, ...descendants(root)];
  };
  // By name first, so that rare elements are tried as often as common ones.
  const byName = (items, nameOf) => {
    const groups = new Map();
    for (const item of items) (groups.get(nameOf(item)) ?? groups.set(nameOf(item), []).get(nameOf(item))).push(item);
    return [...groups.values()];
  };
  const all = samples.flatMap((text) => elementsOf(text).map((element) => ({ text, element })));
  const others = byName(all, ({ element }) => element.name);
  const ownAttributes = ({ attributes }) =>
    Object.entries(attributes).filter(([name]) => !/^xmlns|Location$/.test(name));
  const attributes = byName(
    all.flatMap(({ element }) => ownAttributes(element)),
    ([name]) => name,
  );
  const escape = (value) => value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  const misspell = (word) => {
    const at = Math.floor(random() * word.length);
    return pick([word.slice(0, at) + word.slice(at + 1), word.toLowerCase(), `${word}s`, word.toUpperCase()]);
  };
  const anyValue = (name, old) => {
    const known = attributes.find(([[other]]) => other === name);
    return escape(pick([pick(VALUES), pick(WORDS), misspell(old), `${old} `, known ? pick(known)[1].value : '']));
  };

  const mutate = (text) => {
    const elements = elementsOf(text);
    const element = pick(pick(byName(elements, ({ name }) => name)));
    const { name, start, end, openEnd, children } = element;
    const put = (from, to, added) => text.slice(0, from) + added + text.slice(to);
    const whole = text.slice(start, end);
    const inside = (added, at = pick([openEnd, ...children.map((child) => child.end)])) =>
      end === openEnd ? put(end - 2, end, `>${added}</${name}>`) : put(at, at, added);
    const rename = (to) => put(start, end, whole.replace(name, to).replace(/<\/[^<]+$/, `</${to}>`));
    const add = (written) => put(start + name.length + 1, start + name.length + 1, ` ${written}`);
    const [key, attribute] = pick(ownAttributes(element)) ?? [];
    const [otherKey, otherAttribute] = pick(pick(attributes) ?? []) ?? ['x', { value: '' }];
    const other = pick(pick(others));
    const [first, second] = [pick(children), pick(children)].sort((a, b) => a.start - b.start);
    const source = (part) => text.slice(part.start, part.end);
    return pick([
      () => rename(misspell(name)),
      () => rename(other.element.name),
      () => put(start, end, ''),
      () => put(end, end, whole),
      () => put(start, end, children.map(source).join('')),
      () => put(openEnd, end, `</${name}>`),
      () => inside(other.text.slice(other.element.start, other.element.end)),
      () => inside(`<${other.element.name}/>`),
      () => inside(pick(TEXTS)),
      () => children.length === 0 && put(openEnd, end, `${anyValue('', element.text)}</${name}>`),
      () =>
        first !== second &&
        put(first.start, second.end, source(second) + text.slice(first.end, second.start) + source(first)),
      () => add(`${otherKey}="${anyValue(otherKey, otherAttribute.value)}"`),
      () => random() < 0.2 && add(pick(['xsi:nil="true"', 'xsi:type="string"', 'xmlns="urn:a"', 'xml:lang="en"'])),
      () => key && put(attribute.start, attribute.end, ''),
      () => key && put(attribute.start, attribute.start + key.length, misspell(key)),
      () => key && put(attribute.start, attribute.end, `${key}="${anyValue(key, attribute.value)}"`),
      () => key && put(attribute.start, attribute.end, `${key}="${anyValue(key, attribute.value)}"`),
    ])();
  };

  /** A well-formed document that differs from one of the samples in one place. */
  return () => {
    for (;;) {
      const sample = pick(samples);
      const text = mutate(sample);
      if (text && text !== sample && parseXml(text).xml) return text;
    }
  };
}
