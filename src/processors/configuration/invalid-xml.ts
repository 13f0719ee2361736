import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { conversionFailure, withDiTypes } from '../../model/schemas/converters';
import { mayBeAllowedByPatch } from '../../model/schemas/patched-schemas';
import { DI } from '../../model/schemas/readers/framework';
import { xmlVerdicts } from '../../model/schemas/rejections';
import type { Rejection } from '../../model/schemas/verdicts';
import { attributeSpan, openingTag } from '../../xml/document';
import { describeFault } from '../../xml/schema/describe';

const RETYPED = 'Merging keeps all of the earlier declaration, so choose an `xsi:type` that fits it.';

const processor: Processor = {
  identifier: 'magento.config.invalid-xml',
  subject: 'configuration',
  fileType: 'xml',
  name: 'XML that its schema rejects',
  level: 'error',
  message: 'An XML file breaks the schema that Magento validates it with.',
  longDescription:
    'In developer mode Magento validates configuration, layout and UI components against XSD files, and throws at the first fault. Some kinds of file are validated one by one, some once all modules are merged, and some both ways. The schema follows from where the file is, not from its `noNamespaceSchemaLocation`.\n\nIn production the check is skipped, and what is misspelt or misplaced is usually ignored without a word. Some faults in `di.xml` stop `setup:di:compile` in every mode.\n\nMagento never validates `module.xml` or `theme.xml`. An unknown element there is a warning, since it is ignored.',
  howToFix:
    'Correct the element, attribute or value as the message says. To add to an element of another module, repeat its identifying attribute exactly.',
  concepts: ['di_compile'],
  example: 'etc/events.xml',

  *process(_, { model }) {
    for (const rejection of xmlVerdicts(model).rejections) {
      if (!conversionFailure(rejection.reader, rejection.fault) && mayBeAllowedByPatch(rejection, model)) continue;
      const consequence = consequenceOf(rejection);
      if (consequence && !hasOwnRule(rejection)) yield findingOf(rejection, consequence, model);
    }
  },
};

export default processor;

function consequenceOf({ reader, fault, approximate }: Rejection): [level: Level, text: string] | undefined {
  const failure = conversionFailure(reader, fault);
  if (failure) return ['error', failure];
  // A release that has no index may allow it.
  if (approximate) return undefined;
  if (!reader) return ['warning', 'the file breaks the schema that it names'];
  if (!reader.unenforced)
    return ['error', `in developer mode ${reader.effect ?? 'Magento throws when it reads the file'}`];
  return fault.kind === 'unknown-element' && fault.parent ? ['warning', 'Magento ignores it'] : undefined;
}

/** Name clashes and bad schedules fail in production too, and other rules say so. */
function hasOwnRule({ reader, fault, origin, attribute, other }: Rejection): boolean {
  if (reader?.name === 'crontab' && fault.kind === 'value')
    return fault.element.name === 'schedule' && fault.value.trim() !== '';
  if (fault.kind !== 'duplicate') return false;
  if (reader?.name === 'menu') return other?.origin?.file !== origin.file;
  return reader?.name === 'acl' ? Boolean(other?.owner) : reader?.name === 'routes' && attribute === 'frontName';
}

/** The first line of text between an element's children. */
function strayTextOf({ fault, origin: { file, element } }: Rejection): Span | undefined {
  const starts = fault.kind === 'text' ? [element.openEnd, ...element.children.map(({ end }) => end)] : [];
  for (const [position, start] of starts.entries()) {
    const gap = file.source.slice({ start, end: element.children[position]?.start ?? element.end });
    const bare = gap.replace(/<!--[^]*?-->|<\/[^>]*>$/g, (markup) => ' '.repeat(markup.length));
    const text = /[^ \t\r\n](.*[^ \t\r\n])?/.exec(bare);
    if (text) return { start: start + text.index, end: start + text.index + text[0].length };
  }
  return undefined;
}

function findingOf(rejection: Rejection, [level, consequence]: [Level, string], model: Model): FindingInput {
  const { fault, origin, attribute, other, intendedId } = rejection;
  const module = model.moduleOf(origin.file);
  const [problem, usualAdvice] = describeFault(rejection.reader === DI ? withDiTypes(fault) : fault);
  const advice = attribute === fault.attribute ? usualAdvice : RETYPED;
  const tag = attributeSpan(origin.element, attribute ?? '');
  const merged = other?.owner && other.owner !== module?.name ? ` once merged with \`${other.owner}\`` : '';
  return {
    file: origin.file,
    at: strayTextOf(rejection) ?? tag,
    key: fault.kind === 'text' ? origin.file.source.slice(tag) : undefined,
    level,
    message: `${problem}${merged}: ${consequence}. ${advice}${intendedId ? ` To add to \`${intendedId}\`, spell it exactly so.` : ''}`,
    related: other?.origin && [
      {
        message: `The other <${other.origin.element.name}>`,
        file: other.origin.file,
        at: openingTag(other.origin.element),
      },
    ],
  };
}
