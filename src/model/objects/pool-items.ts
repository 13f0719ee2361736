import { shortName } from '../../php/names';
import { isClassType } from '../../php/type-names';
import type { DiArea } from '../di/area';
import { type DiArgument, GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { mayBeDeclaredOutOfSight } from '../references/out-of-sight';
import { type Pool, POOLS } from './class-places';
import { type GivenArgument, givenArgumentsOf, isWritten, type Written } from './given-arguments';
import { itemUseOf } from './item-uses';
import { type Role, ROLES } from './roles';

/** An `<item>` of the project in an array of which it is known what it must hold. */
export interface PoolItem extends Pick<Pool, 'holds' | 'role'> {
  item: Written<DiArgument>;
  areas: readonly DiArea[];
}

export const poolItemsOf = perModel((model): PoolItem[] =>
  givenArgumentsOf(model).flatMap((given) => {
    const pool = given.argument.items?.length ? poolOf(given, model) : namingPoolOf(given, model);
    if (!pool) return [];
    const { holds, role, path } = pool;
    const usual = given.areas.filter(({ name }) => role.areas?.includes(name));
    // The console has built its commands before any area is loaded.
    if (usual.length === 0 && role.areas?.includes(GLOBAL)) return [];
    const areas = usual.length > 0 ? usual : given.areas;
    return path
      .split('/')
      .slice(1)
      .reduce<DiArgument[]>(
        (list, step) => list.flatMap(({ items = [] }) => items).filter(({ name }) => step === '*' || name === step),
        [given.argument],
      )
      .filter(isWritten)
      .map((item) => ({ item, holds, role, areas }));
  }),
);

/** The project's entries of a pool that lack a key in every area, even when merged with all others of their name. */
export function incompleteItemsOf(model: Model): { item: Written<DiArgument>; key: string; role: Role }[] {
  return givenArgumentsOf(model).flatMap((given) => {
    const { argument, type, areas } = given;
    const { keys, role } = (argument.items && listedPoolOf(given, model)) ?? {};
    if (!keys || !role) return [];
    return (argument.items ?? []).filter(isWritten).flatMap((item) => {
      const present = areas
        .flatMap((area) => area.arguments(area.preferred(type)))
        .flatMap(({ name, items = [] }) => (name === argument.name ? items : []))
        .flatMap(({ name, items = [] }) => (name === item.name ? items : []))
        .map(({ name }) => name);
      // An entry without a class changes that of another module, which may not be at hand.
      const isNew = item.items ? item.items.some(({ name }) => name === 'class') : item.type !== 'null';
      const isDisabled = item.items?.some(
        ({ name, origin }) => name === 'disable' && /^(true|1)$/.test(origin?.element.text ?? ''),
      );
      // The pool of modifiers takes a `sortOrder` of 0 for none.
      const isZero = (wanted: string): boolean =>
        role === ROLES.modifier &&
        (item.items ?? []).some(({ name, origin }) => name === wanted && origin?.element.text === '0');
      const key = isNew && !isDisabled && keys.find((wanted) => !present.includes(wanted) || isZero(wanted));
      // It may be replacing the class in an entry of a module that is not at hand.
      const user = model.modules.componentOf(item.origin.file);
      return key && user && !mayBeDeclaredOutOfSight(model, user, item.name, () => []) ? { item, key, role } : [];
    });
  });
}

function listedPoolOf({ taker, parameter }: GivenArgument, { classes }: Model): Pool | undefined {
  return POOLS.find(({ owner, path }) => path.startsWith(`${parameter.name}/`) && classes.is(taker, owner));
}

/** The argument itself is the name of a class. */
function namingPoolOf({ taker, parameter }: GivenArgument, { classes }: Model): Pool | undefined {
  return POOLS.find(({ owner, path }) => path === parameter.name && classes.is(taker, owner));
}

/** From the table, else from what the class does with the items, else from its docblock. */
function poolOf(given: GivenArgument, model: Model): Omit<Pool, 'owner'> | undefined {
  const { taker, declarer, parameter, isCertain } = given;
  const { name, docType } = parameter;
  const listed = listedPoolOf(given, model);
  if (listed || !isCertain) return listed;
  const owner = `\`${shortName(taker.name)}\``;
  const label = `an item of \`$${name}\``;
  const path = `${name}/*`;
  const documented = docType?.endsWith('[]') && !docType.includes('|') ? docType.slice(0, -2) : '';
  const type = documented && isClassType(documented) ? model.classes.get(documented) : undefined;
  const use = itemUseOf(declarer, name);
  // A `DataObject` answers any getter, with null. Only an interface of the items tells that this is a mistake.
  const meant = use?.calls?.every((call) => call.startsWith('get')) && !use.types ? use.calls : undefined;
  if (meant && !use?.named && type?.declaration.kind === 'interface')
    return {
      path,
      holds: 'object',
      role: {
        label,
        types: [type.name],
        calls: meant,
        someCalls: true,
        ownCalls: true,
        effect: `${owner} throws or gets null`,
      },
    };
  if (use) {
    const demand: Pick<Role, 'types' | 'calls' | 'someCalls'> = use.types
      ? { types: use.types }
      : { types: type ? [type.name] : [], calls: use.calls, someCalls: true };
    return {
      path,
      holds: use.named ? 'string' : 'object',
      role: { label, ...demand, ...(use.supplied && { supplies: 'any' }), effect: `${owner} throws` },
    };
  }
  if (type?.declaration.kind !== 'interface') return undefined;
  const calls = model.members.methods(type).map(({ declaration }) => declaration.name);
  const effect = `${owner} is likely to throw when it uses the item`;
  return { path, holds: 'object', role: { label, types: [type.name], calls, effect, level: 'warning' } };
}
