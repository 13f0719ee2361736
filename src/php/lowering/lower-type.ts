import type { SyntaxFeature } from '../features';
import type { Ast, Typed } from '../parser/ast';
import { typeFault, type TypePlace } from '../type-faults';
import { isBuiltInType } from '../type-names';
import { type Lowering, spanOf } from './lowering';

/** A native type in the two forms that declarations have. */
export interface LoweredType {
  type?: string;
  /** Absent when it is the same. */
  exact?: string;
}

const TYPE_FEATURES: Record<string, SyntaxFeature | undefined> = {
  void: 'the void type',
  object: 'the object type',
  mixed: 'the mixed type',
  never: 'the never type',
  static: 'the static return type',
};

const LITERAL_TYPE = /^(null|false)(\|(null|false))?$|(^|\|)true(\||$)/;
const NO_TYPE: LoweredType = {};

export function lowerType(file: Lowering, { type, nullable }: Typed, use: TypePlace): LoweredType {
  if (!type) return NO_TYPE;
  const span = spanOf(type);
  if (nullable) file.note('a nullable type', span);
  let listed = '';
  let exact = '';
  let previous: Ast | undefined;
  const members = membersOf(file, type);
  for (const member of members) {
    const name = nameOf(file, member, use);
    if (previous) {
      listed += '|';
      // The text decides, since a gap in the parser is bridged by writing an intersection as a union.
      exact += file.text.slice(previous.loc.end.offset, member.loc.start.offset).trim() === '&' ? '&' : '|';
    }
    exact += name;
    if (name === 'self') listed += file.owner?.name || 'static';
    else listed += name === 'parent' ? (file.owner?.parent ?? 'object') : name;
    previous = member;
  }
  if (nullable) {
    listed += '|null';
    exact += '|null';
  }
  if (LITERAL_TYPE.test(listed)) file.note('null, true or false as a type', span);
  const fault = nullable && members.length > 1 ? 'cannot have both `?` and several members' : typeFault(exact, use);
  if (fault) file.reject(`the type \`${nullable ? '?' : ''}${file.text.slice(span.start, span.end)}\` ${fault}`, span);
  if (/(^|\|)parent(\||$)/.test(exact) && file.owner && !file.owner.parent && file.closures === 0)
    file.reject('`parent` is used as a type in a class that has no parent', span);
  return { type: listed, exact: exact === listed ? undefined : exact };
}

function membersOf(file: Lowering, type: Ast): Ast[] {
  if (type.kind !== 'uniontype' && type.kind !== 'intersectiontype') return [type];
  file.note(type.kind === 'uniontype' ? 'a union type' : 'an intersection type', spanOf(type));
  if (type.types.some(({ kind }) => kind === 'intersectiontype'))
    file.note('a union of intersection types', spanOf(type));
  return type.types.flatMap((member) => membersOf(file, member));
}

function nameOf(file: Lowering, type: Ast, use: TypePlace): string {
  const written = (
    'name' in type && typeof type.name === 'string' ? type.name : (file.className(type) ?? 'mixed')
  ).toLowerCase();
  if (written === 'self' || written === 'parent') return written;
  if (written.startsWith('\\') && isBuiltInType(written.slice(1)) && !/resource|array|callable/.test(written))
    file.reject(`the type \`${written.slice(1)}\` must be written without a backslash`, spanOf(type));
  // Only docblocks know `resource` as a type.
  if (type.kind === 'name' && (!isBuiltInType(written) || written === 'resource'))
    return file.reference(type, use === 'constant' ? 'property' : use);
  const feature = TYPE_FEATURES[written];
  if (feature) file.note(feature, spanOf(type));
  return written;
}
