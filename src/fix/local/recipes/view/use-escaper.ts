import { memoize } from '../../../../core/collections';
import type { ProjectFile } from '../../../../facts/project-file';
import { CORE } from '../../../../model/classes/kinds';
import { ownNodes } from '../../../../model/classes/own-code';
import { isConditional } from '../../../../model/code/control';
import { codeOf, perCode } from '../../../../model/code/routine';
import { GLOBAL } from '../../../../model/di/declarations';
import { hasMagentoFrom } from '../../../../model/packages/lowest-versions';
import { perModel } from '../../../../model/per-model';
import { pluginTargetsUnder } from '../../../../model/plugins/plugin-order';
import { hasEngineVariable, TEMPLATE_ENGINE } from '../../../../model/view/template-scope';
import { isPositional, isVariable, type NodeOf } from '../../../../php/node';
import { documentVariable } from '../../editing/docblocks';
import { replace } from '../../editing/text';
import { noIf, provenBy } from '../../proof';
import { nodeAt, type Recipe, type Site } from '../../recipe';
import { IS_RENDERED_BY_ENGINE, tooOld } from '../../shared-conditions';

interface Escaping extends Site {
  call: NodeOf<'methodCall'>;
}

export const escaperVariable: Recipe<Escaping> = {
  rules: ['useEscaper'],
  summary: 'Calls the method on `$escaper`, and adds its `@var` where the template documents its variables',

  conditions: [
    {
      holds: 'The lowest Magento to support is 2.4, or the template needs `$escaper` already',
      otherwise: tooOld(
        'the version checked, or composer.json, allows Magento 2.3, whose templates have no `$escaper`',
      ),
      check: (site) => (needsEscaper(site.file) ? 'yes' : hasMagentoFrom('2.4.0', site.file, site.model)),
    },
    IS_RENDERED_BY_ENGINE,
    {
      holds: 'No block assigns a variable named `escaper`, and no di.xml takes it from the engine',
      otherwise: 'a block assigns a variable named `escaper`, or di.xml changes it',
      check: ({ model }) => noIf(assignsEscaper(model) || configuresEscaper(model)),
    },
    {
      holds: 'No block that may render the template overrides the method or has a plugin on it',
      otherwise: ({ call }) => `a block or a plugin may change what \`${call.name}()\` does here`,
      check: (site) => provenBy(!isChangedForBlock(site)),
    },
  ],

  assess(site) {
    const call = nodeAt(site, 'methodCall');
    return call && isPositional(call) && hasEngineVariable('escaper', call) ? { ...site, call } : undefined;
  },

  write: ([{ file, call }]) => ({
    description: `Call \`${call.name}()\` on \`$escaper\`.`,
    edits: [replace(file, call.target, '$escaper')],
    docEdits: documentVariable(file, 'escaper', CORE.escaper),
  }),
};

const needsEscaper = perCode((file: ProjectFile) =>
  codeOf(file)
    .nodes('methodCall')
    .some((call) => isVariable(call.target, 'escaper') && !isConditional(call)),
);

function isChangedForBlock({ call, model, file }: Escaping): boolean {
  const blocks = model.layout.blockClassesOf(file);
  const changers = classesChanging(model)(call.name);
  if (blocks.length === 0) return changers.length > 0;
  const built = blocks.flatMap((block) => model.di.areasUnder(GLOBAL).map((area) => area.instanceClass(block)));
  return built.some(
    (block) =>
      model.classes.is(block, ...changers) ||
      (model.members.method(block, call.name)?.owner.name ?? CORE.abstractBlock) !== CORE.abstractBlock,
  );
}

/** The blocks outside core that override an escape method, and those that have a plugin on it. */
const classesChanging = perModel((model) =>
  memoize((method: string): string[] => {
    const overriding = model.classes
      .descendantsOf(CORE.abstractBlock)
      .filter((block) => !block.name.startsWith('Magento\\') && model.members.method(block, method)?.owner === block);
    const plugged = pluginTargetsUnder(CORE.block, model).filter((target) =>
      model.di.areas().some((area) => model.pluginChain(target, method, area).length > 0),
    );
    return [...overriding.map(({ name }) => name), ...plugged];
  }),
);

const assignsEscaper = perModel((model) =>
  ownNodes('methodCall', model).some(({ name, args: [first] }) => {
    const keys =
      first?.kind === 'array' ? first.items.map((item) => (item.kind === 'pair' ? item.key : item)) : [first];
    return name === 'assign' && keys.some((key) => key?.kind === 'string' && key.value === 'escaper');
  }),
);

/** An area's di.xml that adds a variable replaces the whole list. */
const configuresEscaper = perModel((model) =>
  model.di.areasUnder(GLOBAL).some((area) => {
    const variables = area.arguments(TEMPLATE_ENGINE).find(({ name }) => name === 'blockVariables');
    return variables?.origin && variables.items?.find(({ name }) => name === 'escaper')?.value !== CORE.escaper;
  }),
);
