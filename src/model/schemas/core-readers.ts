import type { Reader } from './reader';
import { FRAMEWORK_READERS } from './readers/framework';
import { MODULE_READERS } from './readers/modules';
import { VIEW_READERS } from './readers/view';

/** The readers of core that take files of modules and themes. They are the same from Magento 2.4.4 to 2.4.8. */
export const CORE_READERS: readonly Reader[] = [...FRAMEWORK_READERS, ...MODULE_READERS, ...VIEW_READERS];
