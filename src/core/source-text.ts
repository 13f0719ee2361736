/** UTF-16 offsets into a file's decoded text, which keeps its line ends but not its byte-order mark. */
export interface Span {
  start: number;
  /** Exclusive. */
  end: number;
}

/** Lines and columns count from 1. Columns count UTF-16 units, and `endColumn` is exclusive. */
export interface Region {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

export class SourceText {
  private starts: number[] | undefined;
  private edited: SourceText | undefined;

  constructor(readonly text: string) {}

  get lineCount(): number {
    return this.lineStarts().length;
  }

  /** The same offsets with each lone CR as an LF: lines as PHP and an editor see them, though git does not. */
  get asEdited(): SourceText {
    return (this.edited ??= /\r(?!\n)/.test(this.text) ? new SourceText(this.text.replace(/\r(?!\n)/g, '\n')) : this);
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  position(offset: number): { line: number; column: number } {
    const starts = this.lineStarts();
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= clamped) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: clamped - (starts[low] ?? 0) + 1 };
  }

  offset(line: number, column = 1): number {
    return (this.lineStarts()[line - 1] ?? this.text.length) + column - 1;
  }

  region(span: Span): Region {
    const start = this.position(span.start);
    const end = this.position(Math.max(span.start, span.end));
    return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  }

  span(region: Region): Span {
    return {
      start: this.offset(region.startLine, region.startColumn),
      end: this.offset(region.endLine, region.endColumn),
    };
  }

  /** The text of a line, without its line end. */
  line(line: number): string {
    return this.text.slice(this.offset(line), this.offset(line + 1)).replace(/\r?\n$/, '');
  }

  // Only LF ends a line, as in git, so that line numbers agree with a pull request's diff.
  private lineStarts(): number[] {
    if (!this.starts) {
      this.starts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.starts.push(at + 1);
    }
    return this.starts;
  }
}
