import { memoize, memoizeInCycles, unique } from '../../core/collections';
import type { ClassDeclaration, MethodDeclaration, TraitRule, Visibility } from '../../php/declarations';
import { sameName } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';
import type { Classes } from '../classes/classes';
import { PHP_CLASSES } from '../classes/php-library';

/** A method as one class has it. */
export interface Slot {
  /** An alias of a trait's method has a name and a visibility of its own. */
  name: string;
  visibility: Visibility | undefined;
  declaration: MethodDeclaration;
  /** The class, trait or interface that declares it. */
  owner: ClassInfo;
  /** What `self` means in it: for a trait's method, the class that uses the trait. */
  scope: ClassInfo;
}

/** `unknown` where a class that is not known for certain may have the method. */
export type Found = Slot | undefined | 'unknown';

/** The methods of classes as one PHP version links them: a class's own, then its traits', its parent's, its interfaces'. */
export class MethodTables {
  constructor(
    private readonly classes: Classes,
    readonly php: string,
  ) {}

  /** Undefined for a class that is not known for certain. */
  certain(name: string | undefined): ClassInfo | undefined {
    const info = this.classes.get(name);
    return info?.uncertain ||
      info?.generated ||
      info?.declaration.conditional ||
      (info?.extension && !PHP_CLASSES.get(info.name, this.php))
      ? undefined
      : info;
  }

  declarationOf(info: ClassInfo): ClassDeclaration {
    return (info.extension ? PHP_CLASSES.get(info.name, this.php) : undefined) ?? info.declaration;
  }

  /** By name in lower case. */
  find(info: ClassInfo, key: string): Found {
    return this.found(info)(key);
  }

  findIn(name: string | undefined, key: string): Found {
    if (name === undefined) return undefined;
    const info = this.certain(name);
    return info ? this.find(info, key) : 'unknown';
  }

  own(info: ClassInfo, key: string): Slot | undefined {
    const declaration = this.declared(info).get(key);
    if (!declaration) return undefined;
    return { name: declaration.name, visibility: declaration.visibility, declaration, owner: info, scope: info };
  }

  /** What the traits of a class bring under a name, after `insteadof` and `as`. */
  fromTraits(info: ClassInfo, key: string): Slot[] | 'unknown' {
    const { traits, traitRules = [], traitAliases, coarse } = info.declaration;
    if (coarse && (traitAliases || traits.length > 1)) return 'unknown';
    const slots: Slot[] = [];
    for (const trait of traits) {
      const rules = traitRules.filter((rule) => !rule.insteadOf && sameName(rule.trait ?? trait, trait));
      const isExcluded = traitRules.some(
        ({ method, insteadOf }) => sameName(method, key) && insteadOf?.some((other) => sameName(other, trait)),
      );
      const renamings = rules.filter(({ alias }) => sameName(alias, key));
      const plain: TraitRule = rules.findLast(({ alias, method }) => !alias && sameName(method, key)) ?? {
        method: key,
      };
      for (const { method, alias, visibility } of isExcluded ? renamings : [...renamings, plain]) {
        const slot = this.findIn(trait, method.toLowerCase());
        if (slot === 'unknown') return slot;
        if (!slot) continue;
        const changed = visibility === 'public' ? undefined : (visibility ?? slot.visibility);
        slots.push({ ...slot, name: alias ?? slot.name, visibility: changed, scope: info });
      }
    }
    return slots;
  }

  /** The class, its traits and theirs. */
  withTraits(info: ClassInfo): ClassInfo[] {
    const owners = new Set([info]);
    for (const { declaration } of owners)
      for (const trait of declaration.traits.flatMap((name) => this.certain(name) ?? [])) owners.add(trait);
    return [...owners];
  }

  /** In lower case: those of the class and its traits, aliases included. */
  ownKeys(info: ClassInfo): string[] {
    return unique(
      this.withTraits(info).flatMap((owner) => [
        ...this.declared(owner).keys(),
        ...Object.keys(owner.declaration.traitAliases ?? {}).map((alias) => alias.toLowerCase()),
      ]),
    );
  }

  /** In lower case: the abstract methods of the class and all its ancestors, and the aliases that may be of one. */
  abstractKeys(info: ClassInfo): string[] {
    const { lineage, interfaces } = this.classes.ancestry(info);
    return unique([...lineage, ...interfaces].flatMap(this.declaredAbstract));
  }

  private resolve(info: ClassInfo, key: string): Found {
    const own = this.own(info, key);
    if (own) return own;
    const imported = this.fromTraits(info, key);
    if (imported === 'unknown') return imported;
    const concrete = imported.find(({ declaration }) => !declaration.abstract);
    if (concrete) return concrete;
    const { parent, interfaces } = this.declarationOf(info);
    const inherited = this.findIn(parent, key) ?? imported[0];
    if (inherited) return inherited;
    const promised = interfaces.map((name) => this.findIn(name, key)).filter(Boolean);
    return promised.find((slot) => slot !== 'unknown') ?? promised[0];
  }

  // A class that inherits from itself ends in `unknown`.
  private readonly found = memoize((info: ClassInfo) =>
    memoizeInCycles<string, Found>('unknown', (key) => this.resolve(info, key)),
  );

  private readonly declared = memoize(
    (info: ClassInfo) => new Map(this.declarationOf(info).methods.map((method) => [method.name.toLowerCase(), method])),
  );

  private readonly declaredAbstract = memoize((info: ClassInfo) => {
    const { methods, traitAliases = {} } = this.declarationOf(info);
    const names = [...methods.flatMap((method) => (method.abstract ? method.name : [])), ...Object.keys(traitAliases)];
    return names.map((name) => name.toLowerCase());
  });
}
