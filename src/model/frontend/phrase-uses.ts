import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import type { Model } from '../model';
import type { Component } from '../packages/component';

/** For each use of a phrase in the checkout, how many values it is given. Only a call of `__()` is known to give any. */
export function valuesGivenTo(phrase: string, owner: Component, model: Model): number[] {
  // The rest may be escaped, or written in pieces.
  const start = /^[^'"\\&<>\n]*/.exec(phrase)?.[0].slice(0, 40) ?? '';
  const isCode = ({ kind }: ProjectFile): boolean => kind !== 'csv' && kind !== 'asset';
  if (!/\w/.test(start)) return [0];
  return [...model.words.filesWith(start.replace(/\s\w*$/, '')), ...owner.resources.values()]
    .filter((file) => isCode(file) && file.source.text.includes(start))
    .flatMap((file) => {
      const literals = file.facts.php ? model.code(file).nodes('string') : [];
      const uses = literals.filter(({ value }) => value === phrase).map(valuesBeside);
      const isWritten =
        start !== phrase ||
        [`'${phrase}'`, `"${phrase}"`, `>${phrase}<`].some((form) => file.source.text.includes(form));
      return uses.length > 0 ? uses : isWritten ? 0 : [];
    });
}

function valuesBeside({ parent }: Node): number {
  return parent?.kind === 'functionCall' && parent.name === '__' ? parent.args.length - 1 : 0;
}
