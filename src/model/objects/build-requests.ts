import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ParameterDeclaration } from '../../php/declarations';
import type { ParameterFacts } from '../../php/facts';
import { classOfType } from '../../php/type-names';
import { attributeSpan } from '../../xml/document';
import type { ClassInfo } from '../classes/class-info';
import { isNamedInCode } from '../classes/class-mentions';
import { textSpan } from '../config/configured-classes';
import type { DiArea } from '../di/area';
import { isSuppliedByCaller } from '../di/caller-supplied';
import type { DiArgument, Preference } from '../di/declarations';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { misfitOf } from './fit';
import { activeDiFilesOf, givenArgumentsOf, isWritten, type Written } from './given-arguments';
import { placedClassesOf } from './placed-classes';
import { type Role, ROLES } from './roles';

/** A place in the project. Where it is a constructor's parameter, `owner` and `parameter` are set. */
export interface Site {
  file: ProjectFile;
  at: Span;
  owner?: ClassInfo;
  parameter?: ParameterFacts;
}

/** Something asks the object manager for a class or virtual type. */
export interface BuildRequest {
  name: string;
  site: Site;
  role: Role;
  /** It happens in at least one of these. */
  areas: readonly DiArea[];
  /** Whether the one who asks may pass a constructor argument. None does when absent. */
  isSupplied?: (parameter: ParameterDeclaration) => boolean;
}

const PREFERRED: Role = { ...ROLES.dependency, effect: 'whatever asks for the type that it replaces throws' };

export const buildRequestsOf = perModel((model): readonly BuildRequest[] => {
  const placed = placedClassesOf(model).flatMap(({ name, file, at, role, areas }): BuildRequest | [] => {
    const { supplies } = role;
    const isSupplied = ({ name: key }: ParameterDeclaration): boolean =>
      supplies === 'any' || (supplies?.includes(key) ?? false);
    return misfitOf(name, role, areas, model) ? [] : { name, site: { file, at }, role, areas, isSupplied };
  });
  const given = givenArgumentsOf(model).flatMap(({ argument, parameter, areas }) =>
    (classOfType(parameter.type) || argument.items ? objectsIn(argument) : []).map(
      ({ value = '', origin: { file, element } }): BuildRequest => ({
        name: value,
        site: { file, at: textSpan(element, file) },
        role: ROLES.dependency,
        areas,
      }),
    ),
  );
  const preferred = activeDiFilesOf(model).flatMap(({ file, area }) =>
    model.di
      .declarationsIn(file)
      .preferences.filter(isWritten)
      .flatMap((preference) => preferenceRequest(preference, model.di.areasUnder(area), model) ?? []),
  );
  return [...placed, ...given, ...preferred];
});

export function parameterSite(owner: ClassInfo, parameter: ParameterDeclaration): Site | undefined {
  const at = owner.facts?.methods.flatMap(({ parameters }) => parameters).find((own) => own === parameter);
  return at && owner.file?.role === 'project' ? { file: owner.file, at, owner, parameter: at } : undefined;
}

function objectsIn(argument: DiArgument): Written<DiArgument>[] {
  if (argument.items) return argument.items.flatMap(objectsIn);
  return argument.type === 'object' && argument.value && isWritten(argument) ? [argument] : [];
}

/** Callers out of sight may pass any argument that the replaced class takes. Those of the project's types are open. */
function preferenceRequest(
  { for: original, type, origin }: Written<Preference>,
  candidates: readonly DiArea[],
  model: Model,
): BuildRequest | undefined {
  const replaced = model.classes.get(original);
  const areas = candidates.filter((area) => area.preferencesFor(original).at(-1)?.origin === origin);
  const built = model.classes.get(areas[0]?.instanceClass(type));
  if (!replaced || !areas[0]) return undefined;
  const earlier = [original, ...areas[0].preferencesFor(original).flatMap((it) => (isWritten(it) ? [] : it.type))];
  const constructors = earlier.flatMap((name) => model.members.constructorOf(model.di.realClass(name)) ?? []);
  const isOpen = replaced.file?.role === 'project' || (constructors.length === 0 && earlier.length === 1);
  const hasFactory = [original, type].some((name) => isNamedInCode(`${name}Factory`, model));
  const isSupplied = ({ name, type: declared }: ParameterDeclaration): boolean =>
    !built ||
    (isOpen && (hasFactory || !classOfType(declared) || replaced.file?.role !== 'project')) ||
    constructors.some(({ declaration }) => declaration.parameters.some((own) => own.name === name) && !isOpen) ||
    isSuppliedByCaller(built, name, model);
  const site = { file: origin.file, at: attributeSpan(origin.element, 'type') };
  return { name: type, site, role: PREFERRED, areas, isSupplied };
}
