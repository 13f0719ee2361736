import { relative, sep } from 'node:path';
import type { Level } from '../../core/level';

export type Style = Level | 'success' | 'strong' | 'faint';

/** A line of the console, as pieces that are joined by spaces. */
export type Line = readonly (string | readonly [style: Style, text: string])[];

export const ICONS: Record<Level | 'success', string> = { error: '✖', warning: '▲', note: '●', success: '✔' };

/** The sections that have lines, with an empty line between them. */
export function spaced(sections: readonly (readonly Line[])[]): Line[] {
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index ? [[], ...lines] : lines));
}

/** From the working folder where the file is below it, so that a terminal can open it. */
export function displayPath(absolute: string): string {
  const path = relative(process.cwd(), absolute);
  return path.split(sep)[0] === '..' ? absolute : path || '.';
}
