import { distance } from 'fastest-levenshtein';
import { once } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { sameName, shortName } from '../../php/names';
import { type Node, type NodeOf, subtree } from '../../php/node';
import { PHP_FUNCTIONS } from '../classes/php-library';
import { isBehindAvailabilityCheck } from '../code/availability-checks';
import { guardsOf } from '../code/control';
import { codeOf, routineOf } from '../code/routine';
import type { Model } from '../model';
import { isStoreCode } from '../packages/component';
import { perModel } from '../per-model';
import { nodesNamed } from '../search/nodes';

export type GlobalUse = NodeOf<'functionCall' | 'constant'>;

/** What Magento, its libraries or a web server define, and the parser's stand-ins for `exit`, `die` and `clone`. */
const PROVIDED = /^(__|trigger_deprecation|getallheaders|virtual|dl|chroot|cli_[gs]et_process_title|_xit|_ie|_lone)$/;
/** Extensions that no reflected build has, or not in every version. Most others begin with a word that PHP's own lack. */
const OF_EXTENSION =
  /^(apc|bz|lzf|snmp|sapi_|zend_|mcrypt_|mdecrypt_|sodium_|posix_|pcntl_|socket_|ftp_|readline|openssl_|curl_|image|mhash|msgpack|fastcgi_)/;

/** Whether the name can only be PHP's own or nobody's: the user's code neither declares nor imports it. */
export function isLeftToPhp(use: GlobalUse, model: Model): boolean {
  const kind = use.kind === 'constant' ? 'const' : 'function';
  const { otherImports } = routineOf(use).file.facts.php ?? {};
  return (
    !use.name.includes('\\') &&
    !otherImports?.some((it) => it.kind === kind && sameName(it.alias, use.name) && !sameName(it.name, use.name)) &&
    !(use.kind === 'constant'
      ? ownConstants(model).has(use.name)
      : PROVIDED.test(use.name) || isOwnFunction(use.name, model))
  );
}

/** The file asks whether the name exists, or the code runs only after a look at versions or extensions. */
export function isGuardedUse(node: Node, name: string, model: Model): boolean {
  const asksForIt = ({ name: probe, args }: NodeOf<'functionCall'>): boolean =>
    /^(\w+_exists|is_callable|defined)$/.test(probe) &&
    args
      .flatMap(subtree)
      .some(
        (part) =>
          (part.kind === 'string' || part.kind === 'className') &&
          sameName(shortName(part.kind === 'string' ? part.value : part.name), name),
      );
  const asksAboutPhp = (part: Node): boolean =>
    (part.kind === 'constant' && part.name.includes('VERSION')) ||
    (part.kind === 'functionCall' && /^(function_exists|extension_loaded|phpversion)$/.test(part.name));
  return (
    codeOf(routineOf(node).file).nodes('functionCall').some(asksForIt) ||
    guardsOf(node).some(({ condition }) => subtree(condition).some(asksAboutPhp)) ||
    isBehindAvailabilityCheck(node, model)
  );
}

/** A function of PHP or of the user that differs by a slip of the keys. */
export function nearFunction(name: string, model: Model): string | undefined {
  // The prefix of an extension may be a letter away from one of PHP's own, as `pg_` is from `preg_`.
  const isForeign = /^\w{1,3}_/.test(prefixOf(name)) && !corePrefixes().has(prefixOf(name));
  if (isForeign || (OF_EXTENSION.test(name) && !/^(curl|openssl)_/.test(name))) return undefined;
  const squash = (text: string): string => text.replaceAll('_', '');
  const known = [...PHP_FUNCTIONS.names(), ...ownFunctionNames(model), 'empty', 'isset', 'unset'];
  const limit = name.length < 6 ? 0 : name.length < 12 ? 1 : 2;
  const letters = (text: string): string => [...text].sort().join('');
  const isSwapped = (other: string): boolean => distance(other, name) === 2 && letters(other) === letters(name);
  return (
    known.find((other) => squash(other) === squash(name)) ??
    known.find((other) => distance(other, name) <= Math.min(limit, 1) || (name.length > 4 && isSwapped(other))) ??
    known.find((other) => distance(other, name) <= limit)
  );
}

/** Whether an extension, or a package whose functions are not known, may define a function that PHP does not. */
export function mayBeDefinedOutOfSight(name: string, file: ProjectFile, model: Model): boolean {
  const { modules } = model;
  const user = model.moduleOf(file);
  if (!user || OF_EXTENSION.test(name) || (name.includes('_') && !corePrefixes().has(prefixOf(name)))) return true;
  // A store has packages that no module of its own asks for.
  return (
    (isStoreCode(user) && (model.release !== undefined || modules.isWholeStore())) || requiresUnreadPackage(file, model)
  );
}

/** Such a package may define any global name through `autoload.files`. */
export function requiresUnreadPackage(file: ProjectFile, model: Model): boolean {
  const isKnown = (required: string): boolean =>
    /^(magento|mage-os)\//.test(required) || model.modules.inPackage(required).some(({ role }) => role !== 'vendor');
  return model.moduleOf(file)?.requires.every(isKnown) === false;
}

function prefixOf(name: string): string {
  return name.slice(0, name.indexOf('_') + 1);
}

/** `mysql_` and `ereg_` went with PHP 7. */
const corePrefixes = once(() => new Set([...PHP_FUNCTIONS.names().map(prefixOf), 'mysql_', 'ereg_', 'eregi_']));

function ownFiles({ files }: Model): ProjectFile[] {
  return files.filter((file) => file.role !== 'vendor' && file.facts.php);
}

/** In lower case, whatever their namespaces. */
function isOwnFunction(name: string, { words }: Model): boolean {
  return words.some(name, ({ facts }) => facts.php?.functions.some((own) => sameName(own.name, name)) ?? false);
}

const ownConstants = perModel((model) => {
  const declared = ownFiles(model).flatMap((file) => file.facts.php?.constants ?? []);
  const defined = nodesNamed('define', model.words, 'functionCall').flatMap(({ args: [first] }) =>
    first?.kind === 'string' ? shortName(first.value) : [],
  );
  return new Set([...declared, ...defined]);
});

function ownFunctionNames(model: Model): string[] {
  return ownFiles(model).flatMap(({ facts }) => facts.php?.functions.map(({ name }) => name.toLowerCase()) ?? []);
}
