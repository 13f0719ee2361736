import { routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { callsMadeBy, callsOut, readsDatabase, writesDatabase } from '../../model/requests/costly-calls';
import { observersOf } from '../../model/requests/events';
import { GLOBAL } from '../../model/di/declarations';
import { shortName } from '../../php/names';
import type { NodeOf } from '../../php/node';

const EVERY_REQUEST =
  /^(controller_action_(pre|post)dispatch|controller_front_send_response_before|layout_(load_before|generate_blocks_(before|after)|render_before))$/;
const MANY_TIMES_A_REQUEST =
  /^(view_block_abstract_to_html_(before|after)|core_layout_(render_element|block_create_after)|(model|core_abstract|core_collection_abstract|eav_collection_abstract)_load_(before|after))$/;

const processor: Processor = {
  identifier: 'magento.performance.heavy-observer',
  subject: 'performance',
  fileType: 'php',
  name: 'Heavy observer of a frequent event',
  level: 'warning',
  message: 'An observer of an event that fires on every request always queries the database or calls another server.',
  longDescription:
    'Events such as `controller_action_predispatch` fire for every page and AJAX call, and those of blocks and models hundreds of times in each. What an observer does there without first checking that it is needed is added to the time of every uncached request.',
  howToFix:
    'Observe the event of one route or entity, such as `controller_action_predispatch_checkout_cart_index`, return early where there is nothing to do, or cache the result.',
  concepts: ['observer'],
  example: 'Observer/CheckNotices.php',

  *process(files, { model }) {
    const wanted = new Set(files);
    for (const [routine, subscriptions] of observersOf(model)) {
      const { event } =
        subscriptions.find(
          (each) =>
            MANY_TIMES_A_REQUEST.test(each.event) ||
            (EVERY_REQUEST.test(each.event) && [GLOBAL, 'frontend'].includes(each.area)),
        ) ?? {};
      const call = event && callsMadeBy(routine, model, true).find((each) => costOf(each, model));
      if (!call || !wanted.has(routineOf(call).file)) continue;
      const often = EVERY_REQUEST.test(event) ? 'on every request' : 'many times in every request';
      yield {
        file: routineOf(call).file,
        at: call,
        message: `\`${call.name}()\` ${costOf(call, model)} each time that \`${shortName(routine.owner?.name ?? '')}\` observes \`${event}\`, which fires ${often}. Observe a narrower event, return early, or cache the result.`,
        metadata: { event },
      };
    }
  },
};

export default processor;

function costOf(call: NodeOf<'methodCall'>, model: Model): string | undefined {
  if (writesDatabase(model, call)) return 'writes to the database';
  if (readsDatabase(model, call)) return 'queries the database';
  return callsOut(model, call) ? 'calls another server' : undefined;
}
