import { shellWord } from './shell-word';

export type FixFlags = Readonly<Record<string, string | readonly string[] | undefined>>;

/** An `easyaudit fix` command to paste into a shell. Flags without a value are left out. */
export function fixCommand(path: string, flags: FixFlags = {}): string {
  const given = Object.entries(flags).flatMap(([name, value]) =>
    value?.length ? `--${name}=${[value].flat().join()}` : [],
  );
  const place = path === '.' ? [] : [path.startsWith('-') ? `./${path}` : path];
  return ['easyaudit fix', ...[...place, ...given].map(shellWord)].join(' ');
}
