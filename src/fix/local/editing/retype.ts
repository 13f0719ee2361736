import type { Span } from '../../../core/source-text';
import type { PropertyFacts } from '../../../php/facts';
import { contains } from '../../../php/node';
import { type Injected, injectedOf } from '../../../model/di/injected';
import { perModel } from '../../../model/per-model';
import type { Edit } from '../../edits';
import { documentedTypeOf } from './docblocks';
import { Speller } from './imports';
import type { Site } from '../recipe';
import { lineStartOf, replace, spansIn } from './text';

const byPlace = perModel(
  (model) => new Map(injectedOf(model).map((each) => [`${each.parameter.start} ${each.file.path}`, each])),
);

export function injectedAt({ model, file, at }: Site): Injected | undefined {
  return byPlace(model).get(`${at.start} ${file.path}`);
}

/** The declaration, in the class itself, of the property that stores a parameter which is not promoted. */
export function storingProperty({ owner, property }: Injected): PropertyFacts | undefined {
  return owner.facts?.properties.find(({ name, promoted }) => name === property && !promoted);
}

/**
 * Gives an injected parameter another class: in its type and tag, and with `alsoProperty` in those of its property.
 * An import that serves nothing else goes.
 */
export function retype(injected: Injected, name: string, alsoProperty: boolean): { edits: Edit[]; claims: string[] } {
  const { file } = injected;
  const places = placesOf(injected, alsoProperty);
  const speller = new Speller(file);
  const text = places.every(({ start }) => file.source.text[start] === '\\') ? `\\${name}` : speller.spell(name);
  const { edits, claims } = speller.finish(places);
  return { edits: [...edits, ...places.map((span) => replace(file, span, text))], claims };
}

function placesOf(injected: Injected, alsoProperty: boolean): Span[] {
  const { file, owner, parameter, className } = injected;
  const constructor = owner.facts?.methods.find(({ parameters }) => parameters.includes(parameter));
  const property = alsoProperty ? storingProperty(injected) : undefined;
  const declarations = [
    parameter,
    ...(property ? [{ start: lineStartOf(file, property.start), end: property.end }] : []),
  ];
  const types = (file.facts.php?.references ?? []).filter(
    (reference) => reference.name === className && declarations.some((span) => contains(span, reference)),
  );
  const spellings = [`\\${className}`, ...types.map((type) => file.source.slice(type))];
  const tags = [
    ...(constructor ? documentedTypeOf(file, constructor, parameter.name) : []),
    ...varTagOf(injected, property),
  ];
  return [...types, ...tags.filter((tag) => spellings.includes(file.source.slice(tag)))];
}

/** The type in the `@var` tag right above a property. */
function varTagOf({ file }: Injected, property: PropertyFacts | undefined): Span[] {
  if (!property) return [];
  const { text } = file.source;
  const doc = { start: text.lastIndexOf('/**', property.start), end: text.lastIndexOf('*/', property.start) + 2 };
  const isAbove = doc.start >= 0 && doc.start < doc.end && !/[;{}]/.test(text.slice(doc.end, property.start));
  return isAbove ? spansIn(file, doc, /@var[ \t]+([\w\\]+)(?![\w\\[])/dg) : [];
}
