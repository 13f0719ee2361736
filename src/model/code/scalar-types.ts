import type { Node } from '../../php/node';
import { splitType } from '../../php/type-names';
import { PHP_FUNCTIONS } from '../classes/php-library';

const PHRASE = 'Magento\\Framework\\Phrase';
const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', '&&', '||', 'xor', 'instanceof', '!']);
const ARITHMETIC = new Set(['-', '*', '/', '%', '**', '<<', '>>', '<=>', '++', '--', '-=', '*=', '/=']);

/** The type of a literal, or of an operator or function whose result does not depend on its operands. */
export function operatorType(node: Node): string[] {
  switch (node.kind) {
    case 'string':
    case 'concat':
      return ['string'];
    case 'number':
      return [/^[\d_]*[.e]/i.test(node.value) ? 'float' : 'int'];
    case 'array':
      return ['array'];
    case 'closure':
      return ['callable'];
    case 'constant':
      return [node.name === 'null' || node.name === 'true' || node.name === 'false' ? node.name : 'mixed'];
    case 'classConstant':
      return [node.name === 'class' ? 'string' : 'mixed'];
    case 'construct':
      return node.name === 'throw' || node.name === 'exit'
        ? []
        : [node.name === 'isset' || node.name === 'empty' ? 'bool' : 'mixed'];
    case 'functionCall':
      return splitType(node.name === '__' ? PHRASE : (PHP_FUNCTIONS.get(node.name)?.returns ?? 'mixed'));
    case 'unary':
    case 'binary':
    case 'assign':
      if (node.operator.startsWith('(')) return [node.operator.slice(1, -1).replace('unset', 'null')];
      if (ARITHMETIC.has(node.operator)) return ['int', 'float'];
      return [COMPARISONS.has(node.operator) ? 'bool' : node.operator === '.=' ? 'string' : 'mixed'];
    default:
      return ['mixed'];
  }
}
