import { didYouMean } from '../../core/suggest';
import { keyReadBy, keyTestedBy, keyWrittenBy } from '../../model/code/data-keys';
import { originsOf } from '../../model/code/definitions';
import { guardsOf, isConditional } from '../../model/code/control';
import type { Model } from '../../model/model';
import { type Routine, routineOf } from '../../model/code/routine';
import { isStoreCode } from '../../model/packages/component';
import type { FindingInput, Processor } from '../../model/processor';
import { dispatchWithout, keysOfEvent, observersOf, type Subscription } from '../../model/requests/events';
import { isVariable, type Node, type NodeOf, subtree } from '../../php/node';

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
    "An event's getters are magic: `getOrder()` reads the key `order` of the array that was given to `dispatch()`, and gives null when there is none. The observer then fails on its next line, or does nothing without a word.\n\nIt is a note where the observer also reads a key that is carried, and calls no method on the absent value.",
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
      yield* missingOnOneEvent(reads, calls, subscriptions, model);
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
        const unread = [...keys].filter((each) => !reads.some((read) => read.key === each));
        // An observer that gets what its event carries may look for more that another module adds.
        const isExtra = unread.length < keys.size && !didYouMean(key, unread) && !isReceiver(call);
        yield {
          file,
          at: call,
          level: isExtra ? 'note' : undefined,
          message: `\`${event}\` is never dispatched with the key \`${key}\`, so this gives null. ${offer}${didYouMean(key, keys)}`,
          metadata: { event, key },
        };
      }
    }
  },
};

export default processor;

/** An observer that calls a method on what only some of its events, or of their dispatches, carry, before it tests anything of the event. */
function* missingOnOneEvent(
  reads: readonly { call: NodeOf<'methodCall'>; key: string }[],
  calls: readonly NodeOf<'methodCall'>[],
  subscriptions: readonly Subscription[],
  model: Model,
): Iterable<FindingInput> {
  if (
    calls.some(
      (call) => call.name === 'getName' || call.name === 'getEventName' || keyTestedBy(call) || keyWrittenBy(call),
    )
  )
    return;
  for (const { call, key } of reads) {
    const carries = ({ event }: Subscription): boolean | undefined => keysOfEvent(event, model)?.includes(key);
    const lacking = subscriptions.find((each) => carries(each) === false);
    const partial = subscriptions.find((each) => dispatchWithout(key, each, model));
    const subscription = lacking ?? partial;
    if (!subscription || subscriptions.every((each) => carries(each) === false)) continue;
    const { event } = subscription;
    const sent = (lacking ? keysOfEvent(event, model) : dispatchWithout(key, subscription, model)) ?? [];
    const isAbsent = (node: Node): boolean => reads.some((other) => other.call === node && !sent.includes(other.key));
    if (!isUsedAtOnce(call, isAbsent)) continue;
    const instead = sent.length > 0 ? `only ${sent.map((each) => `\`${each}\``).join(', ')}` : 'no data';
    const sender = sent.includes('orders') ? ', by the checkout with multiple addresses' : '';
    yield {
      file: routineOf(call).file,
      at: call,
      // A store need not offer that checkout.
      level: !lacking && sender && isStoreCode(model.moduleOf(routineOf(call).file)) ? 'note' : undefined,
      message: lacking
        ? `This observer also runs on \`${event}\`, which has no key \`${key}\`, so there it calls a method on null. Test the value, or give that event its own observer.`
        : `\`${event}\` is also dispatched with ${instead}${sender}. Then \`${key}\` is null, and the observer calls a method on it. Handle that case, or test the value.`,
      metadata: { event, key },
    };
    return;
  }
}

function isUsedAtOnce(read: NodeOf<'methodCall'>, isAbsent: (node: Node) => boolean): boolean {
  const { parent } = read;
  const target = parent?.kind === 'assign' ? parent.target : undefined;
  const use =
    target?.kind === 'variable'
      ? routineOf(read)
          .variables(target.name)
          .find(({ start }) => start > read.end)
      : read;
  const call = use?.parent;
  if (call?.kind !== 'methodCall' || call.target !== use || call.nullsafe || isConditional(call)) return false;
  // A test that leaves when another absent key is set lets this event through.
  return guardsOf(call).every(
    ({ condition, holds }) =>
      (!holds && isAbsent(condition)) ||
      !subtree(condition).some((node) => node.kind === 'variable' && node.name !== 'this'),
  );
}

/** A method is called on the value, directly or through its variable. */
function isReceiver(read: Node): boolean {
  const target = read.parent?.kind === 'assign' ? read.parent.target : undefined;
  const uses = target?.kind === 'variable' ? routineOf(read).variables(target.name) : [read];
  return uses.some((use) => use.parent?.kind === 'methodCall' && use.parent.target === use);
}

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
  const [, next] = routine.variables(name);
  const test = next?.parent;
  const isOneOfSeveral =
    test?.kind === 'binary' &&
    test.operator === 'instanceof' &&
    guardsOf(test).some(({ condition }) =>
      subtree(condition).some((node) => node.kind === 'binary' && node.operator === 'instanceof'),
    );
  return (
    !next ||
    isOneOfSeveral ||
    routine.nodes('assign').some((other) => other !== parent && isVariable(other.target, name))
  );
}
