import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import type { Model } from '../model';
import type { Component } from '../packages/component';

/** For each use of a phrase in the checkout, how many values it is given. Undefined where other code may fill it. */
export function valuesGivenTo(phrase: string, owner: Component, model: Model): (number | undefined)[] {
  // The rest may be escaped, or written in pieces.
  const start = /^[^'"\\&<>\n]*/.exec(phrase)?.[0].slice(0, 40) ?? '';
  const isCode = ({ kind }: ProjectFile): boolean => kind !== 'csv' && kind !== 'asset';
  if (!/\w/.test(start)) return [undefined];
  return [...model.words.filesWith(start.replace(/\s\w*$/, '')), ...owner.resources.values()]
    .filter((file) => isCode(file) && file.source.text.includes(start))
    .flatMap((file) => {
      const literals = file.facts.php ? model.code(file).nodes('string') : [];
      const uses = literals.filter(({ value }) => value === phrase).map(valuesBeside);
      const isWritten =
        start !== phrase ||
        [`'${phrase}'`, `"${phrase}"`, `>${phrase}<`].some((form) => file.source.text.includes(form));
      if (uses.length > 0 || !isWritten) return uses;
      return [file.kind === 'xml' && file.source.text.includes(`>${phrase}<`) ? 0 : undefined];
    });
}

function valuesBeside({ parent }: Node): number | undefined {
  if (parent?.kind !== 'functionCall' || parent.name !== '__') return undefined;
  const user = parent.parent?.kind === 'unary' ? parent.parent.parent : parent.parent;
  const isFilledLater = user?.kind === 'functionCall' && /replace|printf|^strtr$/.test(user.name);
  return isFilledLater ? undefined : parent.args.length - 1;
}
