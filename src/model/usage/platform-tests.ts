// Tests of the platform that have one outcome wherever Magento 2 runs.
import coerce from 'semver/functions/coerce';
import type { Node } from '../../php/node';

/** Composer does not install Magento without these. */
const EXTENSIONS =
  /^(bcmath|ctype|curl|dom|gd|hash|iconv|intl|json|mbstring|openssl|pdo_mysql|simplexml|soap|xsl|zip)$/i;
/** Those of their functions, and of PHP's, for which libraries probe. */
const FUNCTIONS =
  /^(curl_(init|exec|version)|mb_(strlen|substr|strtolower|convert_encoding|detect_encoding)|iconv|json_(en|de)code|hash(_hmac|_equals)?|openssl_(encrypt|decrypt|random_pseudo_bytes)|random_(bytes|int)|simplexml_load_string|bcadd|gd_info)$/;
const OLDEST_PHP = 7;

/** Undefined for any other condition. */
export function outcomeOnAnyPlatform(test: Node): boolean | undefined {
  if (test.kind === 'binary') {
    const { left, right, operator } = test;
    const isOlder = right.kind === 'number' && Number(right.value) < OLDEST_PHP * 10_000;
    return isConstant(left, 'PHP_VERSION_ID') && isOlder ? holdsForNewer(operator) : undefined;
  }
  if (test.kind !== 'functionCall') return undefined;
  const [first, second, third] = test.args;
  if (test.name === 'version_compare') {
    const isOfPhp = isConstant(first, 'PHP_VERSION') || isCallOf(first, 'phpversion');
    const isOlder = (coerce(textOf(second))?.major ?? OLDEST_PHP) < OLDEST_PHP;
    return isOfPhp && isOlder ? holdsForNewer(textOf(third)) : undefined;
  }
  if (test.name === 'function_exists') return FUNCTIONS.test(textOf(first)) || undefined;
  const asksForExtension =
    test.name === 'extension_loaded' || (test.name === 'in_array' && isCallOf(second, 'get_loaded_extensions'));
  return (asksForExtension && EXTENSIONS.test(textOf(first))) || undefined;
}

/** What a comparison gives when the version on its left is the newer one. */
function holdsForNewer(operator: string): boolean | undefined {
  if (/^(>=?|g[te]|!==?|<>|ne)$/.test(operator)) return true;
  return /^(<=?|l[te]|={1,3}|eq)$/.test(operator) ? false : undefined;
}

function isConstant(node: Node | undefined, name: string): boolean {
  return node?.kind === 'constant' && node.name.toUpperCase() === name;
}

function isCallOf(node: Node | undefined, name: string): boolean {
  return node?.kind === 'functionCall' && node.name === name && node.args.length === 0;
}

function textOf(node: Node | undefined): string {
  return node?.kind === 'string' ? node.value : '';
}
