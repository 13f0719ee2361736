import { memoize } from '../../core/collections';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import { handlerFaultOf, misfitMessageOf, undocumentedArrayOf } from '../../model/entries/queue-messages';
import type { Model } from '../../model/model';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { isDeclared } from '../../model/references/check';
import { declaredNames } from '../../model/references/declared';
import { isSlipOfAny, mayBeDeclaredOutOfSight } from '../../model/references/out-of-sight';
import {
  COMMUNICATION_XML,
  CONSUMER_XML,
  isEnabled,
  PUBLISHED_TOPIC,
  PUBLISHER_XML,
  routes,
  TOPIC,
  TOPOLOGY_XML,
} from '../../model/references/rows/queues';
import { type Fault, type ScannedConfig, scannedConfigs } from '../../model/references/scanned';
import type { Node } from '../../php/node';
import { attribute, attributeSpan, children, descendants, type XmlElement } from '../../xml/document';

const PUBLISHER = 'Magento\\Framework\\MessageQueue\\PublisherInterface';
const HANDLER = /^[a-zA-Z][a-zA-Z0-9\\]+::[a-zA-Z0-9]+$/;
const THROWS = 'so reading the queue configuration throws, which stops every consumer';

const processor: Processor = {
  identifier: 'magento.config.queue-wiring',
  subject: 'configuration',
  fileType: ['xml', 'php'],
  name: 'Message queue that cannot deliver',
  level: 'error',
  message: 'The topic, publisher, binding and consumer of a message queue do not fit together.',
  longDescription:
    'A message passes through four files: `communication.xml`, `queue_publisher.xml`, `queue_topology.xml` and `queue_consumer.xml`. Magento checks them against each other only when it reads or uses them.\n\nA topic with a `response` or a `schema` is synchronous unless it says otherwise. It may have one handler, and cannot use the `db` connection.',
  howToFix: 'Declare the topic, its publisher, its binding and its consumer on one connection.',
  example: 'etc/communication.xml',

  process: (_, { model }) => [
    ...scannedConfigs(model, COMMUNICATION_XML).flatMap((config) => [...topicFaults(model, config)]),
    ...scannedConfigs(model, PUBLISHER_XML).flatMap((config) => [...publisherFaults(config)]),
    ...scannedConfigs(model, TOPOLOGY_XML).flatMap((config) => [...bindingFaults(config)]),
    ...scannedConfigs(model, CONSUMER_XML).flatMap((config) => [...consumerFaults(model, config)]),
    ...model.words
      .filesWith('publish')
      .flatMap((file) => (file.kind === 'php' && model.reportsOn(file) ? [...publishCallFaults(model, file)] : [])),
  ],
};

export default processor;

function* topicFaults(model: Model, { component, file, root }: ScannedConfig): Iterable<Fault> {
  for (const topic of children(root, 'topic')) {
    const name = attribute(topic, 'name') ?? '';
    const { request, response, schema, is_synchronous: synchronous } = topic.attributes;
    const fault = (message: string): Fault => ({
      file,
      at: attributeSpan(topic, 'name'),
      level: 'error',
      message: `The topic \`${name}\` ${message}`,
    });
    for (const handler of children(topic, 'handler').filter(isEnabled)) {
      const [type = '', method = ''] = [attribute(handler, 'type'), attribute(handler, 'method')];
      yield* unfitHandler(model, topic, `${type}::${method}`, { file, at: attributeSpan(handler, 'method') });
    }
    const isOnlyHere =
      declaredNames(model, TOPIC).ownersOf({ name }).length === 1 &&
      !mayBeDeclaredOutOfSight(model, component, name, () => []);
    if (!request && !schema && isOnlyHere)
      yield fault(`has neither \`request\` nor \`schema\`, ${THROWS}. Add the type of its messages as \`request\`.`);
    else if ((response ?? schema) && children(topic, 'handler').filter(isEnabled).length > 1)
      yield fault(
        `has a response and more than one handler, ${THROWS}. Keep one handler, or declare only a \`request\`.`,
      );
    else if (
      (response ?? schema) &&
      !/^(false|0)$/.test(synchronous?.value ?? '') &&
      publishingConnections(model, name).join() === 'db'
    )
      yield fault(
        'is synchronous, which the `db` connection cannot be, so publishing to it throws. Set `is_synchronous="false"`, or use `amqp`.',
      );
  }
}

function* unfitHandler(
  model: Model,
  topic: XmlElement,
  handler: string,
  place: Pick<Fault, 'file' | 'at'>,
): Iterable<Fault> {
  const [className = '', method = ''] = handler.split('::');
  const fault = handlerFaultOf(topic, className, method, model);
  const message = `\`${handler}()\` ${fault}, so each message fails. Make the two agree.`;
  const array = undocumentedArrayOf(className, method, model);
  if (fault) yield { ...place, level: 'warning', message };
  else if (array)
    yield {
      ...place,
      level: 'error',
      message: `\`${handler}()\` has no \`@param\` tag for the array \`$${array}\`, ${THROWS}. Add one, such as \`@param string[] $${array}\`.`,
    };
}

function* publisherFaults({ file, root }: ScannedConfig): Iterable<Fault> {
  for (const publisher of children(root, 'publisher')) {
    const [first, ...others] = children(publisher, 'connection').filter(isEnabled);
    const second = others.find((other) => attribute(other, 'name') !== attribute(first, 'name'));
    if (!second) continue;
    const message = `The publisher of \`${attribute(publisher, 'topic')}\` has more than one enabled connection, so publishing to any topic throws. Disable all but one.`;
    yield { file, at: attributeSpan(second, 'name'), level: 'error', message };
  }
}

function* bindingFaults({ file, root }: ScannedConfig): Iterable<Fault> {
  for (const exchange of children(root, 'exchange')) {
    for (const { attributes } of children(exchange, 'binding').filter(isEnabled)) {
      if (attribute(exchange, 'connection') !== 'db' || !attributes.topic || !/[*#]/.test(attributes.topic.value))
        continue;
      const message = `The \`db\` connection does not expand \`${attributes.topic.value}\`, so the binding routes no message. Bind each topic by its name.`;
      yield { file, at: attributes.topic, level: 'warning', message };
    }
  }
}

function* consumerFaults(model: Model, { file, root }: ScannedConfig): Iterable<Fault> {
  for (const consumer of children(root, 'consumer')) {
    const { handler, connection, consumerInstance } = consumer.attributes;
    const name = attribute(consumer, 'name') ?? '';
    const queue = attribute(consumer, 'queue') ?? name;
    const bindings = elementsIn(model, TOPOLOGY_XML, 'binding').filter(
      (it) => isEnabled(it) && attribute(it, 'destination') === queue,
    );
    const topics = elementsIn(model, COMMUNICATION_XML, 'topic').filter((topic) =>
      bindings.some((binding) => routes(attribute(binding, 'topic') ?? '', attribute(topic, 'name') ?? '')),
    );
    for (const topic of handler && !consumerInstance ? topics : []) {
      const isChecked = children(topic, 'handler').some(
        (it) => handler?.value === `${attribute(it, 'type')}::${attribute(it, 'method')}`,
      );
      if (handler && !isChecked) yield* unfitHandler(model, topic, handler.value, { file, at: handler });
    }
    const used = new Set(topics.flatMap((topic) => publishingConnections(model, attribute(topic, 'name') ?? '')));
    const isUnhandled = (topic: XmlElement): boolean =>
      !topic.attributes.schema &&
      !children(topic, 'handler').some(isEnabled) &&
      declaredNames(model, TOPIC).ownersOf({ name: attribute(topic, 'name') ?? '' }).length === 1;
    const isRedeclared = elementsIn(model, CONSUMER_XML, 'consumer').some(
      (it) => it !== consumer && attribute(it, 'name') === name,
    );
    if (handler && !HANDLER.test(handler.value)) {
      const message = `The handler of \`${name}\` is not written as \`Vendor\\Module\\Class::method\`, with no leading backslash and no underscore, ${THROWS}.`;
      yield { file, at: handler, level: 'error', message };
    } else if (
      connection &&
      /^(db|amqp)$/.test(connection.value) &&
      used.size === 1 &&
      used.has(connection.value === 'db' ? 'amqp' : 'db')
    ) {
      const message = `\`${name}\` listens on \`${connection.value}\`, but its topics are published on \`${[...used].join()}\`, so it receives nothing. Use one connection for both.`;
      yield { file, at: connection, level: 'warning', message };
    } else if (!handler && !consumerInstance && !isRedeclared && topics.length > 0 && topics.every(isUnhandled)) {
      const message = `Neither \`${name}\` nor its topics have a handler, so it discards every message. Add \`handler="Class::method"\`.`;
      yield { file, at: attributeSpan(consumer, 'name'), level: 'warning', message };
    }
  }
}

function* publishCallFaults(model: Model, file: ProjectFile): Iterable<Fault> {
  const component = model.moduleOf(file);
  for (const call of component ? model.code(file).nodes('methodCall') : []) {
    const [at] = call.args;
    const name = call.name === 'publish' && at ? constantText(model, file, at) : undefined;
    if (!component || !at || !name || !model.types.is(call.target, PUBLISHER)) continue;
    const [topic, twin] = elementsIn(model, COMMUNICATION_XML, 'topic').filter((it) => attribute(it, 'name') === name);
    const [, value] = call.args;
    const given = topic && !twin && value && misfitMessageOf(topic, value, model);
    if (given) {
      const message = `The topic \`${name}\` takes \`${attribute(topic, 'request')}\`, but this is \`${given}\`, so publishing throws. Convert the value, or change the topic's \`request\`.`;
      yield { file, at: value, level: 'error', message };
    }
    const reference = { name, at, file, component };
    const kind = [TOPIC, PUBLISHED_TOPIC].find((candidate) => isDeclared(model, candidate, reference) === 'no');
    if (!kind) continue;
    const known = declaredNames(model, kind).namesIn(undefined);
    // A misspelt name in the XML has its own finding.
    if (
      kind === PUBLISHED_TOPIC &&
      isSlipOfAny(
        name,
        known.filter((other) => isDeclared(model, TOPIC, { ...reference, name: other }) === 'no'),
      )
    )
      continue;
    if (kind === TOPIC && isDeclared(model, PUBLISHED_TOPIC, reference) === 'yes') continue;
    yield {
      file,
      at,
      level: 'error',
      message: `${kind.absent(reference)}, so this call throws. ${kind.advice}${didYouMean(name, known)}`,
    };
  }
}

function constantText({ members }: Model, file: ProjectFile, node: Node): string | undefined {
  if (node.kind === 'string') return node.value;
  if (node.kind !== 'classConstant' || node.target.kind !== 'className' || node.target.name === 'static')
    return undefined;
  const owner = node.target.name === 'self' ? file.facts.php?.classes[0]?.name : node.target.name;
  return members.constant(owner, node.name)?.declaration.text;
}

/** The connections that the checkout names for a topic. Without one, env.php decides. */
function publishingConnections(model: Model, topic: string): string[] {
  const connections = elementsIn(model, PUBLISHER_XML, 'publisher')
    .filter((publisher) => attribute(publisher, 'topic') === topic)
    .flatMap((publisher) => children(publisher, 'connection'));
  const lastOfName = new Map(connections.map((connection) => [attribute(connection, 'name') ?? '', connection]));
  return [...lastOfName].flatMap(([name, connection]) => (isEnabled(connection) ? name : []));
}

function elementsIn(model: Model, path: string, name: string): XmlElement[] {
  return elementsByFile(model)(path).filter((element) => element.name === name);
}

const elementsByFile = perModel(({ modules }) =>
  memoize((path: string) => modules.ordered().flatMap(({ files }) => descendants(files.get(path)?.facts.xml?.root))),
);
