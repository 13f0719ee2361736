import type { Model } from '../model';
import { isBeforeLine } from '../packages/version';

/** Whether `setup:di:compile` rejects a preference for a missing class: Setup's `Compiler\Config\Reader`. */
export function compilerChecksPreferences({ magento }: Model): boolean {
  return !isBeforeLine(magento.version, '2.4.8');
}
