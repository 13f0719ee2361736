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
/** A number that orders release lines: 2.4.8 and 2.4.8-p3 share one. */
export declare function lineOf(version: string): number | undefined;
export declare function checkVersion(version: string): void;
/** The indexed version nearest to the wanted one, or the newest. */
export declare function nearestVersion(available: readonly string[], wanted: string | undefined): string;
/** Whether a version is of an earlier release line than another. */
export declare function isBeforeLine(version: string, other: string): boolean;
