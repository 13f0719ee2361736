// Values that are never null, so that a fallback for them never runs.
import type { Node } from '../../php/node';
import { CORE } from '../classes/kinds';
import { definitionsOf, originsOf } from '../code/definitions';
import type { Model } from '../model';

/** These make their extension attributes when they are first asked for them. */
const EXTENSIBLE = [
  'Magento\\Framework\\Model\\AbstractExtensibleModel',
  'Magento\\Framework\\Api\\AbstractExtensibleObject',
];

/** Some classes elsewhere override the getter with one that makes nothing. */
const ENTITY = /^Magento\\(Sales|Quote|Customer|Catalog)\\(?!.*ProductRender)/;

export function isAlwaysObject(node: Node, model: Model): boolean {
  return alwaysComesFrom(node, (origin) => givesObject(origin, model));
}

export function alwaysComesFrom(node: Node, isSource: (origin: Node) => boolean): boolean {
  const origins = node.kind === 'variable' ? originsOf(node) : [node];
  const mayBeUnset = node.kind === 'variable' && definitionsOf(node).some(({ kind }) => kind !== 'assigned');
  return !mayBeUnset && origins.length > 0 && origins.every(isSource);
}

function givesObject(node: Node, { classes, di, types }: Model): boolean {
  if (node.kind !== 'methodCall') return node.kind === 'new';
  // The object manager and generated factories return an object or throw.
  const makes = (name: string): boolean =>
    classes.is(name, CORE.objectManager) || classes.get(name)?.generated?.kind === 'factory';
  if (node.name === 'create') return types.classesOf(node.target).some(makes);
  const fillsItself = (name: string): boolean =>
    ENTITY.test(name) && EXTENSIBLE.some((base) => classes.is(di.global.instanceClass(name), base));
  const receivers = node.name === 'getExtensionAttributes' ? types.classesOf(node.target) : [];
  return receivers.length > 0 && receivers.every(fillsItself);
}
