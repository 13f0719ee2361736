import { enclosing } from '../../../../model/code/control';
import { writeAt } from '../../../../model/code/definitions';
import { routineOf } from '../../../../model/code/routine';
import { GLOBAL } from '../../../../model/di/declarations';
import { CORE } from '../../../../model/classes/kinds';
import { mayRunOnMagento23 } from '../../../../model/packages/php-support';
import { isPositional, isVariable, type Node, type NodeOf } from '../../../../php/node';
import { perModel } from '../../../../model/per-model';
import { isWritten } from '../../../../model/code/property-access';
import { memoize } from '../../../../core/collections';
import { firstRisk, nodeAt, oneByOne, type Site } from '../../recipe';
import { pluginTargetsUnder } from '../../../../model/plugins/plugin-order';
import { replace } from '../../editing/text';

const CHANGES_ITS_ARRAY = /^(array_(pop|push|shift|unshift|splice|walk\w*)|\w*sort|shuffle|reset|end|next|prev)$/;

export const escaperVariable = oneByOne(['useEscaper'], (site) => {
  const call = nodeAt(site, 'methodCall');
  if (!call || !isPositional(call) || !isAvailable('escaper', call)) return undefined;
  return {
    description: `Call \`${call.name}()\` on \`$escaper\`.`,
    edits: [replace(site.file, call.target, '$escaper')],
    risk: firstRisk(
      mayRunOnMagento23(site.file, site.model) &&
        'the version checked, or else composer.json, allows Magento 2.3, whose templates have no `$escaper`',
      assignsEscaper(site.model) && 'a block assigns a variable named `escaper`',
      isChangedForBlock(call, site) && `a block or a plugin may change what \`${call.name}()\` does here`,
    ),
  };
});

export const blockVariable = oneByOne(['thisToBlock'], (site) => {
  const use = nodeAt(site, 'methodCall', 'property');
  if (!use || (use.kind === 'property' && isWritten(use)) || !isAvailable('block', use)) return undefined;
  const hasArguments = use.kind === 'methodCall' && use.args.length > 0;
  const parameters = hasArguments
    ? site.model.types.methodsCalledBy(use).flatMap(({ declaration }) => declaration.parameters)
    : [];
  return {
    description: 'Use `$block` in place of `$this`.',
    edits: [replace(site.file, use.target, '$block')],
    risk: firstRisk(
      parameters.some(({ byReference }) => byReference) &&
        'the method takes a reference, which `$this` does not pass on',
      use.kind === 'property' &&
        isTakenByReference(use, site.model) &&
        'a call that takes the property by reference would change the block, where today it gets a copy',
      hasArguments &&
        /declare\s*\(\s*strict_types\s*=\s*1/.test(site.file.source.text) &&
        'a direct call follows the `strict_types` of the template',
    ),
  };
});

function isTakenByReference(node: Node, model: Site['model']): boolean {
  const { parent } = node;
  if (parent?.kind === 'index' && parent.target === node) return isTakenByReference(parent, model);
  if (parent?.kind === 'functionCall') return parent.args[0] === node && CHANGES_ITS_ARRAY.test(parent.name);
  if (parent?.kind !== 'methodCall' && parent?.kind !== 'staticCall') return false;
  const position = parent.args.indexOf(node);
  return model.types.methodsCalledBy(parent).some(({ declaration }) => declaration.parameters[position]?.byReference);
}

/** Whether a variable of the template engine is in scope at a node, and still holds what the engine put there. */
function isAvailable(name: string, node: Node): boolean {
  const routine = routineOf(node);
  const isUnset = ({ parent }: Node): boolean => parent?.kind === 'construct' && parent.name === 'unset';
  if (routine.method || routine.variables(name).some((use) => writeAt(use) ?? isUnset(use))) return false;
  if (routine.nodes('functionCall').some((call) => call.name === 'extract')) return false;
  if (routine.nodes('construct').some((construct) => construct.name === 'include')) return false;
  for (let closure = enclosing(node, 'closure'); closure; closure = enclosing(closure, 'closure')) {
    const isCaptured = closure.arrow ?? closure.uses.some((use) => isVariable(use, name));
    if (!isCaptured || closure.parameters.some((parameter) => parameter.name === name)) return false;
  }
  return true;
}

function isChangedForBlock(call: NodeOf<'methodCall'>, { model, file }: Site): boolean {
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
  model.filesOfTypes(['php', 'phtml']).some((file) =>
    model
      .code(file)
      .nodes('methodCall')
      .some(({ name, args: [first] }) => {
        const keys =
          first?.kind === 'array' ? first.items.map((item) => (item.kind === 'pair' ? item.key : item)) : [first];
        return name === 'assign' && keys.some((key) => key?.kind === 'string' && key.value === 'escaper');
      }),
  ),
);
