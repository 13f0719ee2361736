import type { ConsoleStream } from './console-writer';

const QUIET_START_MS = 1000;
const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

/** Shows how far a long scan is: on one redrawn line of a terminal, or now and then in a log. */
export class Progress {
  private readonly redraws: boolean;
  private due = Date.now() + QUIET_START_MS;
  private drawn = false;

  constructor(private readonly stream: ConsoleStream) {
    this.redraws = stream.isTTY === true && process.env.TERM !== 'dumb';
  }

  readonly update = (parsed: number, total: number): void => {
    const done = parsed >= total;
    if (done ? !this.drawn : Date.now() < this.due) return;
    this.due = Date.now() + (this.redraws ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    this.drawn = true;
    const text = done ? `Checking ${total} files` : `Reading files: ${parsed} of ${total}`;
    this.stream.write(this.redraws ? CLEAR_LINE + text : `${text}\n`);
  };

  clear(): void {
    if (this.drawn && this.redraws) this.stream.write(CLEAR_LINE);
  }
}
