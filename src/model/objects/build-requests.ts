import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ParameterDeclaration } from '../../php/declarations';
import type { ParameterFacts } from '../../php/facts';
import { classOfType } from '../../php/type-names';
import { attributeSpan } from '../../xml/document';
import { type ClassInfo, isConcrete } from '../classes/class-info';
import { filesNaming, isNamedInCode } from '../classes/class-mentions';
import { textSpan } from '../config/configured-classes';
import type { DiArea } from '../di/area';
import { isSuppliedByCaller } from '../di/caller-supplied';
import type { DiArgument, Preference } from '../di/declarations';
import { injectedIn } from '../di/injected';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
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
  const given = givenArgumentsOf(model).flatMap(({ argument, parameter, areas, isCertain }) =>
    (isCertain && (classOfType(parameter.type) || argument.items) ? objectsIn(argument) : []).map(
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
  if (owner.file?.role !== 'project') return undefined;
  for (const { parameters } of owner.facts?.methods ?? []) {
    const at = parameters.find((own) => own === parameter);
    if (at) return { file: owner.file, at, owner, parameter: at };
  }
  return undefined;
}

function objectsIn(argument: DiArgument): Written<DiArgument>[] {
  if (argument.items) return argument.items.flatMap(objectsIn);
  return argument.type === 'object' && argument.value && isWritten(argument) ? [argument] : [];
}

function preferenceRequest(
  preference: Written<Preference>,
  candidates: readonly DiArea[],
  model: Model,
): BuildRequest | undefined {
  const { for: original, type, origin } = preference;
  const areas = candidates.filter((area) => area.preferencesFor(original).at(-1)?.origin === origin);
  const [area] = areas;
  if (!area || !model.classes.get(original)) return undefined;
  const built = model.classes.get(area.instanceClass(type));
  if (built && !isConcrete(built) && isNeverRequested(original, area, model)) return undefined;
  const isSupplied = (parameter: ParameterDeclaration): boolean =>
    !built || mayBePassed(parameter, preference, area, model) || isSuppliedByCaller(built, parameter.name, model);
  const site = { file: origin.file, at: attributeSpan(origin.element, 'type') };
  return { name: type, site, role: PREFERRED, areas, isSupplied };
}

/** A package does not ask for an interface or abstract class that it gives no preference, so only the project could. */
function isNeverRequested(name: string, area: DiArea, model: Model): boolean {
  const info = model.classes.get(name);
  if (!info || isConcrete(info) || isOwnCode(info) || !area.preferencesFor(name).every(isWritten)) return false;
  const users = filesNaming(name, model).map(({ file }) => file);
  return !injectedIn(users, model).some(({ className }) => className === name);
}

/** Whether those who ask for a replaced type, and are out of sight, may pass an argument. */
function mayBePassed(parameter: ParameterDeclaration, preference: Preference, area: DiArea, model: Model): boolean {
  const { for: original, type } = preference;
  if (isOwnCode(model.classes.get(original))) {
    // Its factory or its virtual types may be the only ways in which it is built.
    const hasFactory = [original, type].some((name) => isNamedInCode(`${name}Factory`, model));
    if (hasFactory || !classOfType(parameter.type) || model.di.virtualTypesOf(type).length > 0) return true;
    if (isValueForOthers(original, model)) return true;
    // Where the original needs it from its caller too, the callers pass it.
    const { parameters = [] } = model.members.constructorOf(original)?.declaration ?? {};
    return parameters.some(({ name, type: own }) => name === parameter.name && own === parameter.type);
  }
  const earlier = area.preferencesFor(original).flatMap((other) => (isWritten(other) ? [] : other.type));
  const replaced = [original, ...earlier].map((name) => model.classes.get(area.realClass(name)));
  if (replaced.some((info) => !info || info.uncertain) || !replaced.some((info) => info?.declaration.kind === 'class'))
    return true;
  return replaced.some((info) =>
    model.members.constructorOf(info)?.declaration.parameters.some(({ name }) => name === parameter.name),
  );
}

/** A data interface that nothing injects is there for other modules to make through its factory. */
function isValueForOthers(name: string, model: Model): boolean {
  if (!name.includes('\\Api\\Data\\')) return false;
  const users = filesNaming(name, model).map(({ file }) => file);
  return !injectedIn(users, model).some(({ className }) => className === name);
}
