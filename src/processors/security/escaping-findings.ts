import { once } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { calledName } from '../../model/code/call-arguments';
import { originsOf } from '../../model/code/definitions';
import { partsBeforePath } from '../../model/code/flow/addresses';
import { isFreeText } from '../../model/code/flow/field-names';
import type { FlowPolicy } from '../../model/code/flow/trail';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';
import { isEscaping, printedBy } from '../../model/view/html-sinks';
import { tagsOf } from '../../model/view/markup';
import { type OutputPlace, outputPlaceOf } from '../../model/view/output-places';
import type { Node } from '../../php/node';
import { flowFinding, quoted } from './flow-findings';

const FOR_HTML = /^(escapeHtml(Attr)?|htmlspecialchars|htmlentities)$/;

const CONSEQUENCES: Partial<Record<OutputPlace, string>> = {
  code: 'is printed as JavaScript, where HTML escaping leaves brackets and semicolons alone. Put it in quotes with `escapeJs()`, or cast it to a number.',
  handler:
    'is printed into an event attribute, where the browser undoes HTML escaping before it runs the code. Use `escapeJs()` inside a quoted string.',
  address: 'is printed as an address, where HTML escaping lets `javascript:` through. Use `escapeUrl()`.',
  'unquoted attribute':
    'is printed into an attribute without quotes, where a blank starts another attribute. Put it in quotes.',
};

const POLICY: FlowPolicy = {
  accepts: (source) => source.kind === 'request' || (source.kind === 'stored' && isFreeText(source)),
  sanitises: (node) => isEscaping(node) && !FOR_HTML.test(calledName(node)),
};

/** Values that a template escapes for HTML, but prints where the browser reads JavaScript or an address. */
export function* wronglyEscapedIn(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const tags = once(() => tagsOf(file));
  for (const call of printedBy(file, model).filter((output) => FOR_HTML.test(calledName(output)))) {
    const [value, ...options] = 'args' in call ? call.args : [];
    const place = value && outputPlaceOf(call, tags());
    if (!place) continue;
    // With further arguments, quotes may be left alone.
    if ((place === 'code' || place === 'json') && options.length === 0 && isJson(value)) {
      yield {
        file,
        at: call,
        message: `${quoted(value)} is JSON, and \`${calledName(call)}()\` turns its quotes into entities, so the script does not parse. Print it as it is, with \`/* @noEscape */\`.`,
      };
      continue;
    }
    const consequence =
      place === 'unquoted attribute' && calledName(call) === 'escapeHtmlAttr' ? undefined : CONSEQUENCES[place];
    const source = consequence && model.flow.sourceOf(value, POLICY);
    if (source && (place !== 'address' || letsSenderChooseScheme(value, model)))
      yield flowFinding(value, source, consequence);
  }
}

function letsSenderChooseScheme(address: Node, { flow }: Model): boolean {
  return partsBeforePath(address).some((part) => flow.sourceOf(part, POLICY)?.kind === 'request');
}

function isJson(value: Node): boolean {
  const nameOf = (node: Node): string => (node.kind === 'variable' ? node.name : calledName(node));
  return [value, ...originsOf(value)].some(
    (node) => /json(?!_?(decode|p|url))/i.test(nameOf(node)) && !/^(is|has)/.test(nameOf(node)),
  );
}
