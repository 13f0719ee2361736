import { distance } from 'fastest-levenshtein';
import { unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { namespaceOf, sameName, shortName } from '../../php/names';
import { codeOf } from '../code/routine';
import type { Model } from '../model';
import { generatorSource } from './generated-classes';
import { PHP_CLASSES } from './php-library';

export interface MeantClass {
  name: string;
  /** `import` where the short name lacks its `use`, `backslash` where a full name lacks its first character. */
  lacks?: 'import' | 'backslash';
  /** Nothing else that is known could be meant. */
  isOnlyChoice: boolean;
}

/** What a missing class's name was written as, if PHP put the file's namespace before it for want of an import. */
export function unimportedPart(name: string, file: ProjectFile): string | undefined {
  const { namespace, imports = [] } = file.facts.php ?? {};
  if (imports.some((imported) => `${name}\\`.startsWith(`${imported.name}\\`))) return undefined;
  const uses = codeOf(file)
    .classNames()
    .filter((written) => written.name === name);
  if (uses.length > 0 && uses.every(({ start }) => file.source.text[start] === '\\')) return undefined;
  if (!namespace) return name.includes('\\') ? undefined : name;
  return name.startsWith(`${namespace.name}\\`) ? name.slice(namespace.name.length + 1) : undefined;
}

/** The class that a missing one most likely stands for. */
export function meantClass(name: string, file: ProjectFile, model: Model): MeantClass | undefined {
  const written = unimportedPart(name, file);
  const global = model.classes.get(written)?.name;
  if (global?.includes('\\')) return { name: global, lacks: 'backslash', isOnlyChoice: true };
  const namesakes = unique([...(global ? [global] : []), ...classesNamed(shortName(name), model)]);
  const imported = unique(
    model.words
      .filesWith(shortName(name))
      .flatMap(({ facts }) => facts.php?.imports ?? [])
      .flatMap((one) => (sameName(one.alias, shortName(name)) ? one.name : [])),
  );
  const own = namesakes.filter((other) => model.classes.ownerOf(other) === model.modules.componentOf(file));
  const basic = namesakes.filter((other) => namespaceOf(other) === 'Magento\\Framework');
  const sole = (names: readonly string[]): string | undefined => (names.length === 1 ? names[0] : undefined);
  const namesake =
    global ?? sole(imported.filter((other) => model.classes.get(other))) ?? sole(own) ?? sole(basic) ?? sole(namesakes);
  const near = nearClass(name, model);
  if (namesake && written === shortName(name))
    return { name: namesake, lacks: 'import', isOnlyChoice: namesakes.length === 1 && !near };
  const other =
    near ?? meantInLibrary(name, model) ?? sole(namesakes.filter((one) => distance(one, name) <= name.length / 3));
  return other ? { name: other, isOnlyChoice: false } : undefined;
}

/**
 * For a name in a namespace of an indexed library: the class of that library that is spelt nearly so, or has the same
 * short name. Other packages may share the namespace, so any other name may exist.
 */
export function meantInLibrary(name: string, model: Model): string | undefined {
  const { classes } = model;
  const library = classes.get(classes.namesIn(namespaceOf(name))[0])?.component;
  if (library?.role !== 'index' || library.approximate || classes.magentoVersionsWith(name).length > 0)
    return undefined;
  const isInLibrary = (other: string): boolean => classes.get(other)?.component === library;
  return nearClass(name, model) ?? classes.withShortName(shortName(name)).find(isInLibrary);
}

/** A class of the same namespace that differs by a slip of the keys. */
export function nearClass(name: string, { classes }: Model): string | undefined {
  const namespace = namespaceOf(name);
  const keys = namespace ? classes.namesIn(namespace) : PHP_CLASSES.names();
  const source = generatorSource(name);
  const suffix = source && name.startsWith(source) ? name.slice(source.length) : '';
  const typed = name.toLowerCase();
  const limit = shortName(name).length - suffix.length < 8 ? 1 : 2;
  const [best] = [...keys, ...(suffix ? keys.map((key) => key + suffix) : [])]
    .filter((key) => Math.abs(key.length - typed.length) <= limit)
    .map((key) => ({ key, cost: distance(key.toLowerCase(), typed) }))
    .filter(({ cost }) => cost <= limit)
    .sort((a, b) => a.cost - b.cost);
  return best && spelling(best.key, suffix, classes);
}

function spelling(key: string, suffix: string, classes: Model['classes']): string | undefined {
  const source = suffix && key.endsWith(suffix) ? classes.get(key.slice(0, -suffix.length)) : undefined;
  return source ? source.name + suffix : classes.get(key)?.name;
}

function classesNamed(short: string, { classes }: Model): string[] {
  const declared = classes.withShortName(short);
  const products = short.endsWith('Factory') ? classes.withShortName(short.slice(0, -'Factory'.length)) : [];
  return unique([...declared, ...products.map((product) => `${product}Factory`)]);
}
