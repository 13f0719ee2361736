import type { ProjectFile } from '../../facts/project-file';
/** The Magento or Mage-OS release that composer.lock pins. */
export interface LockedRelease {
    file: ProjectFile;
    package: string;
    version: string;
    /** For Mage-OS, the Magento release that it is based on. */
    magentoVersion: string | undefined;
}
export declare const PRODUCTS: string[];
export declare function lockedRelease(files: readonly ProjectFile[]): LockedRelease | undefined;
