import { didYouMean } from '../../core/suggest';
import { keyReadBy, keyTestedBy, keyWrittenBy } from '../../model/code/data-keys';
import { originsOf } from '../../model/code/definitions';
import type { Routine } from '../../model/code/routine';
import type { Processor } from '../../model/processor';
import { keysOfEvent, observersOf } from '../../model/requests/events';
import { isVariable, type Node, type NodeOf } from '../../php/node';

const HOLDERS = ['Magento\\Framework\\Event\\Observer', 'Magento\\Framework\\Event'];
const ALWAYS_THERE = ['event', 'name'];

const processor: Processor = {
  identifier: 'magento.code.event-data',
  subject: 'php',
  fileType: 'php',
  name: 'Event data that is never sent',
  level: 'warning',
  message: 'An observer reads a key that its event does not carry.',
  longDescription:
    "An event's getters are magic: `getOrder()` reads the key `order` of the array that was given to `dispatch()`, and gives null when there is none. The observer then fails on its next line, or does nothing without a word.",
  howToFix: 'Read one of the keys that the event is dispatched with, or observe an event that carries the value.',
  concepts: ['observer'],
  example: 'Observer/NoteOrder.php',

  *process(files, { model }) {
    const wanted = new Set(files);
    for (const [routine, subscriptions] of observersOf(model)) {
      const { file } = routine;
      const calls = wanted.has(file)
        ? routine.nodes('methodCall').filter(({ target }) => holdsEvent(target, routine))
        : [];
      const reads = calls.flatMap((call) => {
        const key = keyReadBy(call, HOLDERS, model);
        return key && !ALWAYS_THERE.includes(key) ? { call, key } : [];
      });
      const carried = reads.length > 0 ? subscriptions.map(({ event }) => keysOfEvent(event, model)) : [];
      if (carried.includes(undefined)) continue;
      const keys = new Set([
        ...carried.flatMap((each) => each ?? []),
        ...calls.flatMap((call) => keyWrittenBy(call) ?? []),
      ]);
      // A key that the observer first asks for is known to be optional.
      const told = new Set(calls.map((call) => keyTestedBy(call)));
      for (const { call, key } of reads) {
        if (keys.has(key) || told.has(key) || hasFallback(call, routine)) continue;
        told.add(key);
        const event = subscriptions[0]?.event;
        const offer =
          keys.size > 0 ? `It carries ${[...keys].map((each) => `\`${each}\``).join(', ')}.` : 'It carries no data.';
        yield {
          file,
          at: call,
          message: `\`${event}\` is never dispatched with the key \`${key}\`, so this gives null. ${offer}${didYouMean(key, keys)}`,
          metadata: { event, key },
        };
      }
    }
  },
};

export default processor;

function holdsEvent(node: Node, routine: Routine): boolean {
  const parameter = routine.method?.parameters[0]?.name ?? '';
  const origins = originsOf(node);
  const isEvent = (origin: Node): boolean =>
    isVariable(origin, parameter) ||
    (origin.kind === 'methodCall' && origin.name === 'getEvent' && isVariable(origin.target, parameter));
  return origins.length > 0 && origins.every(isEvent);
}

/** Code that tries several keys serves other releases or editions too. */
function hasFallback({ parent }: NodeOf<'methodCall'>, routine: Routine): boolean {
  if (parent?.kind === 'ternary' || (parent?.kind === 'binary' && /^(\?\?|\|\|)$/.test(parent.operator))) return true;
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable') return false;
  const { name } = parent.target;
  const isUsed = routine.variables(name).length > 1;
  return !isUsed || routine.nodes('assign').some((other) => other !== parent && isVariable(other.target, name));
}
