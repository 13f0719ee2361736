import validRange from 'semver/ranges/valid';

/** A Composer constraint as a semver range. Undefined for one that names a branch, or cannot be read. */
export function semverRange(constraint: string | undefined): string | undefined {
  const alternatives = constraint?.split(/\|+/).flatMap((alternative) => validRange(inSemver(alternative)) ?? []);
  return alternatives?.length ? alternatives.join('||') : undefined;
}

/** Releases are told apart by their line, so a bound inside a line, such as `<2.4.6-p3`, lets the whole line in. */
export function withPatchLevels(constraint: string): string {
  return constraint.replace(/([<>])(\s*v?[\d.]+-p\d+)/g, '$1=$2');
}

function inSemver(constraint: string): string {
  const plain = constraint
    .replace(/.*\sas\s|(!=|<>)\s*[\w.-]+|@\w+|#\w+|-(p|patch|dev|alpha|beta|rc)\d*\b/gi, '')
    .replace(/(\d+\.\d+\.\d+)\.[\d*]+/g, '$1')
    .replace(/([<>=~^])\s*v?/g, '$1')
    .replace(/==/g, '=')
    .replaceAll(',', ' ');
  if (/\s-\s/.test(plain)) return plain;
  return (
    plain
      // In Composer, ~7.1 runs up to 8.0, and a short version stands for one release: >7.1 lets 7.1.1 in.
      .replace(/~(\d+\.\d+)(?![.\d])/g, '^$1')
      .replace(/(?<![\d.^~])(\d+)(\.\d+)?(?![.\d])/g, (_, major: string, minor = '.0') => `${major}${minor}.0`)
  );
}
