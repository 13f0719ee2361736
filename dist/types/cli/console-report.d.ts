import type { Report } from '../core/report';
import { displayPath, type Line } from './console/line';
export { displayPath };
export interface ReportView {
    /** On a terminal, lists a rule's repeats too. */
    verbose?: boolean;
    /** The command that fixes these findings. By default `easyaudit fix` with the scanned path. */
    fixCommand?: string;
}
export declare function reportLines(report: Report, view: ReportView, isTerminal: boolean): Line[];
export declare function noticeLines({ notices, root }: Report): Line[];
