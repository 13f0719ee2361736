import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { enclosing } from '../code/control';
import type { Model } from '../model';
import { isVariable, type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { isOwnCode } from '../packages/ownership';
import type { Injected } from './injected';
import { readsScope } from '../classes/method-shape';
import { perModel } from '../per-model';

/** Every read of an injected object, as a parameter or as a property. Undefined when code out of sight may read it. */
export function readsOf(injected: Injected, model: Model): Node[] | undefined {
  const { owner, parameter, property, passedToParent } = injected;
  const constructor = model.members.routineOf(model.members.constructorOf(owner));
  if (!constructor || passedToParent || readsScope(constructor)) return undefined;
  const direct = constructor.variables(parameter.name).filter((use) => !isStoring(use, property));
  if (!property) return direct;
  const files = filesReaching(injected, property, model);
  if (!files || files.some((file) => readsAnyProperty(file, model))) return undefined;
  const stored = files.flatMap((file) =>
    model
      .code(file)
      .nodes('property')
      .filter((node) => node.name === property && !isAssigned(node)),
  );
  return [...direct, ...stored];
}

/** The calls on an injected object. Undefined when it is also used in another way, such as being handed on. */
export function callsOn(injected: Injected, model: Model): NodeOf<'methodCall'>[] | undefined {
  const reads = readsOf(injected, model);
  const calls = reads?.flatMap((read) => callOn(read) ?? []);
  return calls?.length === reads?.length ? calls : undefined;
}

/** Whether one of these methods, or a method of the class that they call, calls the injected object. */
export function isCalledFrom({ owner, parameter, property }: Injected, entries: string[], model: Model): boolean {
  const names = new Set(entries);
  for (const name of names) {
    const routine = model.members.routineOf(model.members.method(owner, name));
    for (const call of routine?.nodes('methodCall') ?? []) {
      if (property !== undefined && ownPropertyName(call.target) === property) return true;
      if (name === '__construct' && isVariable(call.target, parameter.name)) return true;
      if (isVariable(call.target, 'this')) names.add(call.name);
    }
  }
  return false;
}

function callOn(read: Node): NodeOf<'methodCall'> | undefined {
  const call = read.parent;
  return call?.kind === 'methodCall' && call.target === read && call.name ? call : undefined;
}

/** The parameter in `$this->x = $x`, with or without a fallback. */
function isStoring(use: Node, property: string | undefined): boolean {
  const isValue = ['assign', 'ternary', 'binary'].includes(use.parent?.kind ?? '');
  return isValue && property !== undefined && ownPropertyName(enclosing(use, 'assign')?.target) === property;
}

function isAssigned(node: Node): boolean {
  return node.parent?.kind === 'assign' && node.parent.target === node && node.parent.parent?.kind === 'block';
}

/** The files whose code can see a property. Undefined when some of that code is not in the checkout. */
function filesReaching({ owner }: Injected, property: string, model: Model): ProjectFile[] | undefined {
  const { classes, members } = model;
  const visibility = members.property(owner, property)?.declaration.visibility;
  const isPrivate = visibility === 'private';
  const heirs = isPrivate && owner.declaration.kind !== 'trait' ? [] : classes.descendantsOf(owner);
  const isBase = owner.declaration.abstract ?? owner.declaration.kind === 'trait';
  if (!isPrivate && isBase && heirs.length === 0) return undefined;

  const ancestries = isPrivate
    ? owner.declaration.traits.map((trait) => classes.ancestry(trait))
    : [owner, ...heirs].map((info) => classes.ancestry(info));
  const relatives = [owner, ...heirs, ...ancestries.flatMap(({ lineage }) => lineage)];
  const isUnseen = (info: (typeof relatives)[number]): boolean =>
    !isOwnCode(info) &&
    info.declaration.properties.some((own) => own.name === property && own.visibility !== 'private');
  if (ancestries.some(({ lineageKnown }) => !lineageKnown) || relatives.some(isUnseen)) return undefined;
  if (!visibility && isReadFromOutside(model)(property)) return undefined;
  return unique(relatives.flatMap(({ file }) => (file && file.role !== 'vendor' ? file : [])));
}

function readsAnyProperty(file: ProjectFile, model: Model): boolean {
  const code = model.code(file);
  return (
    code.nodes('property').some(({ dynamic, target }) => dynamic && isVariable(target, 'this')) ||
    code.nodes('functionCall').some(({ name, args }) => name === 'get_object_vars' && isVariable(args[0], 'this'))
  );
}

/** Whether any property of a name is read from outside its object. In a template, `$this` is outside the block. */
const isReadFromOutside = perModel((model) =>
  memoize((name: string) =>
    model.words.some(name, (file) =>
      model
        .code(file)
        .nodes('property')
        .some((node) => node.name === name && (file.kind === 'phtml' || !ownPropertyName(node))),
    ),
  ),
);
