import { append, memoize } from '../../core/collections';
import type { Component } from '../packages/component';
import {
  type DiArgument,
  diTopic,
  type PluginDeclaration,
  type Preference,
  type TypeDeclaration,
} from './declarations';

export type Declared<T> = T & { component: Component };

export interface MergedType {
  base?: string;
  shared?: boolean;
  arguments: DiArgument[];
  plugins: Declared<PluginDeclaration>[];
}

/** One of the steps in which Magento reads di.xml: app/etc, all modules' global files, or all their files of an area. */
export class Stage {
  /** By `for`, in load order. */
  readonly preferences = new Map<string, Declared<Preference>[]>();
  readonly types = new Map<string, { declaration: TypeDeclaration; component: Component }[]>();

  constructor(components: readonly Component[], area: string) {
    for (const component of components) {
      const declarations = component.read(diTopic(area));
      for (const preference of declarations?.preferences ?? [])
        append(this.preferences, preference.for, { ...preference, component });
      for (const declaration of declarations?.types ?? [])
        append(this.types, declaration.name, { declaration, component });
    }
  }

  /**
   * A `<type>` and a `<virtualType>` of one name are not merged: the kind that first appears later replaces the other.
   * Says which kind that is, if the stage has both.
   */
  prevailingKind(name: string): 'type' | 'virtualType' | undefined {
    const [first, ...others] = this.types.get(name) ?? [];
    if (!others.some(({ declaration }) => declaration.virtual !== first?.declaration.virtual)) return undefined;
    return first?.declaration.virtual ? 'type' : 'virtualType';
  }

  /** Within a stage, later attributes win and array items accumulate. */
  readonly type = memoize((name: string): MergedType | undefined => {
    const declarations = this.types.get(name);
    if (!declarations) return undefined;
    const merged: MergedType = { arguments: [], plugins: [] };
    for (const { declaration, component } of declarations) {
      merged.base = declaration.base ?? merged.base;
      merged.shared = declaration.shared ?? merged.shared;
      merged.arguments = mergeArguments(merged.arguments, declaration.arguments ?? []);
      for (const plugin of declaration.plugins ?? []) merged.plugins.push({ ...plugin, component });
    }
    return { ...merged, plugins: mergePlugins([], merged.plugins) };
  });
}

export function mergeArguments(earlier: readonly DiArgument[], later: readonly DiArgument[]): DiArgument[] {
  return mergeByName(earlier, later, (old, next) =>
    old.items && next.items ? { ...next, items: mergeArguments(old.items, next.items) } : next,
  );
}

export function replaceArguments(earlier: readonly DiArgument[], later: readonly DiArgument[]): DiArgument[] {
  return mergeByName(earlier, later, (_, next) => next);
}

/** The merged entry is placed where its class was last named. */
export function mergePlugins<T extends Declared<PluginDeclaration>>(earlier: readonly T[], later: readonly T[]): T[] {
  return mergeByName(earlier, later, (old, next) => ({
    ...(next.type ? next : old),
    sortOrder: next.sortOrder ?? old.sortOrder,
    disabled: next.disabled ?? old.disabled,
  }));
}

function mergeByName<T extends { name: string }>(
  earlier: readonly T[],
  later: readonly T[],
  merge: (old: T, next: T) => T,
): T[] {
  if (later.length === 0) return [...earlier];
  const merged = new Map(earlier.map((entry) => [entry.name, entry]));
  for (const next of later) {
    const old = merged.get(next.name);
    merged.set(next.name, old ? merge(old, next) : next);
  }
  return [...merged.values()];
}
