import type { Level } from '../../core/level';
export type Style = Level | 'success' | 'strong' | 'faint';
/** A line of the console, as pieces that are joined by spaces. */
export type Line = readonly (string | readonly [style: Style, text: string])[];
export declare const ICONS: Record<Level | 'success', string>;
/** The sections that have lines, with an empty line between them. */
export declare function spaced(sections: readonly (readonly Line[])[]): Line[];
/** From the working folder where the file is below it, so that a terminal can open it. */
export declare function displayPath(absolute: string): string;
