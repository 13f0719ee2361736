import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { trimBackslash } from '../../php/names';
import { attribute, type XmlElement } from '../../xml/document';

/** A class that configuration names. */
export interface ConfiguredClass {
  name: string;
  at: Span;
  /**
   * - `loads`: Magento builds or reflects it.
   * - `configures`: the settings are for it, and do nothing without it.
   * - `mentions`: a plain value that looks like a class name. Only the code that reads it knows.
   */
  use: 'loads' | 'configures' | 'mentions';
  element?: XmlElement;
  /** For a di.xml argument, the `<type>` or `<virtualType>` that it is given to. */
  givenTo?: string;
}

const CLASS_NAME = /^(\\?[A-Za-z_]\w*(?:\\\w+)+|\\?Zend_\w+)(?:\[\]|::\w+)?$/;
const MAGENTO_XML = /^(etc\/|(view\/\w+|\w+_\w+)\/(layout|page_layout|ui_component|pagebuilder)\/)/;
const NAMES_A_CLASS =
  /class|instance|model|type|handler|renderer|provider|processor|helper|updater|^(request|response|schema)$|block/i;
const GRAPHQL_TOKEN =
  /#.*|"""[^]*?"""|(?:@(\w+)\s*\(\s*)?\b(?:class|cacheIdentity)\s*:\s*"([\w\\]+)"|"(?:[^"\\\n]|\\.)*"/dg;

/** The classes named in a Magento XML file or in schema.graphqls. Disabled entries are left out. */
export function configuredClassesIn(file: ProjectFile, model: Model): ConfiguredClass[] {
  if (file.kind === 'graphql') return schemaClassesIn(file).map(({ name, at }) => ({ name, at, use: 'loads' }));
  return namesInXml(file, model, classNameIn);
}

/** The classes that are meant where XML doubles a backslash inside a name, as a PHP string would. */
export function doubledNamesIn(file: ProjectFile, model: Model): ConfiguredClass[] {
  return namesInXml(file, model, (value) =>
    /\w\\\\\w/.test(value) ? classNameIn(value.replace(/\\+/g, '\\')) : undefined,
  ).filter(({ name, use }) => use !== 'mentions' && model.classes.get(name));
}

function namesInXml(file: ProjectFile, model: Model, nameIn: (value: string) => string | undefined): ConfiguredClass[] {
  const root = file.facts.xml?.root;
  const found: ConfiguredClass[] = [];
  const visit = (element: XmlElement, givenTo?: string): void => {
    if (attribute(element, 'disabled') === 'true') return;
    for (const [key, at] of Object.entries(element.attributes)) {
      const name = nameIn(at.value);
      const use = name && useOfAttribute(element, key);
      if (name && use) found.push({ name, at, use, element });
    }
    const name = nameIn(element.text);
    if (name && element.name !== 'label' && element.name !== 'comment')
      found.push({ name, at: textSpan(element, file), use: useOfText(element), element, givenTo });
    const isType = element.name === 'type' || element.name === 'virtualType';
    for (const inner of element.children) visit(inner, isType ? classNameIn(attribute(element, 'name')) : givenTo);
  };
  if (root && isReadByMagento(file, model)) visit(root);
  return found;
}

/** The classes that a GraphQL schema names, each with its directive if the class is that one's first argument. */
export function schemaClassesIn(file: ProjectFile): { name: string; at: Span; directive?: string }[] {
  return [...file.source.text.matchAll(GRAPHQL_TOKEN)].flatMap((match) => {
    const name = classNameIn(match[2]?.replace(/\\+/g, '\\'));
    const [start = 0, end = 0] = match.indices?.[2] ?? [];
    return name && file.path.endsWith('etc/schema.graphqls') ? { name, at: { start, end }, directive: match[1] } : [];
  });
}

function isReadByMagento(file: ProjectFile, model: Model): boolean {
  if (/(^|\/)di\.xml$/.test(file.path)) return model.di.areaOf(file) !== undefined;
  const component = model.moduleOf(file);
  return component !== undefined && MAGENTO_XML.test(file.path.slice(component.folder.length));
}

function classNameIn(value: string | undefined): string | undefined {
  const name = value && CLASS_NAME.exec(value.trim())?.[1];
  return name && trimBackslash(name);
}

function useOfAttribute(element: XmlElement, key: string): ConfiguredClass['use'] | undefined {
  if (key === 'for' || (key === 'name' && element.name === 'type')) return 'configures';
  if (key === 'name' || element.name === 'referenceBlock') return undefined;
  // Only an indexer that extends the framework's base action builds it.
  if (element.name === 'saveHandler') return 'mentions';
  return NAMES_A_CLASS.test(key) ? 'loads' : 'mentions';
}

function useOfText(element: XmlElement): ConfiguredClass['use'] {
  const type = attribute(element, 'xsi:type');
  if (type && type !== 'string') return 'loads';
  return NAMES_A_CLASS.test(type ? (attribute(element, 'name') ?? '') : element.name) ? 'loads' : 'mentions';
}

/** Where an element's text stands. Read only when asked for, since most names give no finding. */
export function textSpan(element: XmlElement, file: ProjectFile): Span {
  const offset = (): number => file.source.slice({ start: element.openEnd, end: element.end }).indexOf(element.text);
  return {
    get start() {
      return element.openEnd + Math.max(0, offset());
    },
    get end() {
      return this.start + element.text.length;
    },
  };
}
