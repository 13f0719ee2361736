import type { Model } from '../model';

/** Whether some PHP has a beginning of a name, up to an underscore, in a way that `continues` accepts. */
export function isBegunInCode(
  name: string,
  { words }: Model,
  continues: (text: string, start: string) => boolean,
): boolean {
  return [...name.matchAll(/_/g)].some(({ index }) => {
    const start = name.slice(0, index + 1);
    return words.some(start, ({ kind, source }) => kind === 'php' && continues(source.text, start));
  });
}
