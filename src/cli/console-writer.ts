import type { Report } from '../core/report';
import { ICONS, type Line, type Style } from './console/line';
import { noticeLines, reportLines, type ReportView } from './console-report';
import { inertLine } from '../report/log-text';

export interface ConsoleStream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

const SGR_CODES: Record<Style, number> = { error: 31, warning: 33, note: 36, success: 32, strong: 1, faint: 2 };

/**
 * Writes for people, in colour only on a terminal. Whatever it is given stays text: no terminal escape or CI
 * workflow command passes through it.
 */
export class ConsoleWriter {
  private readonly colour: boolean;

  constructor(private readonly stream: ConsoleStream = process.stdout) {
    this.colour = stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  line(text = ''): void {
    this.write(linesOf(text).map((line) => [line]));
  }

  heading(text: string): void {
    this.styled('strong', text);
  }

  success(text: string): void {
    this.styled('success', `${ICONS.success} ${text}`);
  }

  warning(text: string): void {
    this.styled('warning', `${ICONS.warning} ${text}`);
  }

  error(text: string): void {
    this.styled('error', `${ICONS.error} ${text}`);
  }

  /** The findings, worst first, their counts, the notices and the next step. With a base, only new findings. */
  report(report: Report, view: ReportView = {}): void {
    this.write(reportLines(report, view, this.stream.isTTY === true));
  }

  /** Only what the report says about the scan itself, such as files that could not be read. */
  notices(report: Report): void {
    this.write(noticeLines(report));
  }

  private styled(style: Style, text: string): void {
    this.write(linesOf(text).map((line) => [[style, line]]));
  }

  private write(lines: readonly Line[]): void {
    this.stream.write(lines.map((line) => `${line.map((piece) => this.paint(piece)).join(' ')}\n`).join(''));
  }

  private paint(piece: Line[number]): string {
    if (typeof piece === 'string') return inertLine(piece);
    const [style, text] = piece;
    return this.colour ? `\x1b[${SGR_CODES[style]}m${inertLine(text)}\x1b[0m` : inertLine(text);
  }
}

function linesOf(text: string): string[] {
  return text.split(/\r?\n/);
}
