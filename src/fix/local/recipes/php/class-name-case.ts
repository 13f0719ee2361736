import type { Span } from '../../../../core/source-text';
import type { ProjectFile } from '../../../../facts/project-file';
import type { Model } from '../../../../model/model';
import { sameName } from '../../../../php/names';
import { namedClass } from '../../../../php/node';
import { configuredClassesIn } from '../../../../model/config/configured-classes';
import type { Edit } from '../../../edits';
import { firstRisk, isAt, metadataText, oneByOne } from '../../recipe';
import { replace } from '../../editing/text';

export const letterCase = oneByOne(['magento.code.class-name-case'], (site) => {
  const { file, model, at } = site;
  const [wrong, right] = [metadataText(site, 'class'), metadataText(site, 'expected')];
  // A miscased declaration may need its file renamed instead, which is the author's choice.
  if (!wrong || !right || file.facts.php?.classes.some(({ name }) => name === wrong)) return undefined;
  const written = file.facts.php ? [...file.facts.php.imports, ...model.code(file).classNames()] : undefined;
  const edits = (written?.filter(({ name }) => name === wrong) ?? [at]).flatMap((span) => respell(file, span, right));
  const configured = written ? undefined : configuredClassesIn(file, model).find((named) => isAt(named.at, at));
  if (edits.length === 0) return undefined;
  return {
    description: `Spell the class as \`${right}\`.`,
    edits,
    risk: firstRisk(
      configured?.use === 'configures' && 'the entry has no effect today, and would begin to',
      written && isComparedAsText(wrong, file, model) && 'the name is compared as text, and would begin to match',
    ),
  };
});

function isComparedAsText(className: string, file: ProjectFile, model: Model): boolean {
  return model
    .code(file)
    .nodes('classConstant')
    .some(
      (node) =>
        namedClass(node) === className &&
        (['binary', 'case', 'index'].includes(node.parent?.kind ?? '') ||
          (node.parent?.kind === 'pair' && node.parent.key === node)),
    );
}

/** Corrects the segments of a name that are written out. A short name or an alias holds only the last, or none. */
function respell(file: ProjectFile, span: Span, right: string): Edit[] {
  const text = file.source.slice(span);
  const name = /\w+(?:\\+\w+)+/.exec(text) ?? /\w+/.exec(text);
  if (!name) return [];
  const segments = right.split('\\');
  return [...name[0].matchAll(/\w+/g)].reverse().flatMap((segment) => {
    const wanted = segments.pop() ?? '';
    const start = span.start + name.index + segment.index;
    const isMiscased = segment[0] !== wanted && sameName(segment[0], wanted);
    return isMiscased ? replace(file, { start, end: start + wanted.length }, wanted) : [];
  });
}
