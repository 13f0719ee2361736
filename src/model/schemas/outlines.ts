import { memoize } from '../../core/collections';
import type { XmlElement } from '../../xml/document';
import { UNKNOWN_VALUE } from '../../xml/schema/fault';
import type { Component, Topic } from '../packages/component';
import { CORE_READERS } from './core-readers';
import { documentOf, filesFor } from './documents';
import type { Reader } from './reader';

/** A component's files of one kind, without text and without values that identify nothing: enough to merge with. */
interface Outlines {
  /** Each an element's name, then its attributes, with `=` after those whose values are kept. Blanks part them. */
  shapes: string[];
  files: Record<string, Outline>;
}

/** A position in `shapes`, the values that it keeps, then the children. */
type Outline = [shape: number, ...rest: (string | Outline)[]];

/** Besides the ids by which files merge, those that a schema wants to be unique or to name another element. */
const KEYS = ['id', 'name', 'xsi:type', 'frontName', 'view_id', 'ref'];

const outlineTopic = memoize((reader: Reader): Topic<Outlines> => ({
  table: `outlines/${reader.name}`,
  extract(component) {
    const kept = new Set([...KEYS, ...Object.values(reader.ids ?? {}).flat()]);
    const shapes: string[] = [];
    const positionOf = memoize((shape: string) => shapes.push(shape) - 1);
    const outlineOf = ({ name, attributes, children }: XmlElement): Outline => {
      const entries = Object.entries(attributes).filter(([key]) => !/^xmlns|SchemaLocation$/.test(key));
      const shape = positionOf([name, ...entries.map(([key]) => (kept.has(key) ? `${key}=` : key))].join(' '));
      const values = entries.filter(([key]) => kept.has(key)).map(([, { value }]) => value);
      return [shape, ...values, ...children.map(outlineOf)];
    };
    const files = [...filesFor(reader, component)].flatMap(([path, file]): [string, Outline][] => {
      const document = documentOf(reader, file, (name) => (name === component.name ? component : undefined));
      return document ? [[path, outlineOf(document.root)]] : [];
    });
    return files.length > 0 ? { shapes, files: Object.fromEntries(files) } : undefined;
  },
}));

export function outlineTopics(component: Component): Topic<unknown>[] {
  const readers = component.kind === 'module' ? CORE_READERS.filter(({ merged }) => merged) : [];
  return readers.map(outlineTopic);
}

/** The files of an indexed module, as elements without a place. */
export function outlinedRoots(reader: Reader, module: Component, isWanted: (path: string) => boolean): XmlElement[] {
  const outlines = module.read(outlineTopic(reader));
  const shapes = outlines?.shapes.map((shape) => shape.split(' ')) ?? [];
  const elementOf = ([shape, ...rest]: Outline): XmlElement => {
    const [name = '', ...keys] = shapes[shape] ?? [];
    const values = rest.filter((item) => typeof item === 'string');
    const attributes: XmlElement['attributes'] = {};
    for (const key of keys) {
      if (key.endsWith('=')) attributes[key.slice(0, -1)] = { value: values.shift() ?? '', start: 0, end: 0 };
      else attributes[key] = { value: UNKNOWN_VALUE, start: 0, end: 0 };
    }
    const children = rest.filter((item) => typeof item !== 'string').map(elementOf);
    return { name, attributes, children, text: UNKNOWN_VALUE, start: 0, end: 0, openEnd: 0 };
  };
  return Object.entries(outlines?.files ?? {}).flatMap(([path, outline]) => (isWanted(path) ? elementOf(outline) : []));
}
