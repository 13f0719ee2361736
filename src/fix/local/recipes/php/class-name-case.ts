import type { Span } from '../../../../core/source-text';
import type { ProjectFile } from '../../../../facts/project-file';
import { configuredClassesIn } from '../../../../model/config/configured-classes';
import { CORE } from '../../../../model/classes/kinds';
import type { Model } from '../../../../model/model';
import { sameName } from '../../../../php/names';
import { namedClass, type Node } from '../../../../php/node';
import type { Edit } from '../../../edits';
import { replace } from '../../editing/text';
import { noIf, provenBy } from '../../proof';
import { isAt, metadataText, type Recipe, type Site } from '../../recipe';

/** These take the name only to load or build the class, which is what fails today on Linux. */
const LOADS_THE_CLASS =
  /^(create|get|_init|createBlock|addBlock|addChild|getBlockSingleton|helper|(class|interface|method)_exists|is_a|is_subclass_of)$/;

interface Miscased extends Site {
  wrong: string;
  right: string;
  edits: Edit[];
}

export const letterCase: Recipe<Miscased> = {
  rules: ['magento.code.class-name-case'],
  summary: 'Respells the reference, never a declaration',

  conditions: [
    {
      holds: 'In XML, it is not the name of what an entry configures, since that entry would wake',
      otherwise: 'the entry has no effect today, and would begin to',
      check: ({ file, model, at }) =>
        noIf(
          !file.facts.php &&
            configuredClassesIn(file, model).some((named) => isAt(named.at, at) && named.use === 'configures'),
        ),
    },
    {
      holds: 'In PHP, each `::class` goes straight to a call that loads the class, so that nothing compares it as text',
      otherwise: 'the name may be compared as text, and would begin to match',
      check: ({ file, model, wrong }) =>
        provenBy(
          !file.facts.php ||
            model
              .code(file)
              .nodes('classConstant')
              .every((node) => namedClass(node) !== wrong || isOnlyLoaded(node, model)),
        ),
    },
  ],

  assess(site) {
    const { file, model, at } = site;
    const [wrong, right] = [metadataText(site, 'class'), metadataText(site, 'expected')];
    // A miscased declaration may need its file renamed instead, which is the author's choice.
    if (!wrong || !right || file.facts.php?.classes.some(({ name }) => name === wrong)) return undefined;
    const written = file.facts.php ? [...file.facts.php.imports, ...model.code(file).classNames()] : undefined;
    const edits = (written?.filter(({ name }) => name === wrong) ?? [at]).flatMap((span) => respell(file, span, right));
    return edits.length > 0 ? { ...site, wrong, right, edits } : undefined;
  },

  write: ([{ right, edits }]) => ({ description: `Spell the class as \`${right}\`.`, edits }),
};

function isOnlyLoaded({ parent: call }: Node, { types }: Model): boolean {
  if (call?.kind !== 'methodCall' && call?.kind !== 'functionCall') return false;
  // Any pool or cache has a `get()`, and takes the name as a key.
  const isLookup = call.kind === 'methodCall' && call.name === 'get' && !types.is(call.target, CORE.objectManager);
  return LOADS_THE_CLASS.test(call.name) && !isLookup;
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
