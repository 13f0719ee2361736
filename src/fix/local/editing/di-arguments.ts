import { groupBy } from '../../../core/collections';
import type { ProjectFile } from '../../../facts/project-file';
import { trimBackslash } from '../../../php/names';
import { attribute, child, children, type XmlElement } from '../../../xml/document';
import type { Edit } from '../../edits';
import { replace, spansIn } from './text';
import { appendTo, indented } from './xml-edits';

export const EMPTY_DI_XML = `<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="urn:magento:framework:ObjectManager/etc/config.xsd">
</config>
`;

export interface ObjectArgument {
  type: string;
  argument: string;
  value: string;
}

/** Sets arguments in a di.xml, which is created if it is absent. */
export function setArguments(path: string, diXml: ProjectFile | undefined, cases: readonly ObjectArgument[]): Edit[] {
  const byType = [...groupBy(cases, ({ type }) => type)];
  const root = diXml?.facts.xml?.root;
  if (!diXml || !root) {
    const types = indented(byType.flatMap(([type, own]) => typeLines(type, own)));
    const text = EMPTY_DI_XML.replace('</config>', () => `${types.join('\n').replaceAll('\t', '    ')}\n</config>`);
    return [{ file: path, start: 0, end: 0, text }];
  }
  const elementOf = (type: string): XmlElement | undefined =>
    children(root, 'type').findLast((element) => trimBackslash(attribute(element, 'name') ?? '') === type);
  const added = byType.flatMap(([type, own]) => (elementOf(type) ? [] : typeLines(type, own)));
  const edits = byType.flatMap(([type, own]) => {
    const element = elementOf(type);
    return element ? extend(diXml, element, own) : [];
  });
  return [...edits, ...declareXsi(diXml, root), ...(added.length > 0 ? [appendTo(diXml, root, added)] : [])];
}

function argumentLines(cases: readonly ObjectArgument[]): string[] {
  return cases.map(({ argument, value }) => `<argument name="${argument}" xsi:type="object">${value}</argument>`);
}

function argumentsLines(cases: readonly ObjectArgument[]): string[] {
  return ['<arguments>', ...indented(argumentLines(cases)), '</arguments>'];
}

function typeLines(type: string, cases: readonly ObjectArgument[]): string[] {
  return [`<type name="${type}">`, ...indented(argumentsLines(cases)), '</type>'];
}

function extend(file: ProjectFile, type: XmlElement, cases: readonly ObjectArgument[]): Edit[] {
  const list = child(type, 'arguments');
  if (!list) return [appendTo(file, type, argumentsLines(cases))];
  const elementOf = ({ argument }: ObjectArgument): XmlElement | undefined =>
    children(list, 'argument').find((element) => attribute(element, 'name') === argument);
  const added = cases.filter((each) => !elementOf(each));
  const changed = cases.flatMap((each) => {
    const element = elementOf(each);
    const values = spansIn(file, element && { start: element.openEnd, end: element.end }, /^\s*([\w\\]+)/dg);
    return values.map((span) => replace(file, span, each.value));
  });
  return [...changed, ...(added.length > 0 ? [appendTo(file, list, argumentLines(added))] : [])];
}

function declareXsi(file: ProjectFile, root: XmlElement): Edit[] {
  const at = root.start + '<config'.length;
  const declaration = ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  return root.attributes['xmlns:xsi'] ? [] : [replace(file, { start: at, end: at }, declaration)];
}
