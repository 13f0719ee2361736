import type { ProjectFile } from '../../../facts/project-file';
import type { ClassInfo } from '../../../model/classes/class-info';
import { ownConstructorOf } from '../../../model/classes/constructors';
import { isWritten } from '../../../model/code/property-access';
import { configuredArgumentsOf, injectedOf } from '../../../model/di/injected';
import type { Model } from '../../../model/model';
import type { MethodDeclaration, ParameterDeclaration } from '../../../php/declarations';
import type { ClassFacts } from '../../../php/facts';
import { isClassType, splitType } from '../../../php/type-names';
import type { Edit } from '../../edits';
import { keepAligned } from './alignment';
import { addAssignments } from './assignments';
import { addMembers } from './class-edits';
import { propertyDoc } from './docblocks';
import { addParameters } from './parameters';
import { indentUnitOf } from './text';

export interface Dependency {
  name: string;
  /** As it is written. */
  type: string;
  /** False for one that only the constructor uses. */
  isStored: boolean;
}

interface Target {
  model: Model;
  file: ProjectFile;
  owner: ClassInfo;
  facts: ClassFacts;
}

/** Adds dependencies to a class in the style of those it has. `others` are the fix's other edits, which it gives back. */
export function inject(target: Target, added: readonly Dependency[], others: readonly Edit[]): Edit[] {
  const { file, owner, facts } = target;
  const constructor = ownConstructorOf(owner);
  if (added.length === 0) return [...others];
  const isReadonly =
    !facts.readonly && facts.properties.length > 0 && facts.properties.every(({ readonly }) => readonly);
  const modifiers = isReadonly ? 'private readonly ' : 'private ';
  if (constructor?.parameters.some(({ promoted }) => promoted)) {
    const parameters = addParameters(
      file,
      constructor,
      added.map((each) => ({ ...each, modifiers: each.isStored ? modifiers : '' })),
    );
    return keepAligned(file, constructor, [...parameters, ...others]);
  }
  const isTyped = facts.readonly ?? facts.properties.some(({ type }) => type);
  const stored = added.filter(({ isStored }) => isStored);
  const properties = stored.map(({ name, type }) =>
    isTyped ? [`${modifiers}${type} $${name};`] : [...propertyDoc(file, type), `private $${name};`],
  );
  const assignments = stored.map(({ name }) => `$this->${name} = $${name};`);
  if (!constructor)
    return [addMembers(file, facts, [...properties, newConstructor(target, added, assignments)]), ...others];
  return keepAligned(file, constructor, [
    ...(stored.length > 0
      ? [addMembers(file, facts, properties), addAssignments(target, constructor, assignments, others)]
      : []),
    ...addParameters(
      file,
      constructor,
      added.map((each) => ({ ...each, modifiers: '' })),
    ),
    ...others,
  ]);
}

/** The property that holds the shared instance of a type from before any other code of the class runs, and for good. */
export function propertyHolding(type: string, owner: ClassInfo, model: Model): string | undefined {
  const routine = model.members.routineOf(model.members.constructorOf(owner));
  const firstCall = Math.min(
    ...(['methodCall', 'staticCall'] as const).flatMap((kind) => routine?.nodes(kind).map(({ start }) => start) ?? []),
  );
  const files = [owner, ...model.classes.descendantsOf(owner)].flatMap(({ file }) => file ?? []);
  return injectedOf(model).find((injected) => {
    const { parameter, property, className } = injected;
    if (injected.owner !== owner || className !== type || !property || parameter.optional) return false;
    const writes = files
      .flatMap((file) => model.code(file).nodes('property'))
      .filter((node) => node.name === property && isWritten(node));
    const isSetOnce = parameter.promoted
      ? writes.length === 0
      : writes.length === 1 && writes.every(({ start }) => start < firstCall);
    return isSetOnce && configuredArgumentsOf(injected, model).length === 0;
  })?.property;
}

export function canRepeatParameters({ final, parameters }: MethodDeclaration): boolean {
  return !final && parameters.every(repeated);
}

function newConstructor({ model, file, owner }: Target, added: readonly Dependency[], assignments: string[]): string[] {
  const inherited = model.members.constructorOf(owner)?.declaration.parameters;
  const required = (inherited ?? []).findLastIndex(({ optional }) => !optional) + 1;
  const list = (inherited ?? [])
    .map((parameter) => repeated(parameter) ?? '')
    .toSpliced(required, 0, ...added.map(({ name, type }) => `${type} $${name}`));
  const forwarding = inherited ? [`parent::__construct(${inherited.map(({ name }) => `$${name}`).join(', ')});`] : [];
  const unit = indentUnitOf(file);
  return [
    'public function __construct(',
    ...list.map((parameter, at) => `${unit}${parameter}${at < list.length - 1 ? ',' : ''}`),
    ') {',
    ...[...assignments, ...forwarding].map((statement) => unit + statement),
    '}',
  ];
}

/** A parent's parameter as a subclass would write it. Undefined where its default is not known. */
function repeated({ name, type, optional, variadic, byReference }: ParameterDeclaration): string | undefined {
  const [member, ...others] = splitType(type).filter((each) => each !== 'null');
  if (variadic || byReference || others.length > 0) return undefined;
  const isClass = member !== undefined && isClassType(member);
  const isNullable = splitType(type).includes('null') || (optional && isClass);
  const written = `${member ? `${isNullable ? '?' : ''}${isClass ? '\\' : ''}${member} ` : ''}$${name}`;
  if (!optional) return written;
  return isClass ? `${written} = null` : member === 'array' && name === 'data' ? `${written} = []` : undefined;
}
