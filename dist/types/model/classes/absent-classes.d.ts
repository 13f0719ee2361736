import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
/**
 * - `nowhere`: neither the project nor any indexed Magento has it.
 * - `otherVersion`: another Magento release has it.
 * - `commerce`: it is in a module of Adobe Commerce, which the code does not require.
 * - `magento1`: it is one of Magento 1.
 * - `strangeModule`: it is in the Magento namespace, but in no module that is known by name, or in that of Zend Framework.
 */
export interface Absence {
    kind: 'nowhere' | 'otherVersion' | 'commerce' | 'strangeModule' | 'magento1';
    /** Completes a sentence that begins with the class's name. It is the same for every Magento version. */
    reason: string;
}
/** Why a class cannot be loaded from a file. Undefined when it can be, or may be. */
export declare function absenceOf(name: string, file: ProjectFile, model: Model): Absence | undefined;
