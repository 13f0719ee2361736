import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { TEMPLATE_KEY, type Written } from '../../facts/script/script-facts';
import { type Embedded, embeddedIn, isCertainFault, PRINTED } from './embedded';
import { describeJsonError, TRAILING_COMMA } from './json-errors';

/** The JSON of a `data-mage-init` attribute or a `text/x-magento-init` script. */
export interface Initializer {
  form: 'data-mage-init' | 'text/x-magento-init';
  /** Only where it does not depend on what PHP prints. */
  syntaxError?: Span & { message: string };
  /** Keys that stand in the place of a selector, but name a component. */
  withoutSelector: Written[];
  components: Written[];
  templates: Written[];
}

const STRING_OR_PRINTED = new RegExp(`"(?:[^"\\\\\\n]|\\\\.)*"|${PRINTED}+`, 'g');

export function initializersIn(file: ProjectFile): Initializer[] {
  // `mage/utils/template` fills in each `${ }` of an HTML template before the browser sees it.
  const isFilledLater = ({ text }: Embedded): boolean => file.kind === 'html' && /[:,[]\s*\$\{/.test(text);
  return embeddedIn(file).flatMap((embedded) =>
    embedded.language === 'script' || isFilledLater(embedded) ? [] : read(embedded),
  );
}

function read(embedded: Embedded): Initializer {
  const json = embedded.text.replace(STRING_OR_PRINTED, (found) =>
    found.startsWith('"') ? found : '0'.padEnd(found.length),
  );
  const errors: ParseError[] = [];
  const root = parseTree(json, errors, { disallowComments: true });
  const written = (node: Node | undefined): Written[] =>
    typeof node?.value === 'string' && !node.value.includes(PRINTED)
      ? [{ name: node.value, start: embedded.start + node.offset, end: embedded.start + node.offset + node.length }]
      : [];
  const keysOf = (object: Node | undefined): Written[] => propertiesOf(object).flatMap(([key]) => written(key));
  const valuesUnder = (name: RegExp, node: Node | undefined): Written[] =>
    node?.type === 'array'
      ? (node.children ?? []).flatMap((item) => valuesUnder(name, item))
      : propertiesOf(node).flatMap(([key, value]) => [
          ...(name.test(String(key?.value)) ? written(value) : []),
          ...valuesUnder(name, value),
        ]);

  const isAttribute = embedded.language === 'init-attribute';
  const syntaxError = errors[0] && faultOf(errors[0], json, embedded);
  const tree = errors.length === 0 ? root : undefined;
  const withoutSelector = isAttribute ? [] : keysOf(tree).filter(({ name }) => /^\w+(\/[\w.-]+)+$/.test(name));
  const widgets = isAttribute ? [tree] : withoutSelector.length > 0 ? [] : propertiesOf(tree).map(([, value]) => value);
  const applications = widgets
    .flatMap(propertiesOf)
    .flatMap(([key, value]) => (key?.value === 'Magento_Ui/js/core/app' && value) || []);
  return {
    form: isAttribute ? 'data-mage-init' : 'text/x-magento-init',
    syntaxError,
    withoutSelector,
    components: [...widgets.flatMap(keysOf), ...applications.flatMap((node) => valuesUnder(/^component$/, node))],
    templates: applications.flatMap((node) => valuesUnder(TEMPLATE_KEY, node)),
  };
}

function propertiesOf(node: Node | undefined): (Node | undefined)[][] {
  return node?.type === 'object' ? (node.children ?? []).map(({ children = [] }) => children) : [];
}

function faultOf(error: ParseError, json: string, embedded: Embedded): Initializer['syntaxError'] {
  const fault = describeJsonError(error, json);
  // No value that PHP prints before a comma makes up for the one that is missing after it.
  const isCertain =
    fault.message === TRAILING_COMMA
      ? embedded.holes.every((hole) => hole.start > error.offset || (hole.end <= fault.start && !hole.isBranch))
      : isCertainFault({ ...embedded, holes: embedded.holes.filter((hole) => !fillsValue(hole, embedded)) }, fault);
  return isCertain ? { ...fault, start: embedded.start + fault.start, end: embedded.start + fault.end } : undefined;
}

/** PHP prints a whole value there, or a piece of a string, which leaves the structure as it is written. */
function fillsValue({ start, end, isBranch }: Embedded['holes'][number], { text }: Embedded): boolean {
  if (isBranch || text[start] !== PRINTED) return false;
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const isInString = before.replace(/\\./g, '').split('"').length % 2 === 0 && /^[^\n]*"/.test(text.slice(end));
  return isInString || (/:\s*$/.test(before) && /^\s*[,}]/.test(text.slice(end)));
}
