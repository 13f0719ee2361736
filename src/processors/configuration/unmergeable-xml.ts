import type { Processor } from '../../model/processor';
import { xmlVerdicts } from '../../model/schemas/rejections';
import { attributeSpan, openingTag } from '../../xml/document';
import type { Clash } from '../../xml/merge';
import { labelOf } from '../../xml/schema/describe';

const processor: Processor = {
  identifier: 'magento.config.unmergeable-xml',
  subject: 'configuration',
  fileType: 'xml',
  name: 'XML that cannot be merged',
  level: 'error',
  message: 'Magento cannot merge an element with those of other files.',
  longDescription:
    'Magento merges the files of one kind element by element, and finds the counterpart of each with an XPath query made from its name and id. It throws "More than one node matching the query" when there are two, and fails on an id with an apostrophe, which breaks the query. It also reads a text that replaces another as markup once more, and then fails on an ampersand. All of this happens in production too.',
  howToFix:
    'Declare each element once under its parent, and give it its identifying attribute. Repeat only those elements of another module that you change.',
  example: 'etc/config.xml',

  *process(_, { model }) {
    for (const { clash, origin, attribute, other } of xmlVerdicts(model).clashes) {
      yield {
        file: origin.file,
        at: attributeSpan(origin.element, attribute ?? ''),
        message: describe(clash, origin.element === clash.element, other?.owner),
        related: other?.origin && [
          { message: 'What it is matched with', file: other.origin.file, at: openingTag(other.origin.element) },
        ],
      };
    }
  },
};

export default processor;

function describe(clash: Clash, isMergedLast: boolean, owner: string | undefined): string {
  const label = labelOf(clash.element);
  if (clash.kind === 'apostrophe')
    return `The \`${clash.attribute}\` of ${label} holds an apostrophe, which breaks the query that merges it: Magento throws in every mode. Leave the apostrophe out.`;
  if (clash.kind === 'ampersand')
    return `${label} replaces a text of \`${owner}\` with one that holds an ampersand: Magento throws "unterminated entity reference" in every mode. Write \`&amp;amp;\`, which merging turns into \`&\`.`;
  const when = 'Magento throws "More than one node matching the query" in every mode';
  if (clash.lackedId && isMergedLast)
    return `${label} has no \`${clash.lackedId}\`${clash.element.attributes[clash.lackedId] ? ' other than "" or "0"' : ''}, so it matches every one of its kind: ${when}. Give it one.`;
  return isMergedLast
    ? `${label} matches several elements of \`${owner}\`: ${when}. Remove it, or make it and them distinct.`
    : `${label} is declared twice here, and \`${owner}\` adds to it: ${when}. Join the two.`;
}
