import type { Node } from '../../php/node';

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', '&&', '||', 'xor', 'instanceof', '!']);
const ARITHMETIC = new Set(['-', '*', '/', '%', '**', '<<', '>>', '<=>', '++', '--', '-=', '*=', '/=']);

const FUNCTION_RESULTS: Record<string, string> = {
  int: 'count sizeof strlen mb_strlen intval time rand mt_rand random_int crc32',
  float: 'floatval round ceil floor',
  bool: 'boolval in_array array_key_exists is_array is_string is_numeric is_null is_object is_int method_exists class_exists defined',
  string:
    'sprintf implode join trim ltrim rtrim strtolower strtoupper ucfirst ucwords strval number_format md5 sha1 hash date uniqid',
  array: 'array_merge array_filter array_map array_keys array_values array_unique array_column array_slice explode',
  'Magento\\Framework\\Phrase': '__',
};

const RESULT_BY_FUNCTION = new Map(
  Object.entries(FUNCTION_RESULTS).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
);

/** The type of a literal, or of an operator or function whose result does not depend on its operands. */
export function operatorType(node: Node): string[] {
  switch (node.kind) {
    case 'string':
    case 'concat':
      return ['string'];
    case 'number':
      return [node.value.includes('.') ? 'float' : 'int'];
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
      return [RESULT_BY_FUNCTION.get(node.name) ?? 'mixed'];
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
