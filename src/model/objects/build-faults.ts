import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { ParameterDeclaration } from '../../php/declarations';
import { classOfType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import { hasUnreadableDi } from '../classes/class-mentions';
import { requiredCount } from '../classes/method-shape';
import type { DiArea } from '../di/area';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { moduleNameOfPackage } from '../packages/editions';
import { isOwnCode } from '../packages/ownership';
import { highestPhpOf } from '../packages/php-support';
import { perModel } from '../per-model';
import { hiddenFrom } from '../references/out-of-sight';
import { type BuildRequest, buildRequestsOf, parameterSite, type Site } from './build-requests';
import { isPrebuilt, type Obstacle, obstacleOf } from './obstacles';

interface Fault {
  /** Where the project asks for it. */
  site: Site;
  /** What it asks for there. */
  requested: string;
  areas: readonly DiArea[];
  /** The place that sets off the building. */
  root: BuildRequest;
}

/** The object manager cannot build `requested`. */
export type BuildFault =
  | (Fault & {
      obstacle: Obstacle;
      /** Set when the obstacle is not `requested` itself, but this parameter of its constructor. */
      through?: ParameterDeclaration;
    })
  | (Fault & {
      unsupplied: ParameterDeclaration[];
      /** The class or virtual type whose arguments fall short. */
      built: string;
      taker: ClassInfo;
    });

/** Magento picks an implementation of these for each use. A module that is merely loaded first is no source of one. */
const CHOSEN_PER_USE = new Set(
  [
    'Controller\\ResultInterface',
    'DB\\Adapter\\AdapterInterface',
    'Filesystem\\Directory\\ReadInterface',
    'Filesystem\\Directory\\WriteInterface',
    'Filesystem\\DriverInterface',
  ].map((name) => `Magento\\Framework\\${name}`),
);

/** Builds, on paper, all that the project has Magento build. A fault counts only if it holds in every possible area. */
export const buildFaultsOf = perModel((model): BuildFault[] => {
  if (hasUnreadableDi(model)) return [];
  const faults = new Map<string, BuildFault>();
  const entered = new Set<string>();
  const requests = buildRequestsOf(model).map((root) => ({ ...root, root }));

  for (const { name: requested, site, areas, isSupplied, root } of requests) {
    if (isOnDemandFromDisabled(requested, site, model)) continue;
    const report = (fault: BuildFault): void => {
      const key = `${site.file.path} ${site.at.start} ${requested}`;
      if (!faults.has(key)) faults.set(key, fault);
    };
    // Magento reads a parameter's type by reflection, which gives the declared spelling.
    const spelt = (site.parameter && model.classes.get(requested)?.name) || requested;
    const obstacle = sharedObstacle(spelt, areas, site.file, model);
    if (obstacle) report({ site, requested, areas, root, obstacle });

    for (const [name, group] of obstacle ? [] : groupBy(areas, (area) => targetOf(spelt, area, model))) {
      const taker = name ? model.classes.get(group[0]?.realClass(name)) : undefined;
      const constructor = model.members.constructorOf(taker);
      if (!name || !taker || !constructor || !isFullyKnown(taker, model)) continue;
      if (!model.members.isCertain(taker, constructor)) continue;
      const { parameters } = constructor.declaration;
      // Since PHP 8.1 a default before a required parameter is dropped, so the object manager builds that class too.
      const required = highestPhpOf(model) >= '8.1' ? requiredCount(parameters) : 0;
      const open = parameters.filter(
        (parameter, position) =>
          (!parameter.optional || (position < required && classOfType(parameter.type) !== undefined)) &&
          !parameter.variadic &&
          !isSupplied?.(parameter) &&
          !group.some((area) => area.arguments(name).some((argument) => argument.name === parameter.name)),
      );
      const unsupplied = open.filter(({ type }) => !classOfType(type));
      if (unsupplied.length > 0) report({ site, requested, areas: group, root, unsupplied, built: name, taker });

      for (const parameter of open) {
        const dependency = classOfType(parameter.type);
        const own = parameterSite(constructor.owner, parameter);
        if (!dependency) continue;
        if (own) {
          const key = `${constructor.owner.name} ${parameter.name} ${group.map((area) => area.name).join()}`;
          if (!entered.has(key)) requests.push({ name: dependency, site: own, areas: group, role: root.role, root });
          entered.add(key);
        } else if (unsupplied.length === 0) {
          // Other people's classes are taken to work once their own dependencies can be built.
          const inner = sharedObstacle(dependency, group, site.file, model);
          if (inner && !restsOnCustom(inner, site.file, model))
            report({ site, requested, areas: group, root, obstacle: inner, through: parameter });
        }
      }
    }
  }
  return [...faults.values()];
});

/** The class or virtual type whose constructor is called, at once or when a proxy is first used. */
function targetOf(requested: string, area: DiArea, model: Model): string | undefined {
  const preferred = area.preferred(requested);
  const { generated } = model.classes.get(preferred) ?? {};
  const name = generated?.kind === 'proxy' ? area.preferred(generated.source) : preferred;
  return isPrebuilt(name) || area.preferenceLoop(requested) || obstacleOf(name, area, model) ? undefined : name;
}

function sharedObstacle(name: string, areas: readonly DiArea[], user: ProjectFile, model: Model): Obstacle | undefined {
  let obstacle: Obstacle | undefined;
  for (const area of areas) {
    const { generated } = model.classes.get(area.preferred(name)) ?? {};
    const isProxy = generated?.kind === 'proxy' && area.preferred(generated.source) === generated.source;
    const found = obstacleOf(isProxy ? generated.source : name, area, model);
    if (!found) return undefined;
    obstacle ??= found;
  }
  return obstacle && !mayBeSettledOutOfSight(obstacle, user, model) ? obstacle : undefined;
}

/** A module that is not at hand may hold the preference or the virtual type. */
function mayBeSettledOutOfSight({ kind, name }: Obstacle, user: ProjectFile, model: Model): boolean {
  const info = model.classes.get(name);
  if (kind === 'hiddenConstructor' || kind === 'trait' || kind === 'enum') return false;
  if (info?.file && isOwnCode(info)) {
    // With no implementation here, it is for another package to implement and to configure.
    const isImplemented = model.classes.descendantsOf(info).some(({ declaration }) => !declaration.abstract);
    return kind === 'interface' && (!isImplemented || !model.moduleOf(info.file));
  }
  const component = model.modules.componentOf(user);
  const hidden = component ? hiddenFrom(model)(component) : [];
  if (!component || !isCore(info?.component)) return hidden.length > 0;
  if (CHOSEN_PER_USE.has(name))
    return hidden.some(
      (module) =>
        !module.startsWith('Magento_') &&
        buildsOn({ name: component.name, sequence: [], requires: component.requires }, module),
    );
  return hidden.some((module) => mayConfigureCore(module, component, kind));
}

/** Whether a fault stands although a module that is not at hand could, against all custom, hold a preference. */
export function restsOnCustom({ kind, name }: Obstacle, user: ProjectFile, model: Model): boolean {
  const component = CHOSEN_PER_USE.has(name) ? model.modules.componentOf(user) : undefined;
  return (
    component !== undefined && hiddenFrom(model)(component).some((module) => mayConfigureCore(module, component, kind))
  );
}

function mayConfigureCore(module: string, user: Component, kind: Obstacle['kind']): boolean {
  return module.startsWith('Magento_') || (kind === 'interface' && buildsOn(user, module));
}

/** A vendor's modules rely on its base module, whether or not they say so. */
function buildsOn(
  { name, sequence, requires }: Pick<Component, 'name' | 'sequence' | 'requires'>,
  module: string,
): boolean {
  const vendorOf = (other: string): string => other.replace(/[_/].*/, '').toLowerCase();
  return vendorOf(module) === vendorOf(name) || [...sequence, ...requires.map(moduleNameOfPackage)].includes(module);
}

/** di.xml may give arguments to any supertype, so one that is absent may bring some. */
function isFullyKnown(info: ClassInfo, model: Model): boolean {
  const { names, lineage, interfaces } = model.classes.ancestry(info);
  return !info.generated && names.size === lineage.length + interfaces.length;
}

/** Code that fetches a disabled module's service, rather than injecting it, does so to work without that module. */
function isOnDemandFromDisabled(requested: string, { file, parameter }: Site, { classes, modules }: Model): boolean {
  const owner = classes.ownerOf(requested);
  return !parameter && file.facts.php !== undefined && owner !== undefined && !modules.isEnabled(owner);
}
