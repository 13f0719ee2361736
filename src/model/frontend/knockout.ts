import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';

const VIRTUAL_ELEMENT = /<!--\s*(?:ko(?:\s[^]*?)?|(\/ko)\s*)-->|<!--[^]*?-->/g;

/** Knockout throws on a `<!-- ko -->` that is never closed, and on a `<!-- /ko -->` that closes nothing. */
export function knockoutFaults(file: ProjectFile): { at: Span; message: string }[] {
  if (file.kind !== 'html' || !/(^|\/)web\//.test(file.path)) return [];
  const open: Span[] = [];
  for (const { 0: comment, 1: closing, index } of file.source.text.matchAll(VIRTUAL_ELEMENT)) {
    const at = { start: index, end: index + comment.length };
    if (!closing && /^<!--\s*ko(\s|-->)/.test(comment)) open.push(at);
    else if (closing && !open.pop())
      return [
        {
          at,
          message:
            'This `<!-- /ko -->` closes nothing, so Knockout throws and the template stops rendering. Remove it.',
        },
      ];
  }
  const message =
    'This `<!-- ko -->`, or one inside it, is never closed, so Knockout throws and the template stops rendering. Add `<!-- /ko -->`.';
  return open.slice(-1).map((at) => ({ at, message }));
}
