import { routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { callsMadeBy, emptiesPageCache, reindexesAll } from '../../model/requests/costly-calls';
import { callsFromStorefront } from '../../model/requests/entry-points';
import { nodesNamed } from '../../model/search/nodes';
import type { Node, NodeOf } from '../../php/node';

const CANDIDATES = ['clean', 'cleanType', 'flush', 'reindexAll', 'executeFull'];

const processor: Processor = {
  identifier: 'magento.performance.store-wide-work',
  subject: 'performance',
  fileType: ['php', 'phtml'],
  name: 'Cache flush or full reindex in a request',
  level: 'warning',
  message: "A customer's request empties the page cache or rebuilds a whole index.",
  longDescription:
    'After the page cache is emptied, every page is rendered anew for every visitor. A full reindex takes minutes on a real catalog and holds the request for that long. When a customer can set either off, the store is slowest when it is busiest.',
  howToFix:
    'Clean by the tags of what changed, with the event `clean_cache_by_tags`. Reindex the changed rows with `reindexList()`, or call `invalidate()` and leave the rest to cron.',
  concepts: ['fpc', 'indexer'],
  example: 'Observer/RefreshStock.php',

  *process(files, { model }) {
    const wanted = new Set(files);
    const reported = new Set<Node>();
    const hasAny = CANDIDATES.some((name) =>
      nodesNamed(name, model.words, 'methodCall').some((call) => isCostly(call, model)),
    );
    for (const {
      entry: { routine, label },
      call,
    } of hasAny ? costlyCalls(model) : []) {
      const { file } = routineOf(call);
      if (!wanted.has(file) || reported.has(call)) continue;
      reported.add(call);
      const [effect, remedy] = reindexesAll(model, call)
        ? ['rebuilds a whole index', 'Reindex the changed rows, or invalidate the index']
        : ['empties the whole page cache', 'Clean by the tags of what changed'];
      yield {
        file,
        at: call,
        level: isForOthers(routine.owner?.name ?? '', model) ? 'note' : undefined,
        message: `\`${call.name}()\` ${effect}, and ${label} runs it in a customer's request. ${remedy}.`,
        related:
          routine.file === file
            ? []
            : [{ message: 'The request enters here.', file: routine.file, at: routine.method?.nameAt }],
      };
    }
  },
};

export default processor;

const costlyCalls = callsFromStorefront('store-wide work', ({ routine }, model) =>
  callsMadeBy(routine, model, false).filter((call) => isCostly(call, model)),
);

/** An action that checks its sender by itself serves another system, and some are named as an operator's tools. */
function isForOthers(className: string, { classes }: Model): boolean {
  return (
    /\\Controller\\.*(Import|Sync|Cron|Manual|Oauth|Webhook)/.test(className) ||
    classes.is(className, 'Magento\\Framework\\App\\CsrfAwareActionInterface')
  );
}

function isCostly(call: NodeOf<'methodCall'>, model: Model): boolean {
  return CANDIDATES.includes(call.name) && (emptiesPageCache(model, call) || reindexesAll(model, call));
}
