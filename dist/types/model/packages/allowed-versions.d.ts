import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { type ComposerManifest } from './composer';
/** Minor versions, oldest first. They order as text, as the release lines of Magento do. */
export declare const PHP_VERSIONS: string[];
export interface Bounds {
    lowest: string;
    /** The newest that is known here, where the constraints leave the end open. */
    highest: string;
}
/** What Composer would install a package on. Each bounds the other: PHP 8 rules out Magento 2.3, and the reverse. */
export interface AllowedVersions {
    php: Bounds;
    /** Release lines. `2.2.0` stands for all before 2.3. */
    magento: Bounds;
}
/**
 * By `require`, `conflict` and a store's `config.platform`, on PHP and on any package of core. `'unstated'` where
 * composer.json is absent or names neither, `'unreadable'` where it does not parse.
 */
export declare function allowedVersionsOf(file: ProjectFile, model: Model): AllowedVersions | 'unstated' | 'unreadable';
/** Composer never reads the manifest of a module in app/code: that of the store counts. */
export declare function governingManifestOf(file: ProjectFile, model: Model): ProjectFile | undefined;
/** The minor versions that the constraints on PHP itself let in. */
export declare function phpVersionsAllowedBy({ require, conflict }: ComposerManifest): string[];
