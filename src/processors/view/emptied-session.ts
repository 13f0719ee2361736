import type { Processor } from '../../model/processor';
import { emptiedSessionReadsIn } from '../../model/view/emptied-session';
import type { Node } from '../../php/node';

const processor: Processor = {
  identifier: 'magento.template.emptied-session',
  subject: 'view',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Customer session on a cached page',
  level: 'warning',
  message: 'A template of a cacheable page asks the session who the customer is.',
  longDescription:
    'Before Magento renders a page that it can cache, it empties the customer session, so that no private data is stored with the page. Every visitor then looks like a guest. With the page cache off, as it often is during development, the same code works.\n\nIt is a note where all pages only add something for guests, such as a hidden form.',
  howToFix:
    'Ask `Magento\\Framework\\App\\Http\\Context` whether the visitor is signed in. Load anything more personal through a customer data section.',
  concepts: ['fpc', 'layout_handle'],
  example: 'ViewModel/Greeting.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const { at, use, template, handle } of emptiedSessionReadsIn(file, model)) {
        const page = handle === 'default' ? 'every cacheable page' : `the page \`${handle}\``;
        const advice =
          at.name === 'isLoggedIn'
            ? 'Read `customer_logged_in` from `Magento\\Framework\\App\\Http\\Context`.'
            : 'Load the value through a customer data section.';
        yield {
          file,
          at,
          level: handle === 'default' && [at, use].some(isNegated) ? 'note' : undefined,
          message: `With the page cache on, Magento empties the customer session before it renders ${page}, so \`${at.name}()\` sees a guest there. ${advice}`,
          related: template === file ? [] : [{ message: 'The template asks for it here.', file: template, at: use }],
          metadata: { handle },
        };
      }
    }
  },
};

export default processor;

function isNegated({ parent }: Node): boolean {
  return parent?.kind === 'unary' && parent.operator === '!';
}
