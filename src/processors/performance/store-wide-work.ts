import { calledName } from '../../model/code/call-arguments';
import { guardsOf } from '../../model/code/control';
import { type Routine, routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { callsMadeBy, emptiesPageCache, reindexesAll } from '../../model/requests/costly-calls';
import { callsFromStorefront } from '../../model/requests/entry-points';
import { nodesNamed } from '../../model/search/nodes';
import type { Node, NodeOf } from '../../php/node';

const CANDIDATES = ['clean', 'cleanType', 'flush', 'reindexAll', 'executeFull'];
const CHECKS_SENDER =
  /^hash_equals$|^authenticate|(check|valid|verif).*(token|(?<!form_?)key|secret|signature)|(token|(?<!form_?)key|secret|signature).*valid/i;
const FOLLOWED_CALLERS = 3;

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
      if (!wanted.has(file) || reported.has(call) || isAuthenticated(call, model)) continue;
      reported.add(call);
      const [effect, remedy] = reindexesAll(model, call)
        ? ['rebuilds a whole index', 'Reindex the changed rows, or invalidate the index']
        : ['empties the whole page cache', 'Clean by the tags of what changed'];
      const isOperators = isForOthers(routine, model);
      yield {
        file,
        at: call,
        level: isOperators ? 'note' : undefined,
        message: `\`${call.name}()\` ${effect}, and ${label} runs it in ${isOperators ? `a request to the storefront. If customers can send that, ${remedy.toLowerCase()}` : `a customer's request. ${remedy}`}.`,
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

/** Each way to it leads past a test of a token, a key or a signature, which a customer does not have. */
function isAuthenticated(call: Node, model: Model, depth = FOLLOWED_CALLERS): boolean {
  if (guardsOf(call).some(({ condition, holds }) => holds && CHECKS_SENDER.test(calledName(condition)))) return true;
  const callers = depth > 0 ? model.calls.allCallersOf(routineOf(call)) : [];
  return callers.length > 0 && callers.every((caller) => isAuthenticated(caller, model, depth - 1));
}

/** An action that checks its sender by itself, or ends an OAuth exchange, serves another system. Some are named as an operator's tools. */
function isForOthers(entry: Routine, { classes }: Model): boolean {
  const className = entry.owner?.name ?? '';
  return (
    entry.nodes('string').some(({ value }) => value === 'authorization_code') ||
    /\\Controller\\.*(Import|Sync|Cron|Manual|Oauth|Webhook)/.test(className) ||
    classes.is(className, 'Magento\\Framework\\App\\CsrfAwareActionInterface')
  );
}

function isCostly(call: NodeOf<'methodCall'>, model: Model): boolean {
  return CANDIDATES.includes(call.name) && (emptiesPageCache(model, call) || reindexesAll(model, call));
}
