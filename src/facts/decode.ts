import { noteRead } from '../core/reads';
import type { MethodFacts, PhpFacts } from '../php/facts';
import type { NodeOf } from '../php/node';
import { CLASS_MEMBERS, DETAILS, DOCUMENTS, FILE_MEMBERS, type FileMembers, methodsOf, sectionsOf } from './codec';
import type { FileFacts } from './file-facts';
import { NodeReader } from './node-reader';
import type { FileInputs } from './project-file';

const REST = Symbol('rest');

interface Code {
  details: Pick<PhpFacts, (typeof DETAILS)[number]>;
  bodies: Map<MethodFacts, NodeOf<'block'> | undefined>;
}

/** Members, bodies and documents stay bytes, which the collector need not walk, until they are read. Each read is noted. */
export function decodeFacts(encoded: Uint8Array, inputs?: FileInputs): FileFacts {
  const { outline, directives } = sectionsOf(encoded);
  const facts = JSON.parse(outline.toString()) as FileFacts;
  if (directives.length > 0) facts.directives = JSON.parse(directives.toString()) as FileFacts['directives'];
  const rest = new Rest(encoded, facts.php, inputs);
  const { php } = facts;
  if (!php) return facts.xml || facts.script ? withDocument(facts, rest) : facts;
  rest.lend(php, OF_FILE);
  for (const owner of php.classes) rest.lend(owner, OF_CLASS);
  return facts;
}

/** The outline only marks which kind of document there is. */
function withDocument({ xml, script, ...others }: FileFacts, rest: Rest): FileFacts {
  const facts = { ...others };
  rest.lend(
    facts,
    OF_DOCUMENT.filter(([name]) => (name === 'xml' ? xml : script)),
  );
  return facts;
}

/** What a file has beyond its outline. */
class Rest {
  private knownMembers: FileMembers | undefined;
  private knownCode: Code | undefined;
  private knownDocument: unknown;

  constructor(
    private readonly encoded: Uint8Array,
    readonly php: PhpFacts | undefined,
    private readonly inputs: FileInputs | undefined,
  ) {}

  get members(): FileMembers {
    noteRead(this.inputs?.members);
    return (this.knownMembers ??= this.decodeMembers());
  }

  get code(): Code {
    noteRead(this.inputs?.content);
    return (this.knownCode ??= this.decodeCode());
  }

  get document(): unknown {
    noteRead(this.inputs?.content);
    return (this.knownDocument ??= JSON.parse(sectionsOf(this.encoded).details.toString()) as unknown);
  }

  lend(part: object, getters: Getters): void {
    Object.defineProperty(part, REST, { value: this });
    for (const [name, getter] of getters) Object.defineProperty(part, name, getter);
  }

  private decodeMembers(): FileMembers {
    const members = JSON.parse(sectionsOf(this.encoded).members.toString()) as FileMembers;
    for (const method of methodsOf(members)) this.lend(method, OF_METHOD);
    return members;
  }

  private decodeCode(): Code {
    const sections = sectionsOf(this.encoded);
    const [details, strings] = JSON.parse(sections.details.toString()) as [Code['details'], string[]];
    const reader = new NodeReader(sections.numbers, strings);
    details.script = reader.optional();
    const bodies: Code['bodies'] = new Map();
    for (const method of methodsOf(this.members)) bodies.set(method, reader.optional());
    return { details, bodies };
  }
}

type Getters = [name: string, PropertyDescriptor][];

/** All objects of a kind share their getters, so that V8 keeps their shapes alike. */
function getters<Name extends string>(
  names: readonly Name[],
  read: (rest: Rest, name: Name, part: never) => unknown,
): Getters {
  return names.map((name) => [
    name,
    {
      enumerable: true,
      get(this: { [REST]: Rest }): unknown {
        return read(this[REST], name, this as never);
      },
    },
  ]);
}

const OF_FILE = [
  ...getters(FILE_MEMBERS, (rest, name) => rest.members[name]),
  ...getters(DETAILS, (rest, name) => rest.code.details[name]),
];
const OF_CLASS = getters(
  CLASS_MEMBERS,
  (rest, name, owner) => rest.members.classes[rest.php?.classes.indexOf(owner) ?? 0]?.[name],
);
const OF_DOCUMENT = getters(DOCUMENTS, (rest) => rest.document);
const OF_METHOD = getters(['body'], (rest, _, method) => rest.code.bodies.get(method));
