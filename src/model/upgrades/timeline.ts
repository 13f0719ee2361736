/** What something was in each release of a history. Empty where it did not exist. */
export type Timeline = readonly string[];

/** `position:value` for each release that differs from the one before it. A value has no blanks. */
export function packTimeline(timeline: Timeline): string {
  return timeline
    .flatMap((value, position) => (value === (timeline[position - 1] ?? '') ? [] : `${position}:${value}`))
    .join(' ');
}

export function unpackTimeline(packed: string, releases: number): Timeline {
  const timeline = new Array<string>(releases).fill('');
  for (const [, position, value = ''] of packed.matchAll(/(\d+):(\S*)/g)) timeline.fill(value, Number(position));
  return timeline;
}
