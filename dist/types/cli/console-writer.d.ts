import type { Report } from '../core/report';
export interface ConsoleStream {
    write(text: string): unknown;
    readonly isTTY?: boolean;
}
/**
 * Writes for people, in colour only on a terminal. Whatever it is given stays text: no terminal escape or CI
 * workflow command passes through it.
 */
export declare class ConsoleWriter {
    private readonly stream;
    private readonly colour;
    constructor(stream?: ConsoleStream);
    line(text?: string): void;
    heading(text: string): void;
    success(text: string): void;
    warning(text: string): void;
    error(text: string): void;
    /** The findings, a count per rule, the notices and the totals. With a base, only new findings are listed. */
    report(report: Report): void;
    /** Only what the report says about the scan itself, such as files that could not be read. */
    notices(report: Report): void;
    private styled;
    private write;
    private paint;
}
