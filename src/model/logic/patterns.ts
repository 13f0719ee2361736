const CLOSING = new Map(['()', '[]', '{}', '<>'].map(([opening = '', closing = '']) => [opening, closing]));

/** Why PHP cannot compile a regular expression. Only the commonest faults are known. */
export function faultOfPattern(written: string): string | undefined {
  const text = written.trimStart();
  const [opening = ''] = text;
  if (/[a-z\d\\]/i.test(opening)) return 'has no delimiters. Put it between slashes';
  const closing = CLOSING.get(opening);
  const end = closing ? text.lastIndexOf(closing) : text.replace(/\\./gs, '__').indexOf(opening, 1);
  if (opening === '') return undefined;
  if (end < 0) return `has no closing \`${closing ?? opening}\`. Add it`;
  const modifiers = text.slice(end + 1);
  const [unknown] = /[^imsxnrADSUXJu\s]/.exec(modifiers) ?? [];
  if (unknown)
    return modifiers.includes(opening)
      ? `ends at its second \`${opening}\`. Escape that, or use another delimiter`
      : `has the unknown modifier \`${unknown}\`. Remove it`;
  const body = text.slice(1, end);
  return modifiers.includes('x') || /\\Q|\(\?[#a-z]*[x#]/.test(body) ? undefined : faultOfBody(body);
}

function faultOfBody(body: string): string | undefined {
  let depth = 0;
  for (const [token] of body.matchAll(/\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|[[()]/gs)) {
    if (token === '[') return 'has a `[` that is not closed. Close or escape it';
    if (token.startsWith('[') && /\\[wdsWDS]-[^\]]/.test(token.replaceAll('\\\\', '__')))
      return 'has a `-` after a class such as `\\w`, which PHP rejects since 7.3. Escape the `-`';
    if (token === '(') depth++;
    if (token === ')' && --depth < 0) break;
  }
  return depth === 0 ? undefined : 'has parentheses that do not match. Close or escape them';
}
