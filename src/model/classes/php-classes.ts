import type { ClassDeclaration } from '../../php/declarations';
import { fromRecord } from '../index/class-record';

const THROWABLE = [
  'getMessage  string',
  'getCode',
  'getFile  string',
  'getLine  int',
  'getTrace  array',
  'getPrevious  Throwable|null',
  'getTraceAsString  string',
  '__toString  string',
];
const THROWABLE_CLASS = {
  interfaces: ['Throwable'],
  methods: ['__construct,message o string,code o int,previous o Throwable|null', ...THROWABLE],
  properties: ['message #', 'code #', 'file #', 'line #'],
};

const INTERFACES: Record<string, { interfaces?: string[]; methods?: string[] }> = {
  Traversable: {},
  Iterator: { interfaces: ['Traversable'], methods: ['current', 'key', 'next', 'rewind', 'valid'] },
  IteratorAggregate: { interfaces: ['Traversable'], methods: ['getIterator'] },
  ArrayAccess: { methods: ['offsetExists,offset', 'offsetGet,offset', 'offsetSet,offset,value', 'offsetUnset,offset'] },
  Countable: { methods: ['count  int'] },
  JsonSerializable: { methods: ['jsonSerialize'] },
  Serializable: { methods: ['serialize', 'unserialize,data'] },
  Stringable: { methods: ['__toString  string'] },
  Throwable: { interfaces: ['Stringable'], methods: THROWABLE },
};

const SUBCLASSES = {
  Exception: ['LogicException', 'RuntimeException', 'JsonException', 'ReflectionException'],
  LogicException: [
    'BadFunctionCallException',
    'DomainException',
    'InvalidArgumentException',
    'LengthException',
    'OutOfRangeException',
  ],
  BadFunctionCallException: ['BadMethodCallException'],
  RuntimeException: [
    'OutOfBoundsException',
    'OverflowException',
    'RangeException',
    'UnderflowException',
    'UnexpectedValueException',
  ],
  Error: ['TypeError', 'ValueError'],
};

/** The classes of PHP itself that Magento code commonly descends from. Any other is unknown. */
export const PHP_CLASSES: ReadonlyMap<string, ClassDeclaration> = new Map(
  [
    ...Object.entries(INTERFACES).map(([name, members]) => ({ name, kind: 'interface' as const, ...members })),
    ...['Exception', 'Error'].map((name) => ({ name, ...THROWABLE_CLASS })),
    ...Object.entries(SUBCLASSES).flatMap(([parent, names]) => names.map((name) => ({ name, parent }))),
  ].map((record) => [record.name.toLowerCase(), fromRecord({ kind: 'class', component: '', ...record })]),
);
