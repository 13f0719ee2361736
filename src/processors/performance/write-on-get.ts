import { routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { callsMadeBy, writesDatabase } from '../../model/requests/costly-calls';
import { callsFromStorefront, type EntryPoint } from '../../model/requests/entry-points';
import type { Node } from '../../php/node';

const ACTION = 'Magento\\Framework\\App\\Action\\';
/** A payment provider or an email sends the customer to these, and can only do so with GET. */
const ARRIVAL =
  /return|callback|cancel|confirm|success|fail|redirect|verify|unsubscribe|activate|process|complete|restore|response|start|review/i;

const processor: Processor = {
  identifier: 'magento.performance.write-on-get',
  subject: 'performance',
  fileType: ['php', 'phtml'],
  name: 'Database write while a page is read',
  level: 'warning',
  message: 'Rendering a page, or an action that only answers GET, writes to the database.',
  longDescription:
    'Crawlers, link previews and prefetching browsers all send GET requests, and the page cache answers most of them without running any code. The write therefore happens far more often than meant on some pages and hardly ever on others, and takes locks on the busiest path of the store.\n\n' +
    'A write in an action is a note, since the link may be meant to work that way.',
  howToFix: 'Move the write to an action that answers POST, or to a queue.',
  concepts: ['fpc'],
  example: 'Block/Article.php',

  *process(files, { model }) {
    const wanted = new Set(files);
    const reported = new Set<Node>();
    for (const {
      entry: { kind, label },
      call: write,
    } of firstWrites(model)) {
      if (reported.has(write) || !wanted.has(routineOf(write).file)) continue;
      reported.add(write);
      yield {
        file: routineOf(write).file,
        at: write,
        level: kind === 'action' ? 'note' : 'warning',
        message: `\`${write.name}()\` writes to the database each time that ${label} ${kind === 'action' ? 'answers a GET request' : 'is rendered'}. Move the write to a POST action or a queue.`,
      };
    }
  },
};

export default processor;

const firstWrites = callsFromStorefront('writes on GET', (entry, model) => {
  const write =
    onlyReads(entry, model) && callsMadeBy(entry.routine, model, true).find((call) => writesDatabase(model, call));
  return write ? [write] : [];
});

function onlyReads({ kind, routine: { owner } }: EntryPoint, { classes }: Model): boolean {
  if (kind !== 'action') return kind === 'view';
  const name = owner?.name ?? '';
  return (
    classes.is(name, `${ACTION}HttpGetActionInterface`) &&
    !classes.is(name, `${ACTION}HttpPostActionInterface`) &&
    !ARRIVAL.test(name.slice(name.indexOf('\\Controller\\')))
  );
}
