import type { ProjectFile } from '../../facts/project-file';

/** A file's text without the comments of XML, where an entry that was switched off usually stays. */
export function liveTextOf({ kind, source }: ProjectFile): string {
  return kind === 'xml' ? source.text.replace(/<!--[^]*?(-->|$)/g, '') : source.text;
}
