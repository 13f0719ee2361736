import type { Report } from '../core/report';
import { type ReportView } from './console-report';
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
    /** The findings, worst first, their counts, the notices and the next step. With a base, only new findings. */
    report(report: Report, view?: ReportView): void;
    /** Only what the report says about the scan itself, such as files that could not be read. */
    notices(report: Report): void;
    private styled;
    private write;
    private paint;
}
