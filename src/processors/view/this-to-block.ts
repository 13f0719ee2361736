import type { Processor } from '../../model/processor';
import type { Node, NodeOf } from '../../php/node';
import { isBlockTemplate, isEngine } from '../../model/view/template-code';
import { reassignedFrom } from '../../model/view/template-scope';

/** The engine's own methods, and Magento 1's `__()`. */
const NOT_OF_BLOCKS = /^(helper|render|__)$/i;

const processor: Processor = {
  identifier: 'thisToBlock',
  subject: 'view',
  perFile: true,
  fileType: 'phtml',
  name: '$this used for the block',
  level: 'note',
  message: 'A template reaches its block through `$this` instead of `$block`.',
  longDescription:
    'In a template `$this` is the template engine, which passes unknown calls on to the block. ' +
    "Each call takes that detour, editors and static analysis cannot follow it, and Magento's coding standard rejects it.",
  howToFix: 'Write `$block` in place of `$this`.',
  concepts: ['block'],
  example: 'view/frontend/templates/banner.phtml',
  *process(files, { model }) {
    for (const file of files.filter(isBlockTemplate)) {
      const code = model.code(file);
      const reassigned = reassignedFrom('block', file, model);
      for (const use of [...code.nodes('methodCall'), ...code.nodes('property')]) {
        // Once `$block` holds something else, only `$this` reaches the template's block.
        if (use.start >= reassigned || !isEngine(use.target) || !reachesBlock(use)) continue;
        const member = use.kind === 'methodCall' ? `${use.name}()` : use.name;
        yield {
          file,
          at: use,
          message: `Use \`$block->${member}\` instead of \`$this->${member}\`.`,
          metadata: { member: use.name },
        };
      }
    }
  },
};

export default processor;

function reachesBlock(use: NodeOf<'methodCall' | 'property'>): boolean {
  if (!use.name) return false;
  return use.kind === 'methodCall' ? !NOT_OF_BLOCKS.test(use.name) : !use.name.startsWith('_') && !isWritten(use);
}

/** The engine forwards reads only. */
function isWritten(property: Node): boolean {
  return property.parent?.kind === 'assign' && property.parent.target === property;
}
