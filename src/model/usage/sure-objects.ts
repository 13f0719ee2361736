// Values that are never null, so that a fallback for them never runs.
import type { Node } from '../../php/node';
import { CORE } from '../classes/kinds';
import { alwaysExits } from '../code/control';
import { definitionsOf, originsOf } from '../code/definitions';
import { onlyTargetOf } from '../logic/evident-types';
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

/** An object, a loaded model or a filled array, also as what a method of the project always returns. */
export function isAlwaysTrue(value: Node, model: Model, followsCall = true): boolean {
  return alwaysComesFrom(value, (origin) => {
    if (origin.kind === 'array') return origin.items.length > 0;
    if (origin.kind !== 'methodCall') return origin.kind === 'new';
    if (origin.name === 'load' || isAlwaysObject(origin, model)) return true;
    const callee = followsCall ? onlyTargetOf(origin, model) : undefined;
    return (
      callee !== undefined &&
      alwaysExits(callee.body) &&
      callee.nodes('return').every((each) => each.value && isAlwaysTrue(each.value, model, false))
    );
  });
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
