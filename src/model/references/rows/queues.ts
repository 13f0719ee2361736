import { attribute, type XmlElement } from '../../../xml/document';
import { only } from '../mentions';
import { isSlipOfAny } from '../out-of-sight';
import type { Kind, Mention, Row } from '../row';
import { classAndMethod, METHOD, ofClassIn, SERVICE_METHOD } from './services';

export const COMMUNICATION_XML = 'etc/communication.xml';
export const CONSUMER_XML = 'etc/queue_consumer.xml';
export const PUBLISHER_XML = 'etc/queue_publisher.xml';
export const TOPOLOGY_XML = 'etc/queue_topology.xml';
/** The format before 2.2, which is still read. */
export const LEGACY_QUEUE_XML = 'etc/queue.xml';

/** Magento makes a topic for each web API route, and for each method of a remote service. */
const isGenerated = ({ name }: Mention): boolean => /^async\.|Interface\.\w+$/.test(name);

export const TOPIC: Kind = {
  id: 'queue-topic',
  absent: ({ name }) => `No communication.xml declares the topic \`${name}\``,
  advice: 'Correct the name, or declare the topic.',
  mayExist: isGenerated,
};

export const PUBLISHED_TOPIC: Kind = {
  id: 'queue-publisher',
  absent: ({ name }) => `No queue_publisher.xml has a publisher for the topic \`${name}\``,
  advice: 'Add one.',
  mayExist: isGenerated,
};

/** A topic, or a pattern of topics, that a binding routes. */
const BOUND_TOPIC: Kind = {
  id: 'queue-binding',
  absent: ({ name }) => `No queue_topology.xml binds the topic \`${name}\` to a queue`,
  advice: 'Add a binding.',
  mayExist: ({ name }, _, declared) => declared.namesIn(undefined).some((pattern) => routes(pattern, name)),
};

const QUEUE: Kind = {
  id: 'queue',
  absent: ({ name }) => `No queue_topology.xml has a binding to the queue \`${name}\``,
  advice: "Make it the `destination` of the topic's binding.",
};

/** env.php may name more connections, so only what is meant for one of the two usual ones is absent. */
const CONNECTION: Kind = {
  id: 'queue-connection',
  absent: ({ name }) => `Magento has no queue connection \`${name}\` unless env.php adds it`,
  advice: 'Use `db` or `amqp`.',
  builtIn: ['db', 'amqp'],
  lookUp: {
    exists: ({ name }) =>
      /^(db|mysql|database|rabbit(mq)?|ampq)$/i.test(name) || (isSlipOfAny(name, ['amqp']) && !/\d$/.test(name))
        ? 'no'
        : 'unknown',
  },
};

/** A name with a namespace is a class, which `magento.config.missing-class` looks for. */
const MESSAGE_TYPE: Kind = {
  id: 'message-type',
  absent: ({ name }) => `\`${name}\` is neither a scalar type nor a class`,
  advice: 'Use a scalar, a data interface, or a list of them such as `string[]`.',
  builtIn: ['string', 'str', 'int', 'integer', 'float', 'double', 'bool', 'boolean'],
  lookUp: { exists: ({ name }, { classes }) => (name.includes('\\') || classes.get(name) ? 'unknown' : 'no') },
};

/** In a binding, `*` stands for one word and `#` for any number. */
export function routes(pattern: string, topic: string): boolean {
  const words = topic.split('.');
  let reached = [0];
  for (const part of pattern.split('.')) {
    const [first = words.length + 1] = reached;
    reached =
      part === '#'
        ? [...words.keys(), words.length].filter((count) => count >= first)
        : reached
            .filter((count) => count < words.length && (part === '*' || part === words[count]))
            .map((count) => count + 1);
  }
  return reached.includes(words.length);
}

export function isEnabled(element: XmlElement): boolean {
  return !/^(true|1)$/.test(attribute(element, 'disabled') ?? '');
}

/** A consumer with no `queue` reads the one of its own name. */
const queueOf = (mention: Mention): Mention => {
  const queue = mention.element?.attributes.queue;
  return queue ? { ...mention, name: queue.value, at: queue } : mention;
};

const UNREADABLE = {
  level: 'error',
  effect: 'reading the queue configuration throws, which stops every consumer',
} as const;
const UNKNOWN_CONNECTION = { names: CONNECTION, level: 'warning', effect: 'using it throws' } as const;

export const QUEUE_ROWS: Row[] = [
  { file: COMMUNICATION_XML, path: 'topic', attribute: 'name', declares: TOPIC },
  { file: PUBLISHER_XML, path: 'publisher', attribute: 'topic', declares: PUBLISHED_TOPIC },
  { file: LEGACY_QUEUE_XML, path: 'broker', attribute: 'topic', declares: PUBLISHED_TOPIC },
  { file: TOPOLOGY_XML, path: 'exchange/binding', attribute: 'topic', declares: BOUND_TOPIC },
  { file: LEGACY_QUEUE_XML, path: 'broker|bind', attribute: 'topic', declares: BOUND_TOPIC },
  { file: TOPOLOGY_XML, path: 'exchange/binding', attribute: 'destination', declares: QUEUE },
  { file: LEGACY_QUEUE_XML, path: 'broker/queue', attribute: 'name', declares: QUEUE },
  {
    file: COMMUNICATION_XML,
    path: 'topic/handler',
    attribute: 'method',
    refine: (mention) => (isEnabled(mention.element) ? ofClassIn('type')(mention) : undefined),
    names: METHOD,
    ...UNREADABLE,
  },
  {
    file: COMMUNICATION_XML,
    path: 'topic',
    attribute: 'schema',
    refine: classAndMethod,
    names: SERVICE_METHOD,
    ...UNREADABLE,
  },
  { file: CONSUMER_XML, path: 'consumer', attribute: 'handler', refine: classAndMethod, names: METHOD, ...UNREADABLE },
  ...['request', 'response'].map((name): Row => ({
    file: COMMUNICATION_XML,
    path: 'topic',
    attribute: name,
    refine: (mention) => ({ ...mention, name: mention.name.replace(/(\[\])+$/, '') }),
    names: MESSAGE_TYPE,
    ...UNREADABLE,
  })),
  {
    file: TOPOLOGY_XML,
    path: 'exchange/binding',
    attribute: 'topic',
    refine: only((name) => !/[*#]/.test(name)),
    names: TOPIC,
    level: 'error',
    effect: '`setup:upgrade` throws when it creates the queues',
  },
  {
    file: PUBLISHER_XML,
    path: 'publisher',
    attribute: 'topic',
    names: TOPIC,
    level: 'warning',
    effect: 'publishing to it throws',
  },
  {
    file: PUBLISHER_XML,
    path: 'publisher',
    attribute: 'topic',
    // A broker may have bindings that Magento does not know of.
    refine: only(
      (_, publisher) =>
        isEnabled(publisher) &&
        !publisher.children.some((it) => isEnabled(it) && (attribute(it, 'name') ?? 'db') !== 'db'),
    ),
    names: BOUND_TOPIC,
    level: 'warning',
    effect: 'its messages reach no consumer',
  },
  {
    file: CONSUMER_XML,
    path: 'consumer',
    attribute: 'name',
    refine: (mention) =>
      'queue' in mention.element.attributes || 'handler' in mention.element.attributes ? queueOf(mention) : undefined,
    names: QUEUE,
    level: 'warning',
    effect: 'Magento never creates it and the consumer receives nothing',
  },
  { file: CONSUMER_XML, path: 'consumer', attribute: 'connection', ...UNKNOWN_CONNECTION },
  { file: TOPOLOGY_XML, path: 'exchange', attribute: 'connection', ...UNKNOWN_CONNECTION },
  { file: PUBLISHER_XML, path: 'publisher/connection', attribute: 'name', ...UNKNOWN_CONNECTION },
];
