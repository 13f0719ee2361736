import type { ClassInfo } from '../../model/classes/class-info';
import { hasUnreadableDi } from '../../model/classes/class-mentions';
import { isInUnreadCode } from '../../model/classes/own-code';
import type { Answer } from '../../model/answer';
import { isInstalledByOthers, isUnbounded } from '../../model/packages/lowest-versions';
import { isIncluded } from '../../model/view/template-scope';
import { shortName } from '../../php/names';
import type { Edit } from '../edits';
import { type Condition, noIf, not, provenBy } from './proof';
import type { Recipe, Site } from './recipe';

const STRING_OR_COMMENT = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\/\*\*[^]*?\*\/|((?:\/\/|\/\*|#(?!\[)).*)/g;

/** Asked of every fix, after its own. */
export const FOR_EVERY_FIX: readonly Condition<{ site: Site; recipe: Recipe }>[] = [
  {
    holds: 'No comment stands inside the code that is replaced',
    otherwise: 'a comment inside the replaced code would be lost',
    check: ({ site, recipe }) => noIf(site.file.facts.php && losesComment(site, recipe.write([site]).edits)),
  },
  {
    holds: 'The finding holds for every Magento version checked, or the fix suits any',
    otherwise: 'the finding holds for only some versions',
    check: ({ site, recipe }) => noIf(site.finding.magentoVersions && !recipe.suitsAnyVersion),
  },
];

export const IS_NOT_A_PACKAGE: Condition<Site> = {
  holds: 'The class is not in a [package that others install](#what-counts-as-known)',
  otherwise: 'it changes the public constructor of a package that others may install',
  check: ({ file, model }) => not(isInstalledByOthers(file, model)),
};

export const DI_IS_READABLE: Condition<Site> = {
  holds: 'Every di.xml parses',
  otherwise: 'a di.xml does not parse, and may configure anything',
  check: ({ model }) => provenBy(!hasUnreadableDi(model)),
};

export const IS_RENDERED_BY_ENGINE: Condition<Site> = {
  holds: "Magento's engine renders the template: no code includes it",
  otherwise: "code may include the template, which then lacks the engine's variables",
  check: ({ file, model }) => not(isIncluded(file, model)),
};

export const NO_UNSEEN_CALLER: Condition<Site & { owner: ClassInfo }> = {
  holds: 'No test, and no file that does not parse, names the class or a subclass',
  otherwise: 'a test, or a file that does not parse, names the class and may call its constructor',
  check: ({ owner, model, tests }) =>
    provenBy(
      ![owner, ...model.classes.descendantsOf(owner)]
        .map(({ name }) => shortName(name))
        .some((name) => isInUnreadCode(name, model) || tests.mentions(name)),
    ),
};

/** The reason of a condition that asks `lowest-versions.ts`. */
export function tooOld(reason: string): (site: Site, answer: Answer) => string {
  return ({ file, model }, answer) => {
    if (answer === 'no') return reason;
    return isUnbounded(file, model)
      ? 'composer.json bounds neither PHP nor Magento, so the lowest to support is unknown (require one, or pass --magento-version)'
      : 'composer.json or composer.lock does not parse, so the versions to support are unknown';
  };
}

/** Docblocks do not count: a fix edits their tags on purpose. */
function losesComment({ file }: Site, edits: readonly Edit[]): boolean {
  return edits.some(
    (edit) =>
      edit.file === file.path &&
      [...file.source.slice(edit).matchAll(STRING_OR_COMMENT)].some(
        ([, comment]) => comment && !edit.text.includes(comment),
      ) &&
      !isInDocblock(file.source.text, edit.start),
  );
}

function isInDocblock(text: string, offset: number): boolean {
  const start = text.lastIndexOf('/**', offset);
  return start >= 0 && /^\/\*\*\s/.test(text.slice(start, start + 4)) && text.indexOf('*/', start) >= offset;
}
