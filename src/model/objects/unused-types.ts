import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import { contains } from '../../php/node';
import { attribute, descendants, type XmlElement } from '../../xml/document';
import { isNamedInCode } from '../classes/class-mentions';
import { schemaClassesIn } from '../config/configured-classes';
import type { Model } from '../model';

/** A fault at a place is no error where that is inside a virtual type of the project that nothing asks for. */
export function levelAt({ file, at }: { file: ProjectFile; at: Span }, model: Model): Level {
  const area = model.di.areaOf(file);
  const types = area ? model.di.declarationsIn(file).types : [];
  const type = types.find(({ virtual, origin }) => virtual && origin && contains(origin.element, at));
  const argument = type?.arguments?.find(
    ({ origin }) => origin && contains(origin.element, at) && !origin.element.children.length,
  )?.name;
  if (!area || !type || isAskedFor(type.name, argument, model) || isNamedInCode(type.name, model)) return 'error';
  const declarations = model.di.area(area).stages.flatMap((stage) => stage.types.get(type.name) ?? []);
  return declarations.every(({ component }) => component.role === 'project') ? 'warning' : 'error';
}

/** A virtual type that is based on it, but has an argument of that name of its own, does not ask for the argument. */
function isAskedFor(virtualType: string, argument: string | undefined, model: Model): boolean {
  return model.words.some(virtualType, (file) =>
    namesIn(file, argument, model).map(trimBackslash).includes(virtualType),
  );
}

function namesIn(file: ProjectFile, argument: string | undefined, model: Model): string[] {
  if (file.kind === 'graphql') return schemaClassesIn(file).map(({ name }) => name);
  if (file.facts.php)
    return model
      .code(file)
      .nodes('string')
      .map(({ value }) => value);
  const overrides = (element: XmlElement): boolean =>
    element.name === 'virtualType' &&
    argument !== undefined &&
    descendants(element, 'argument').some((it) => attribute(it, 'name') === argument);
  return descendants(file.facts.xml?.root)
    .filter((element) => !overrides(element))
    .flatMap(({ text, attributes }) => [
      text,
      ...Object.entries(attributes).flatMap(([key, { value }]) => (key === 'name' ? [] : value)),
    ]);
}
