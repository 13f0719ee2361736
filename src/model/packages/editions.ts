import { commerce, separate } from '../../../data/editions.json';
import type { Component } from './component';
import type { Modules } from './modules';

const COMMERCE_PRODUCT =
  /^magento\/(product-enterprise-edition|project-enterprise-edition|magento2-ee-base|magento-cloud-metapackage|extension-b2b)$/;

/** Whether a name is a listed one, or extends it by whole words as `RewardGraphQl` does `Reward`. */
const familyOf = (names: readonly string[]): RegExp => new RegExp(`^Magento_(${names.join('|')})(?![a-z])`);
const COMMERCE = familyOf(commerce);
const SEPARATE = familyOf(separate);

/** The `Magento_X` of a class in the `Magento\X` namespace, whether or not there is such a module. */
export function magentoModuleName(className: string): string | undefined {
  const name = /^\\?Magento\\(\w+)\\/.exec(className)?.[1];
  return name && `Magento_${name}`;
}

/** A module that only Adobe Commerce or its B2B extension ships. */
export function isCommerceModule(name: string): boolean {
  return COMMERCE.test(name);
}

/** A module or tool in the Magento namespace that is installed apart from core, or was before 2.4.4. */
export function isSeparateModule(name: string): boolean {
  return SEPARATE.test(name);
}

/** Whether a component names, in composer.json or its sequence, something that only Adobe Commerce has. */
export function requiresCommerce(component: Component, modules: Modules): boolean {
  return (
    component.sequence.some(isCommerceModule) ||
    [...modules.requiredPackages(component)].some(
      (name) => COMMERCE_PRODUCT.test(name) || isCommerceModule(moduleNameOfPackage(name)),
    )
  );
}

/** `magento/module-gift-card` → `Magento_GiftCard`. Other packages keep their name. */
export function moduleNameOfPackage(name: string): string {
  const words = /^magento\/module(-.+)$/.exec(name)?.[1];
  return words ? `Magento_${words.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}` : name;
}
