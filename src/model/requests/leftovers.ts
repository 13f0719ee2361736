import type { Node } from '../../php/node';
import { enclosing, guardsOf } from '../code/control';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isInDeadBranch } from '../usage/dead-branches';

export const DUMPS =
  /^(var_dump|debug_zval_dump|debug_print_backtrace|phpinfo|xdebug_break|xdebug_var_dump|dd|dump|ray|bdump|dpm|krumo)$/;
export const PRINTS_UNLESS_TOLD = /^(print_r|var_export)$/;
const MAY_NEGATE = /[!=]=| [<>]|!|empty\(|disabled/i;
/** Magento calls these and expects them back, with nothing printed. */
export const SILENT_KINDS = [
  'Magento\\Framework\\Event\\ObserverInterface',
  'Magento\\Framework\\View\\Element\\Block\\ArgumentInterface',
  'Magento\\Checkout\\Model\\ConfigProviderInterface',
  'Magento\\Customer\\CustomerData\\SectionSourceInterface',
  'Magento\\Framework\\GraphQl\\Query\\ResolverInterface',
  'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\DataProviderInterface',
  'Magento\\Payment\\Model\\MethodInterface',
  'Magento\\Quote\\Model\\Quote\\Address\\Total\\AbstractTotal',
  'Magento\\Shipping\\Model\\Carrier\\AbstractCarrierInterface',
];

/** A script of its own and a console command may print and exit as they like. */
export function runsInMagento(node: Node, { kinds }: Model): boolean {
  const { owner, file } = routineOf(node);
  return owner ? !kinds.isCommand(owner.name) && !/\\(Console|Test)\\/.test(owner.name) : file.kind === 'phtml';
}

/** Behind a debug switch or one that is off, in a method made for it, or excused from the coding standard. */
export function isIntended(node: Node, model: Model): boolean {
  const {
    owner,
    method,
    file: { source },
  } = routineOf(node);
  const { line } = source.position(node.start);
  // Past `if ($debug) { throw $e; }` the switch is off. A comparison may mean either.
  const switches = guardsOf(node).filter(({ condition, holds }) => holds || MAY_NEGATE.test(source.slice(condition)));
  const around = [owner?.name, method?.name, ...switches.map(({ condition }) => source.slice(condition))];
  return (
    /phpcs:(ignore|disable)|codingStandardsIgnore/.test(
      source.slice({ start: source.offset(Math.max(1, line - 1)), end: source.offset(line + 1) }),
    ) ||
    /debug|dump|profiler/i.test(around.join(' ')) ||
    (!enclosing(node, 'catch') && isInDeadBranch(node, model))
  );
}
