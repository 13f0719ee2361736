import type { Preset, RuleSettings } from '../scan/options';
/** The keys of `.easyaudit.json`, with the file that held them. */
export interface Settings {
    file: string;
    preset?: Preset;
    rules?: RuleSettings;
    exclude?: string[];
    overrides?: {
        files: string[];
        rules: RuleSettings;
    }[];
    magentoVersion?: string | string[];
    indexes?: string[];
    baseline?: string;
}
