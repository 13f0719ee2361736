// How `setup:di:compile` compares a call of a parent's constructor with its parameters.
import type { ProjectFile } from '../../facts/project-file';
import type { ParameterDeclaration } from '../../php/declarations';
import type { ClassFacts } from '../../php/facts';
import { trimBackslash } from '../../php/names';
import type { Node, NodeOf } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import type { Method } from '../classes/members';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import type { Topic } from '../packages/component';
import { byClass } from './by-class';

export interface CompilerMismatch {
  value: Node;
  parameter: string;
  expected: string;
  actual: string;
}

const SCALARS = /^(array|string|int|integer|float|bool|boolean|mixed|callable)$/;
const PARAM_TAG = /@param[ \t]+[^\w|\\\r\n]*([\w|\\[\]]+)[ \t]+\$(\w+)(?=\s)/g;
/** The compiler reads the call as text. It passes over one with anything but variables, blanks and line feeds. */
const READABLE_CALL = /^parent::__construct\(([ \n]*\$\w+,)*[ \n]*\$\w+[ \n]*\);$/;

/** The first documented type, as spelt, of each constructor parameter that has no single native type. */
export const DOCUMENTED_TYPES: Topic<Record<string, Record<string, string>>> = {
  table: 'constructor-types',
  extract: byClass(documentedTypesIn),
};

/** The first argument whose type the compiler rejects. To it, `string` is not `int`, nor `bool` `boolean`. */
export function compilerMismatchOf(call: NodeOf<'staticCall'>, model: Model): CompilerMismatch | undefined {
  const owner = model.types.ownerOf(call);
  const parent = owner && model.classes.parentOf(owner);
  const [own, inherited] = [owner, parent].map((info) => model.members.constructorOf(info));
  const method = owner?.facts?.methods.find((candidate) => candidate === own?.declaration);
  if (!owner?.name || !owner.file || !model.moduleOf(owner.file) || !parent || !own || !inherited || !method)
    return undefined;
  if (!isReadByCompiler(call)) return undefined;

  for (const [position, value] of call.args.entries()) {
    const wanted = inherited.declaration.parameters[position];
    const given = method.parameters.find(({ name }) => value.kind === 'variable' && name === value.name);
    const expected = wanted && typeOf(wanted, inherited, parent);
    const actual = given && typeOf(given, own, owner);
    if (expected && actual && isRejected(actual, expected, model))
      return { value, parameter: wanted.name, expected, actual };
  }
  return undefined;
}

export function isReadByCompiler(call: NodeOf<'staticCall'>): boolean {
  const {
    file: { source },
    method,
  } = routineOf(call);
  return (
    method !== undefined &&
    source.slice({ start: method.nameAt.end, end: call.start }).includes('\n') &&
    READABLE_CALL.test(source.slice({ start: call.start, end: call.end + 1 }))
  );
}

function isRejected(actual: string, expected: string, { classes }: Model): boolean {
  if (actual === expected) return false;
  if (actual === 'array' || expected === 'array') return true;
  if (actual === 'mixed' || expected === 'mixed') return false;
  if (SCALARS.test(actual) || SCALARS.test(expected)) return true;
  return classes.exists(expected) !== 'unknown' && classes.isSubtype(actual, expected) === 'no';
}

function typeOf(parameter: ParameterDeclaration, { owner }: Method, heir: ClassInfo): string | undefined {
  const native = nativeTypeOf(parameter);
  if (native) return isClassType(native) || SCALARS.test(native) ? native : undefined;
  const { name, file, facts, component } = owner;
  const types = file && facts ? documentedTypesIn(file, facts) : component?.read(DOCUMENTED_TYPES)?.[name];
  const type = types && Object.hasOwn(types, parameter.name) ? types[parameter.name] : undefined;
  // The compiler resolves the names in an inherited docblock in the wrong file.
  return type && (SCALARS.test(type) || owner === heir) ? type : undefined;
}

function nativeTypeOf({ type }: ParameterDeclaration): string | undefined {
  const [only, other] = splitType(type).filter((member) => member !== 'null');
  return other ? undefined : only;
}

function documentedTypesIn(file: ProjectFile, owner: ClassFacts): Record<string, string> | undefined {
  const constructor = owner.methods.find(({ name }) => name === '__construct');
  const untyped = constructor?.parameters.filter((parameter) => !nativeTypeOf(parameter)) ?? [];
  if (!constructor?.doc || untyped.length === 0) return undefined;
  const tags = [...file.source.slice(constructor.doc).matchAll(PARAM_TAG)];
  const types = untyped.flatMap(({ name, docType }): [string, string][] => {
    const [written = ''] = tags.find((tag) => tag[2] === name)?.[1]?.split('|') ?? [];
    if (written.includes('[]')) return [[name, 'array']];
    if (SCALARS.test(written)) return [[name, written]];
    const [resolved = ''] = splitType(docType);
    return written && isClassType(resolved) && resolved.endsWith(trimBackslash(written)) ? [[name, resolved]] : [];
  });
  return types.length > 0 ? Object.fromEntries(types) : undefined;
}
