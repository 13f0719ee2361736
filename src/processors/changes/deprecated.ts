import { groupBy } from '../../core/collections';
import { CORE } from '../../model/classes/kinds';
import { throwingStubsOf } from '../../model/classes/throwing-stubs';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { isCore } from '../../model/packages/component';
import { isBeforeLine } from '../../model/packages/version';
import type { Processor } from '../../model/processor';
import { deprecatedUsesIn, removedIn, replacementFor } from '../../model/upgrades/deprecations';
import { contains } from '../../php/node';

const MOST_RELATED = 10;
/** Other rules speak of these, and know what to do instead. */
const OWN_RULES = new Set([CORE.registry, 'Magento\\Payment\\Model\\Method\\AbstractMethod']);

const processor: Processor = {
  identifier: 'magento.code.deprecated',
  subject: 'changes',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Use of deprecated core code',
  level: 'note',
  message: 'Code uses a class, method, property or constant that Magento marks as deprecated.',
  longDescription:
    'What Magento marks with `@deprecated` still works, but may go in a later release. Each symbol is reported once for each class or template, and as a warning where a newer indexed release has removed it.\n\n' +
    "What a module cannot avoid is left out, such as a parameter of its parent's constructor.",
  howToFix: 'Use the replacement that the message names, or else the one that the docblock in core describes.',
  example: 'Controller/Index/Save.php',

  *process(files, { model }) {
    // What an older release deprecates is not known.
    if (isBeforeLine(model.magento.version, model.magento.index)) return;
    for (const file of files.filter((each) => each.facts.php && !isCore(model.modules.componentOf(each)))) {
      const hasOwnRule = (symbol: string): boolean =>
        OWN_RULES.has(symbol.replace(/::.*/, '')) ||
        throwingStubsOf(model).has(symbol.includes('::') ? symbol.replace('()', '') : `${symbol}::__construct`) ||
        (file.kind === 'phtml' && symbol.startsWith(`${CORE.abstractBlock}::escape`));
      const classes = file.facts.php?.classes.filter(({ name }) => name) ?? [];
      const uses = deprecatedUsesIn(file, model).filter(
        ({ symbol, node }) => !hasOwnRule(symbol) && !(node && isBehindAvailabilityCheck(node, model)),
      );
      const groups = groupBy(uses, ({ symbol, at }) => `${classes.findIndex((each) => contains(each, at))} ${symbol}`);
      for (const [first, ...others] of groups.values()) {
        if (!first) continue;
        const { symbol, at } = first;
        const [replacement, removal] = [replacementFor(symbol, model), removedIn(symbol, model)];
        const advice = replacement
          ? `Magento points to \`${replacement}\` instead.`
          : 'Move away from it; its docblock may name a replacement.';
        yield {
          file,
          at,
          key: symbol,
          level: removal ? 'warning' : undefined,
          message: `\`${symbol}\` is deprecated${removal ? `, and Magento ${removal} removes it` : ''}. ${advice}`,
          related: others.slice(0, MOST_RELATED).map((use) => ({ message: 'Also used here', file, at: use.at })),
          metadata: { symbol, replacement, removedIn: removal },
        };
      }
    }
  },
};

export default processor;
