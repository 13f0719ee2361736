import type { ProjectFile } from '../../facts/project-file';
import { isFreeText, snakeCase } from '../../model/code/flow/field-names';
import type { FlowPolicy } from '../../model/code/flow/trail';
import { routineOf } from '../../model/code/routine';
import { patternOf, wholeString } from '../../model/code/strings';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import type { Node } from '../../php/node';
import { asShownOnPage, wronglyEscapedIn } from './escaping-findings';
import { causeOf, flowFinding, oncePerEdit, type Repeatable } from './flow-findings';
import { calledName } from '../../model/code/call-arguments';
import { perModel } from '../../model/per-model';
import {
  buildsHtml,
  htmlBuiltIn,
  isEscapedOrThrown,
  isEscaping,
  isVouchedFor,
  printedBy,
} from '../../model/view/html-sinks';

/** Settings that exist to hold markup or code. */
const MARKUP_SETTING = /html|script|css|style|snippet|(^|_)(js|code|content|template|description|instructions)$/;
/** Their titles are options that a developer passes, with markup on purpose. */
const WIDGET_FRAME = /(modal|popup|dialog|tooltip)[^/]*(\/[^/]+)?$/i;
const WRAPS_MARKUP = /(Tag|Script)$/;
const RAW_INTERPOLATION = /<%=\s*([\w$.]+)((?:(?!%>).)*)%>/gs;

const processor: Processor = {
  identifier: 'magento.security.unescaped-output',
  subject: 'security',
  perFile: true,
  fileType: ['phtml', 'php', 'html'],
  name: 'Unescaped output',
  level: 'warning',
  securitySeverity: 6.1,
  message: 'A value that a visitor or an admin controls is put into HTML without being escaped for its place.',
  longDescription:
    "Markup in the value becomes part of the page, so a script in it runs in the reader's browser with the reader's session. " +
    'That is how card details are skimmed and admin accounts are taken over.\n\n' +
    '`escapeHtml()` replaces five characters, and an attack inside a script, an event attribute or a link needs none of them. It also turns the quotes of JSON into entities, which a script does not decode.\n\n' +
    'Request data is an error where a link is enough to exploit it: it is read at most one call away, and layout puts the template on a page whose action neither reads that parameter nor answers in JSON. Elsewhere it is a warning. Stored text, such as a name or a comment, ' +
    'is a warning. A free-text setting is a note, since an admin may be meant to write markup there. A value whose origin cannot be traced is not reported.',
  howToFix:
    'Escape the value for its place with `escapeHtml()`, `escapeHtmlAttr()`, `escapeUrl()` or `escapeJs()`, or with `<%- %>` in an Underscore template. ' +
    'Mark markup that you trust with `/* @noEscape */`.',
  concepts: ['xss', 'escaper'],
  example: 'view/frontend/templates/search.phtml',
  *process(files, { model }) {
    const policy = policyOf(model);
    for (const file of files) {
      if (file.kind !== 'php' && !WIDGET_FRAME.test(file.path)) yield* rawInterpolations(file);
      if (file.kind === 'html') continue;
      if (file.kind === 'phtml') yield* wronglyEscapedIn(file, model);
      const outputs = file.kind === 'phtml' ? printedBy(file, model) : htmlBuiltIn(file, model);
      const values = new Set(outputs.flatMap((output) => patternOf(output).values.map(({ node }) => node)));
      const found: Repeatable[] = [];
      for (const value of values) {
        const source = model.flow.sourceOf(value, policy);
        const verb = file.kind === 'phtml' ? 'printed' : 'put into HTML';
        if (!source) continue;
        const what = WRAPS_MARKUP.test(calledName(value)) ? 'that value, not the whole tag,' : 'it';
        const consequence = `is ${verb} unescaped. Escape ${what} with the \`Escaper\`.`;
        const [finding] = asShownOnPage(flowFinding(value, source, consequence), source, model);
        if (!finding) continue;
        const level = source.kind === 'setting' ? 'note' : finding.level;
        const cause = causeOf(value, source);
        found.push({
          finding: { ...finding, level, cause: `unescaped ${cause}` },
          source,
          edit: `${file.source.region(value).startLine} ${cause}`,
        });
      }
      yield* oncePerEdit(found);
    }
  },
};

export default processor;

const policyOf = perModel(htmlPolicy);

function htmlPolicy(model: Model): FlowPolicy {
  return {
    accepts: (source) =>
      source.kind === 'request' ||
      (source.kind === 'setting' && !MARKUP_SETTING.test(source.field)) ||
      (source.kind === 'stored' && isFreeText(source)),
    sanitises: (node) => isEscaping(node) || isVouchedFor(node, routineOf(node).file),
    // HTML that a block builds is reported there, and not again wherever it is printed.
    mutes: (node) => (/html/i.test(calledName(node)) && node.kind !== 'functionCall') || buildsHtml(node, model),
    followsCaller: (call) =>
      !isEscapedOrThrown(call) && !buildsHtml(wholeString(call), model) && !isPrintedUnvouched(call),
  };
}

/** Such a call is a sink itself, where its arguments are checked. */
function isPrintedUnvouched(call: Node): boolean {
  const output = wholeString(call);
  return (
    output.parent?.kind === 'construct' && output.parent.name === 'echo' && !isVouchedFor(output, routineOf(call).file)
  );
}

/** Underscore's `<%= %>` inserts markup as it is. What a template is given cannot be traced, so names decide. */
function* rawInterpolations(file: ProjectFile): Iterable<FindingInput> {
  for (const { 0: written, 1: path = '', 2: rest = '', index } of file.source.text.matchAll(RAW_INTERPOLATION)) {
    const names = path.split('.').map(snakeCase);
    const [field = '', holder = ''] = (rest.startsWith('(') ? names.slice(0, -1) : names).reverse();
    if (!holder || /escape/i.test(written) || !(isFreeText({ field, presumed: true }) || field === 'breadcrumb'))
      continue;
    yield {
      file,
      at: { start: index, end: index + written.length },
      message: `\`<%= %>\` inserts \`${path}\` as markup. Write \`<%- %>\`, which escapes it.`,
      metadata: { source: 'template', field },
    };
  }
}
