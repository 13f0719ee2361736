import { memoize } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { sameName } from '../../php/names';
import { contains, isParentCall, nameSpan, type Node } from '../../php/node';
import { type ClassName, methodAround, useOf } from '../classes/class-uses';
import type { Member } from '../classes/members';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { DEPRECATION_MARKS } from './deprecation-marks';
import { compareReleases } from '../packages/version';

export interface DeprecatedUse {
  at: Span;
  node?: Node;
  /** `Class`, `Class::method()`, `Class::$property` or `Class::CONSTANT`. */
  symbol: string;
}

/** The index answers also where core is installed, whose files would all have to be read. */
const marksOf = perModel(
  ({ coreIndex }) =>
    new Map(coreIndex.components.flatMap((component) => Object.entries(component.read(DEPRECATION_MARKS) ?? {}))),
);

/** Working out a receiver's type is costly, so only the members that bear such a name are looked at. */
const markedMembers = perModel((model) => new Set([...marksOf(model).keys()].map((symbol) => symbol.split('::')[1])));

/** The uses of what core marks as deprecated that a file could do without, in source order. */
export function deprecatedUsesIn(file: ProjectFile, model: Model): DeprecatedUse[] {
  const marks = marksOf(model);
  const code = model.code(file);
  const ofClasses = code.classNames().flatMap((written): DeprecatedUse[] => {
    const product = written.name.replace(/(Factory|\\Proxy)$/, '');
    const symbol = marks.has(product) && model.classes.get(written.name)?.generated ? product : written.name;
    if (!marks.has(symbol) || isImposed(written, file, model)) return [];
    return [{ at: written, node: 'kind' in written ? written : undefined, symbol }];
  });
  const nodes = [
    ...code.nodes('methodCall'),
    ...code.nodes('staticCall'),
    ...code.nodes('property'),
    ...code.nodes('staticProperty'),
    ...code.nodes('classConstant'),
  ];
  const ofMembers = nodes.flatMap((node): DeprecatedUse[] => {
    const isCall = node.kind === 'methodCall' || node.kind === 'staticCall';
    const member = isCall ? `${node.name}()` : node.kind === 'classConstant' ? node.name : `$${node.name}`;
    // An override has to hand on to the method that it overrides.
    if (!markedMembers(model).has(member) || (isParentCall(node) && sameName(routineOf(node).method?.name, node.name)))
      return [];
    const symbols = model.types
      .classesOf(node.target)
      .map((receiver) => `${memberOf(receiver, member, model)?.owner.name}::${member}`);
    const [symbol] = symbols;
    if (!symbol || !symbols.every((each) => marks.has(each))) return [];
    // Whoever is told about the class need not hear of each of its members.
    if (ofClasses.some((use) => symbol.startsWith(`${use.symbol}::`))) return [];
    return [{ at: isCall ? nameSpan(node) : node, node, symbol }];
  });
  return [...ofClasses, ...ofMembers].sort((a, b) => a.at.start - b.at.start);
}

/** What core's docblock points to, if that exists, can be used and is not deprecated in its turn. */
export function replacementFor(symbol: string, model: Model): string | undefined {
  const pointer = marksOf(model).get(symbol);
  if (!pointer || marksOf(model).has(pointer)) return undefined;
  const [className = '', member] = pointer.split('::');
  if (member === undefined) return model.classes.get(className)?.name;
  const found = memberOf(className, member, model);
  const visibility = found?.declaration.visibility;
  const isReachable = !visibility || (visibility === 'protected' && symbol.startsWith(`${className}::`));
  // The constants of one class often all point to the same one of another.
  const isOtherConstant = /^\w+$/.test(member) && !symbol.endsWith(`::${member}`) && isShared(model)(pointer);
  return found && isReachable && !isOtherConstant ? pointer : undefined;
}

const isShared = perModel((model) =>
  memoize((pointer: string) => [...marksOf(model).values()].filter((other) => other === pointer).length > 1),
);

/** The line of the first newer indexed release that no longer has a symbol, such as `2.4.8`. */
export function removedIn(symbol: string, { coreIndex }: Model): string | undefined {
  const [className = '', member] = symbol.split('::');
  const has = (name: string, version: string): boolean => {
    const declaration = coreIndex.findIn(version, name);
    if (!declaration)
      return name !== className && !name.startsWith('Magento\\') && !coreIndex.findClass(name.toLowerCase());
    const { methods, properties, constants, parent, traits, interfaces } = declaration;
    const own = [
      ...methods.map(({ name: each }) => `${each}()`),
      ...properties.map(({ name: each }) => `$${each}`),
      ...constants.map(({ name: each }) => each),
    ];
    const inherited = [...(parent ? [parent] : []), ...traits, ...interfaces.filter((each) => each.includes('\\'))];
    return member === undefined || own.includes(member) || inherited.some((each) => has(each, version));
  };
  return coreIndex.versions
    .find((version) => compareReleases(version, coreIndex.version) > 0 && !has(className, version))
    ?.replace(/-.*/, '');
}

function memberOf(receiver: string, member: string, { members }: Model): Member<{ visibility?: string }> | undefined {
  if (member.endsWith('()')) return members.method(receiver, member.slice(0, -2));
  return member.startsWith('$') ? members.property(receiver, member.slice(1)) : members.constant(receiver, member);
}

/** A type that a parent's constructor, an overridden method or a plugin's subject dictates, or one that is only tested for. */
function isImposed(written: ClassName, file: ProjectFile, model: Model): boolean {
  const use = useOf(written, file);
  if (use === 'catches' || use === 'tests') return true;
  if (use !== 'injects' && use !== 'types') return false;
  const facts = file.facts.php?.classes.findLast((each) => contains(each, written));
  const method = methodAround(written, file);
  if (!facts) return false;
  // A property only holds what some parameter brought.
  if (!method) return true;
  const owner = model.classes.declaredBy(file, facts);
  if (use === 'injects')
    return model.members.dependenciesOf(owner).some((each) => each.passedToParent && contains(each.parameter, written));
  return (
    /^(before|around|after)[A-Z_]/.test(method.name) || model.members.declarationsOf(owner, method.name).length > 1
  );
}
