import type { Report, Reporter, Rule } from '../../core/report';
export interface HtmlReporterOptions {
    /** Of the glossary: a folder of `data/`. English where it is absent or has no such entry. */
    language?: string;
}
/** One self-contained page. */
export declare class HtmlReporter implements Reporter {
    #private;
    readonly showsFixes: boolean;
    constructor({ language }?: HtmlReporterOptions);
    generate(report: Report): string;
    /**
     * Gives the HTML inside one paragraph of a rule's long description, from its HTML-escaped text. What it returns is
     * trusted. By default it marks code and adds the glossary's tooltips.
     */
    renderLongDescription(escapedText: string, rule: Rule): string;
}
