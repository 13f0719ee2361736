import type { ProjectFile } from '../../../../facts/project-file';
import { isWritten } from '../../../../model/code/property-access';
import { perCode } from '../../../../model/code/routine';
import type { Model } from '../../../../model/model';
import { hasEngineVariable, TEMPLATE_ENGINE } from '../../../../model/view/template-scope';
import type { Node, NodeOf } from '../../../../php/node';
import type { Edit } from '../../../edits';
import { replace, spansIn } from '../../editing/text';
import { noIf } from '../../proof';
import { nodeAt, type Recipe, type Site } from '../../recipe';
import { IS_RENDERED_BY_ENGINE } from '../../shared-conditions';

const CHANGES_ITS_ARRAY = /^(array_(pop|push|shift|unshift|splice|walk\w*)|\w*sort|shuffle|reset|end|next|prev)$/;

export const blockVariable: Recipe<Site & { use: NodeOf<'methodCall' | 'property'> }> = {
  rules: ['thisToBlock'],
  summary: "Writes `$block`, also in the template's `@var`. `$this->helper()` is never touched",

  conditions: [
    IS_RENDERED_BY_ENGINE,
    {
      holds: 'No subclass of the engine has a member of that name',
      otherwise: 'a subclass of the template engine answers for this name itself',
      check: ({ use, model: { classes, members } }) =>
        noIf(
          classes
            .descendantsOf(TEMPLATE_ENGINE)
            .some((engine) => members.method(engine, use.name) ?? members.property(engine, use.name)),
        ),
    },
    {
      holds: 'Nothing is taken by reference, since `$this` hands on copies',
      otherwise: 'something is taken by reference, and would change where today a copy does',
      check: ({ use, model }) =>
        noIf(
          use.kind === 'property'
            ? isTakenByReference(use, model)
            : use.args.some((argument) => isTakenByReference(argument, model)),
        ),
    },
    {
      holds: 'A call with arguments is not in a template with `strict_types`',
      otherwise: 'a direct call follows the `strict_types` of the template',
      check: ({ use, file }) => noIf(use.kind === 'methodCall' && use.args.length > 0 && isStrict(file)),
    },
  ],

  assess(site) {
    const use = nodeAt(site, 'methodCall', 'property');
    const isRead = use && (use.kind === 'methodCall' || !isWritten(use));
    return isRead && hasEngineVariable('block', use) ? { ...site, use } : undefined;
  },

  write: ([{ file, use }]) => ({
    description: 'Use `$block` in place of `$this`.',
    edits: [replace(file, use.target, '$block')],
    docEdits: documentBlock(file),
  }),
};

const isStrict = perCode(({ source }: ProjectFile) => /declare\s*\(\s*strict_types\s*=\s*1/i.test(source.text));

function documentBlock(file: ProjectFile): Edit[] {
  const hints = file.facts.php?.hints ?? [];
  const hint = hints.some(({ variable }) => variable === 'block')
    ? undefined
    : hints.find(({ variable }) => variable === 'this');
  const [span] = spansIn(file, hint, /@var\b[^$\r\n]*(\$this)\b/dg);
  return span && hint?.type !== TEMPLATE_ENGINE ? [replace(file, span, '$block')] : [];
}

function isTakenByReference(node: Node, model: Model): boolean {
  const { parent } = node;
  if (parent?.kind === 'index' && parent.target === node) return isTakenByReference(parent, model);
  if (parent?.kind === 'construct') return parent.name === 'unset';
  if (parent?.kind === 'unary') return ['&', '++', '--'].includes(parent.operator);
  if (parent?.kind === 'foreach') return parent.value.kind === 'unary';
  if (parent?.kind === 'functionCall') return parent.args[0] === node && CHANGES_ITS_ARRAY.test(parent.name);
  if (parent?.kind !== 'methodCall' && parent?.kind !== 'staticCall') return false;
  const position = parent.args.indexOf(node);
  return model.types.methodsCalledBy(parent).some(({ declaration }) => declaration.parameters[position]?.byReference);
}
