import { isAscii } from 'node:buffer';

export interface Line {
  key: string;
  /** One character for each version that has this record. */
  tags: string;
  json(): string;
}

/** The sorted lines of one table. A scan needs few of them, so they are searched where they lie. */
export class Table {
  /** One character for each byte, which is the cheapest text to make and keeps the order. */
  private readonly text: string;
  private readonly isAscii: boolean;

  constructor(bytes: Buffer) {
    this.text = bytes.toString('latin1');
    this.isAscii = isAscii(bytes);
  }

  linesOf(key: string): Line[] {
    const { text } = this;
    const prefix = `${/^[ -~]*$/.test(key) ? key : Buffer.from(key).toString('latin1')}\t`;
    let low = 0;
    for (let high = text.length; low < high;) {
      const start = text.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
      if (text.slice(start, start + prefix.length) < prefix) low = this.endOf(start) + 1;
      else high = start;
    }
    const lines: Line[] = [];
    for (; text.startsWith(prefix, low); low = this.endOf(low) + 1) lines.push(this.lineAt(low));
    return lines;
  }

  lines(): Line[] {
    const lines: Line[] = [];
    for (let start = 0; start < this.text.length; start = this.endOf(start) + 1) lines.push(this.lineAt(start));
    return lines;
  }

  /** The lines whose keys end in an ASCII text. */
  linesEndingIn(ending: string): Line[] {
    const { text } = this;
    const lines: Line[] = [];
    for (let at = text.indexOf(`${ending}\t`); at >= 0; at = text.indexOf(`${ending}\t`, at + 1))
      lines.push(this.lineAt(text.lastIndexOf('\n', at) + 1));
    return lines;
  }

  private lineAt(start: number): Line {
    const { text } = this;
    const keyEnd = text.indexOf('\t', start);
    const tagsEnd = text.indexOf('\t', keyEnd + 1);
    return {
      key: this.decode(start, keyEnd),
      tags: text.slice(keyEnd + 1, tagsEnd),
      json: () => this.decode(tagsEnd + 1, this.endOf(start)),
    };
  }

  private decode(start: number, end: number): string {
    const part = this.text.slice(start, end);
    return this.isAscii ? part : Buffer.from(part, 'latin1').toString();
  }

  private endOf(start: number): number {
    const end = this.text.indexOf('\n', start);
    return end < 0 ? this.text.length : end;
  }
}
