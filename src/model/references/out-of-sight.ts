import { distance } from 'fastest-levenshtein';
import { memoize, unique } from '../../core/collections';
import type { Model } from '../model';
import { type Component, isStoreCode, type Topic } from '../packages/component';
import { asObject, asText, readJsonObject, readManifest } from '../packages/composer';
import { moduleNameOfPackage } from '../packages/editions';
import { perModel } from '../per-model';

/** An index of the first release lacks this table, and with it the declared names, tables and GraphQL types. */
export const HAS_DECLARATIONS: Topic<true> = { table: 'names/indexed', extract: () => true };

/** Packages that hold no modules, though a module may require them. */
const PLAIN_LIBRARY =
  /^(psr|symfony|laminas|guzzlehttp|monolog|league|composer|ramsey|phpseclib|doctrine|firebase|aws|google|php-http|nesbot|ezyang|colinmollenhour|cweagans|zendframework)\/|^magento\/(framework|zend|magento-composer|composer|magento-coding|magento2-base|product-community|project-community)|(^|[/-])(sdk|php|client|lib|library)(-|$)/;
const COMMON_WORD = /^(magento2?|module|extension|m2|mage|for)$/;
const NEAR_MISS = 2;

/**
 * Whether something that the model cannot see may declare a name that a component uses. A name belongs to such a
 * package if it bears the package's words. Any other name may too, unless it bears the user's own name or is a slip of
 * a known one.
 */
export function mayBeDeclaredOutOfSight(
  model: Model,
  user: Component,
  name: string,
  known: () => Iterable<string>,
): boolean {
  const prefix = /^([A-Z][A-Za-z0-9]*_[A-Z][A-Za-z0-9]*)::/.exec(name)?.[1];
  const owner = prefix === undefined ? undefined : model.modules.get(prefix);
  if (owner && !isInFullView(owner)) return true;
  if (prefix && !owner)
    return !isSlipOfAny(prefix, [user.name, ...user.sequence.filter((it) => model.modules.get(it))]);

  if (isStoreCode(user) && vendorsOutOfSight(model).has(squash(name))) return true;
  const hidden = hiddenFrom(model)(user);
  if (hidden.length === 0) return false;
  const own = wordsOf(user.name);
  const text = squash(name.slice(prefix?.length));
  if (hidden.flatMap(wordsOf).some((word) => !own.includes(word) && text.includes(word))) return true;
  const isOwn = owner === user || own.every((word) => text.includes(word));
  return !isOwn && !isSlipOfAny(name, known());
}

/** False for a component from the index of another Magento version, or from an index that predates these tables. */
export function isInFullView(component: Component): boolean {
  return !component.approximate && component.read(HAS_DECLARATIONS) === true;
}

/** The modules and packages that a component may run with, but whose declarations are not known. */
export const hiddenFrom = perModel((model) => {
  const { modules } = model;
  const partlyKnown = modules.components.filter((it) => it.kind === 'module' && !isInFullView(it));
  const isAbsent = (name: string): boolean =>
    !modules.get(moduleNameOfPackage(name)) && modules.inPackage(name).length === 0 && !PLAIN_LIBRARY.test(name);
  const ofStore = storePackages(model).filter(isAbsent);
  return memoize((user: Component): readonly string[] => {
    const sequence = new Set(user.sequence);
    for (const name of sequence) for (const earlier of modules.get(name)?.sequence ?? []) sequence.add(earlier);
    // Core's own sequences name modules of other editions, and of none.
    const wanted = [...sequence].filter((name) => user.sequence.includes(name) || !name.startsWith('Magento_'));
    const required = [...modules.requiredPackages(user)].filter(
      (name) => user.requires.includes(name) || /^(?!magento\/).*(magento|module|m2)/.test(name),
    );
    return unique([
      ...[...wanted, ...required].filter(isAbsent).map(moduleNameOfPackage),
      ...(isStoreCode(user) ? ofStore : []),
      ...partlyKnown.map(({ name }) => (name.startsWith('Magento_') ? 'Magento' : name)),
    ]);
  });
});

/** Where no file lists what a store has installed, its modules' sequences show whose modules it uses. */
const vendorsOutOfSight = perModel((model): ReadonlySet<string> => {
  const { modules } = model;
  const wanted =
    storePackages(model).length > 0 ? [] : modules.components.filter(isStoreCode).flatMap((it) => it.sequence);
  const absent = wanted.filter((name) => !modules.get(name) && !name.startsWith('Magento_'));
  return new Set(absent.map((name) => squash(name.replace(/_.*/, ''))));
});

/** What a store's config.php, composer.lock or composer.json says is installed. */
export function storePackages({ modules, release, filesLike }: Model): string[] {
  const enabled = [...modules.switches()].flatMap(([name, { enabled }]) => (enabled ? name : []));
  if (release) {
    const { packages } = readJsonObject(release.file);
    const locked = (Array.isArray(packages) ? packages : []).map(asObject);
    return [...enabled, ...locked.flatMap(({ name, type }) => (type === 'magento2-module' && asText(name)) || [])];
  }
  const [manifest] = filesLike(/^composer\.json$/);
  return [...enabled, ...Object.keys(manifest ? readManifest(manifest).require : {}).filter((it) => it.includes('/'))];
}

/** `Acme_GiftCard` and `acme/module-gift-card` both give `acme` and `giftcard`. */
function wordsOf(name: string): string[] {
  return name
    .toLowerCase()
    .split(/[_/]/)
    .map((part) =>
      part
        .split('-')
        .filter((word) => !COMMON_WORD.test(word))
        .join(''),
    )
    .filter((word) => word.length > 2);
}

/** Whether a module's PHP code holds a text, as it would if it made the thing of that name at run time. */
export function isWrittenInCode(component: Component, text: string): boolean {
  return [...component.files.values()].some((file) => file.kind === 'php' && file.source.text.includes(text));
}

function squash(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** Whether a name differs from a known one by one letter, or by two that are swapped. Two other letters can make a word. */
export function isTypoOfAny(name: string, known: readonly string[]): boolean {
  const letters = (text: string): string => [...text].sort().join('');
  return known.some((other) => {
    const edits = Math.abs(name.length - other.length) > 1 ? Infinity : distance(name, other);
    return edits === 1 || (edits === 2 && letters(name) === letters(other));
  });
}

/** Whether a name is within a typing slip of a known one. */
export function isSlipOfAny(name: string, known: Iterable<string>): boolean {
  const limit = name.length < 8 ? 1 : NEAR_MISS;
  return [...known].some((other) => distance(name.toLowerCase(), other.toLowerCase()) <= limit);
}
