import { contains } from '../../php/node';
import { attribute, descendants } from '../../xml/document';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
import { GRID_COLLECTIONS } from './class-places';
import type { PlacedClass } from './placed-classes';
import { ROLES } from './roles';

/** The data source for which a collection is registered, if no grid can be asking for it. */
export function idleDataSourceOf({ file, at, role, areas }: PlacedClass, model: Model): string | undefined {
  const items = role === ROLES.gridCollection ? descendants(file.facts.xml?.root, 'item') : [];
  const source = attribute(
    items.find((item) => contains(item, at)),
    'name',
  );
  if (!source) return undefined;
  // Whoever else registers the name has a grid for it.
  const isOfOthers = areas
    .flatMap(({ stages }) => stages.flatMap(({ types }) => types.get(GRID_COLLECTIONS) ?? []))
    .filter(({ component }) => !isOwnCode(component))
    .flatMap(({ declaration }) => declaration.arguments ?? [])
    .some(({ items: registered = [] }) => registered.some(({ name }) => name === source));
  const isNamed = model.words.some(source, (other) => !model.di.areaOf(other) && other.source.text.includes(source));
  return isOfOthers || isNamed ? undefined : source;
}
