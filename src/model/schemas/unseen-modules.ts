import { memoize, once } from '../../core/collections';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { perModel } from '../per-model';
import { IS_OUTLINED } from './outlines';

/** Metapackages of Magento Open Source and Composer's plugins, none of which brings a module that is not indexed. */
const WITHOUT_MODULES = /^(magento|mage-os)\/(product-community-edition|.*composer.*|quality-patches)$|^cweagans\//;

/** Whether a component builds on a module whose configuration is unknown, and may supply what its own files lack. */
export const buildsOnUnseen = perModel(({ modules }: Model) => {
  const usedByCore = once(() => new Set(modules.components.filter(isCore).flatMap(({ requires }) => requires)));
  const isSeen = (component: Component | undefined): boolean =>
    component !== undefined &&
    (component.kind !== 'module' || component.role !== 'index' || component.read(IS_OUTLINED) === true);
  const isPackageSeen = (name: string): boolean => {
    const components = modules.inPackage(name);
    return components.length > 0 ? components.every(isSeen) : usedByCore().has(name) || WITHOUT_MODULES.test(name);
  };
  return memoize(
    (component: Component): boolean =>
      component.kind === 'theme' ||
      !component.sequence.every((name) => isSeen(modules.get(name))) ||
      !component.requires.every(isPackageSeen),
  );
});
