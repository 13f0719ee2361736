import { createInterface, type Interface } from 'node:readline';
import { Writable } from 'node:stream';

/** Asks on standard error and reads lines from standard input, whether or not that is a terminal. */
export class Prompt {
  private reader: Interface | undefined;
  private lines: AsyncIterator<string> | undefined;
  private isSecret = false;

  /** Undefined when the input has ended. */
  async ask(question: string, { secret = false } = {}): Promise<string | undefined> {
    if (process.stdin.readableEnded && !this.lines) return undefined;
    this.isSecret = secret;
    this.lines ??= this.open();
    process.stderr.write(`${question} `);
    const line = await this.lines.next();
    if (secret || !process.stdin.isTTY) process.stderr.write('\n');
    return line.done ? undefined : line.value.trim();
  }

  close(): void {
    this.reader?.close();
  }

  private open(): AsyncIterator<string> {
    // In terminal mode readline does the echoing, which goes nowhere.
    const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
    this.reader = createInterface({
      input: process.stdin,
      output: silent,
      terminal: this.isSecret && process.stdin.isTTY,
    });
    this.reader.on('SIGINT', () => this.close());
    return this.reader[Symbol.asyncIterator]();
  }
}
