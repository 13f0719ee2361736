import { SourceText } from '../../core/source-text';
import { keptLines } from '../../scan/comparison/line-map';

/** Leads from the lines of one version of a file to those of another. */
export class LineMap {
  /** The lines that both have: their number in the source → in the target. */
  readonly kept: ReadonlyMap<number, number>;
  private readonly targetLength: number;

  constructor(source: Uint8Array, target: Uint8Array) {
    const to = textOf(target);
    this.kept = keptLines(textOf(source), to);
    this.targetLength = to.lineCount;
  }

  /** The same line in the target, or else the one that stands where it would. */
  nearest(line: number): number {
    let above = line;
    while (above > 0 && !this.kept.has(above)) above--;
    return Math.min((this.kept.get(above) ?? 0) + (above === line ? 0 : 1), this.targetLength);
  }
}

/** Latin-1 keeps every byte apart, whatever the file's encoding. */
function textOf(bytes: Uint8Array): SourceText {
  return new SourceText(Buffer.from(bytes).toString('latin1').replace(/\n$/, ''));
}
