import { once } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { calledName } from '../../model/code/call-arguments';
import { originsOf } from '../../model/code/definitions';
import { partsBeforePath } from '../../model/code/flow/addresses';
import { isFreeText } from '../../model/code/flow/field-names';
import type { FlowPolicy, Source } from '../../model/code/flow/trail';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';
import { isChosenBy, isLastResort, isOpenToLink, selectsRecord } from '../../model/usage/page-input';
import { isEscaping, printedBy } from '../../model/view/html-sinks';
import { type MarkupTag, tagsOf } from '../../model/view/markup';
import { type OutputPlace, outputPlaceOf } from '../../model/view/output-places';
import { contains, type Node } from '../../php/node';
import { flowFinding, quoted, spellingOf } from './flow-findings';

const FOR_HTML = /^(escapeHtml(Attr)?|htmlspecialchars|htmlentities)$/;
const OPENS_STRING = /(?:JSON\.parse\(|\b(?:var|let|const)\s+(\w+)\s*=)\s*['"`]<\?(?:=|php\s+echo)\s*$/;
const LONGEST_OPENING = 100;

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
  yield* brokenJsonIn(file, tags, model);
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
      yield* asShownOnPage(flowFinding(value, source, consequence), source, model);
  }
}

/** Request data is an error only on a page that a link opens, and no finding where the action has fixed its value. */
export function asShownOnPage(finding: FindingInput, source: Source, model: Model): FindingInput[] {
  if (source.kind !== 'request') return [finding];
  const { file, level, message } = finding;
  const [isTemplate, parameter] = [file.kind === 'phtml', spellingOf(source)];
  if (isTemplate && isChosenBy(file, parameter, model)) return [];
  if (level !== 'error') return [finding];
  const mayNotArrive = selectsRecord(source.node, parameter, file) || isLastResort(source.node, file);
  if (isTemplate && !mayNotArrive && isOpenToLink(file, parameter, model)) return [finding];
  return [{ ...finding, level: 'warning', message: `${message} A link exploits it if a page shows it unchecked.` }];
}

function letsSenderChooseScheme(address: Node, { flow }: Model): boolean {
  return partsBeforePath(address).some((part) => flow.sourceOf(part, POLICY)?.kind === 'request');
}

/** JSON that is escaped for a string but printed as code, or escaped for HTML and then parsed by a script. */
function* brokenJsonIn(file: ProjectFile, tags: () => readonly MarkupTag[], model: Model): Iterable<FindingInput> {
  if (!/escapeJs\(|JSON\.parse/.test(file.source.text)) return;
  for (const output of printedBy(file, model)) {
    for (const call of originsOf(output)) {
      const name = calledName(call);
      const [value, ...options] = 'args' in call ? call.args : [];
      if (!value || options.length > 0) continue;
      if (name === 'escapeJs' && (isJson(value) || isJson(output))) {
        const place = outputPlaceOf(output, tags());
        const message = `${quoted(value)} is JSON, and \`escapeJs()\` encodes its brackets and quotes, so outside a string the script does not parse. Put it in \`JSON.parse('…')\`.`;
        if (place === 'code' || place === 'json') yield { file, at: output, message };
      } else if (FOR_HTML.test(name) && isParsedAsJson(output, file, tags())) {
        const message = `\`${name}()\` turns the quotes of ${quoted(value)} into entities, which a script does not decode, so \`JSON.parse()\` throws. Use \`escapeJs()\`.`;
        yield { file, at: output, message };
      }
    }
  }
}

/** The output is a whole string in a script, which goes to `JSON.parse()` at once or through a variable. */
function isParsedAsJson(output: Node, { source }: ProjectFile, tags: readonly MarkupTag[]): boolean {
  const script = tags.find(({ name, content }) => name === 'script' && content && contains(content, output))?.content;
  if (!script || source.text.includes('&quot;')) return false;
  const before = source.slice({ start: Math.max(script.start, output.start - LONGEST_OPENING), end: output.start });
  const after = source.slice({ start: output.end, end: script.end });
  const opening = OPENS_STRING.exec(before);
  if (!opening || !/^[\s;]*\?>['"`]\s*[);\n]/.test(after)) return false;
  const [, variable] = opening;
  return !variable || (after.includes(`JSON.parse(${variable})`) && !new RegExp(`\\b${variable}\\s*=[^=]`).test(after));
}

function isJson(value: Node): boolean {
  const nameOf = (node: Node): string => (node.kind === 'variable' ? node.name : calledName(node));
  return [value, ...originsOf(value)].some(
    (node) => /json(?!_?(decode|p|url))/i.test(nameOf(node)) && !/^(is|has)/.test(nameOf(node)),
  );
}
