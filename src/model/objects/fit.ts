import { shortName, trimBackslash } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';
import { CORE } from '../classes/kinds';
import type { DiArea } from '../di/area';
import type { Model } from '../model';
import { isPrebuilt } from './obstacles';
import type { Role } from './roles';

/** The class that asking for a name gives. A proxy counts as what it stands for. */
function builtClassOf(name: string, area: DiArea, model: Model): ClassInfo | undefined {
  return withoutProxy(area.instanceClass(name), model);
}

/**
 * The class that a name gives, if in every area it is certain not to fit. Where only a preference spoils it, the
 * fault is that preference's.
 */
export function misfitOf(
  name: string,
  { types, calls, someCalls, ownCalls }: Pick<Role, 'types' | 'calls' | 'someCalls' | 'ownCalls'>,
  areas: readonly DiArea[],
  model: Model,
): ClassInfo | undefined {
  const [first] = areas;
  // A prebuilt instance may be of a subclass.
  if (!first || (types.length === 0 && !calls) || isPrebuilt(trimBackslash(name))) return undefined;
  const isNoneOfTypes = (info: ClassInfo): boolean =>
    types.every((type) => type !== 'Stringable' && model.classes.isSubtype(info, type) === 'no');
  const isMisfit = (info: ClassInfo | undefined): boolean =>
    info !== undefined &&
    isNoneOfTypes(info) &&
    (!calls || calls[someCalls ? 'every' : 'some']((method) => lacksMethod(info, method, model, ownCalls)));
  const misfitsIn = (area: DiArea): boolean => {
    const built = builtClassOf(name, area, model);
    // What implements an interface without a preference is not known.
    if (built?.declaration.kind === 'interface' && !area.instanceClass(name).endsWith('\\Proxy')) return false;
    const named = withoutProxy(area.realClass(trimBackslash(name)), model);
    return isMisfit(built) && (!named || isMisfit(named));
  };
  return areas.every(misfitsIn) ? builtClassOf(name, first, model) : undefined;
}

/** A `DataObject` answers any getter or setter, and throws on other unknown methods. */
export function lacksMethod(info: ClassInfo, method: string, { classes, members }: Model, needsValue = false): boolean {
  const answer = members.hasMethod(info, method);
  if (answer !== 'unknown' || (!needsValue && /^(get|set|uns|has)/.test(method))) return answer === 'no';
  return classes.ancestry(info).lineageKnown && members.method(info, '__call')?.owner.name === CORE.dataObject;
}

/** "extend `X`" or "implement `X`". */
export function demandOf(type: string, { classes }: Model, spell: (name: string) => string = shortName): string {
  const kind = classes.get(type)?.declaration.kind ?? (type.endsWith('Interface') ? 'interface' : 'class');
  return `${kind === 'interface' ? 'implement' : 'extend'} \`${spell(type)}\``;
}

function withoutProxy(name: string, { classes }: Model): ClassInfo | undefined {
  const info = classes.get(name);
  return info?.generated?.kind === 'proxy' ? classes.get(info.generated.source) : info;
}
