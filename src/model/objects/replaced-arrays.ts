import { attribute } from '../../xml/document';
import type { DiArgument, TypeDeclaration } from '../di/declarations';
import type { Stage } from '../di/stage';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { activeDiFilesOf, isWritten, type Written } from './given-arguments';

/** An array argument of the project that takes the place of another, where it seems meant to add to it. */
export interface ReplacedArray {
  type: string;
  argument: Written<DiArgument>;
  area: string;
  /** What it replaces: the array of an earlier stage, or that of the same type spelt without a leading backslash. */
  replaces: 'app/etc' | 'global' | 'spelling';
  /** The items that are gone, each with the component that declared it. */
  lost: { name: string; component: Component }[];
  /** It repeats some of the items that it replaces, as one would who knows that it does. */
  repeats?: boolean;
}

interface Contribution {
  items: readonly DiArgument[];
  declaration: TypeDeclaration;
  component: Component;
}

export function* replacedArraysOf(model: Model): Iterable<ReplacedArray> {
  for (const { file, area } of activeDiFilesOf(model)) {
    const stages = model.di.area(area).stages;
    if (model.modules.componentOf(file)?.kind !== 'module') continue;
    for (const declaration of model.di.declarationsIn(file).types) {
      for (const argument of (declaration.arguments ?? []).filter(isWritten)) {
        // An empty array can only be meant to clear the list.
        if (!argument.items?.length) continue;
        const byStage = stages.map((stage) => contributionsTo(declaration.name, argument.name, stage));
        const current = byStage.pop() ?? [];
        const found = { type: declaration.name, argument, area };
        if (hasBackslash(declaration)) {
          const [same, other] = [true, false].map((wanted) =>
            current.filter((it) => hasBackslash(it.declaration) === wanted),
          );
          const lost = lostItems(other ?? [], same ?? []);
          if (lost.length > 0) {
            yield { ...found, replaces: 'spelling', lost };
            continue;
          }
        }
        // Only the first of a stage does the replacing. The others add to its array.
        if (current[0]?.declaration !== declaration) continue;
        const position = byStage.findLastIndex((contributions) => contributions.length > 0);
        const lost = lostItems(byStage[position] ?? [], current);
        const repeats = argument.items.some(
          ({ name, items }) => !items && byStage[position]?.some((it) => it.items.some((item) => item.name === name)),
        );
        if (lost.length > 0) yield { ...found, replaces: position === 0 ? 'app/etc' : 'global', lost, repeats };
      }
    }
  }
}

function contributionsTo(type: string, argument: string, stage: Stage): Contribution[] {
  return (stage.types.get(type) ?? []).flatMap(({ declaration, component }) =>
    (declaration.arguments ?? []).flatMap(({ name, items = [] }) =>
      name === argument ? { items, declaration, component } : [],
    ),
  );
}

function hasBackslash({ origin }: TypeDeclaration): boolean {
  return attribute(origin?.element, 'name')?.startsWith('\\') ?? false;
}

function lostItems(earlier: readonly Contribution[], later: readonly Contribution[]): ReplacedArray['lost'] {
  const kept = later.flatMap(({ items }) => items);
  return earlier.flatMap(({ items, component }) => missingFrom(kept, items).map((name) => ({ name, component })));
}

function missingFrom(kept: readonly DiArgument[], items: readonly DiArgument[]): string[] {
  return items.flatMap(({ name, items: nested }) => {
    const twins = kept.filter((other) => other.name === name);
    if (twins.length === 0) return name;
    const inner = twins.flatMap((twin) => twin.items ?? []);
    return nested && inner.length > 0 ? missingFrom(inner, nested).map((lost) => `${name}/${lost}`) : [];
  });
}
