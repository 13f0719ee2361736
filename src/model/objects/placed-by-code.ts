import type { ProjectFile } from '../../facts/project-file';
import { namedClass, type Node, type NodeOf, isVariable, subtree } from '../../php/node';
import { isBehindAvailabilityCheck } from '../code/availability-checks';
import { enclosing } from '../code/control';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import { isNamedInCode } from '../classes/class-mentions';
import { CORE } from '../classes/kinds';
import { GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
import type { PlacedClass } from './placed-classes';
import { type Role, ROLES } from './roles';

interface Request {
  name: string | undefined;
  at: Node;
  role: Role;
}

const ATTRIBUTE_MODELS = new Map<string, Role>([
  ['source', ROLES.attributeSource],
  ['backend', ROLES.attributeBackend],
  ['frontend', ROLES.attributeFrontend],
]);
const PATCH = 'Magento\\Framework\\Setup\\Patch\\PatchInterface';

/** The classes that PHP code has Magento build: through a factory or the object manager, or by naming them to it. */
export function placedByCode(file: ProjectFile, model: Model): PlacedClass[] {
  if (file.role !== 'project' || !file.facts.php) return [];
  const requests = [
    ...model
      .code(file)
      .nodes('methodCall')
      .flatMap((call) => requestsOf(call, model)),
    ...patchDependenciesIn(file, model),
  ];
  return requests.flatMap(({ name, at, role }) =>
    name && model.classes.get(name) && !isBehindAvailabilityCheck(at, model)
      ? { name, file, at, role, areas: model.di.areasUnder(GLOBAL) }
      : [],
  );
}

/** A collection of an abstract model that only serves as a parent leaves it to its subclasses to name their items. */
function isOnlyBase(init: NodeOf<'methodCall'>, model: Model): boolean {
  const owner = model.classes.get(namedClass(init.args[0]))?.declaration.abstract && model.types.ownerOf(init);
  return !!owner && model.classes.descendantsOf(owner).length > 0 && !isNamedInCode(`${owner.name}Factory`, model);
}

/** The strings that name a class for Magento to build. */
export function classStringsIn(file: ProjectFile, model: Model): { name: string; at: Node; role: Role }[] {
  return model
    .code(file)
    .nodes('methodCall')
    .filter((call) => /^(createBlock|addAttribute|_init|get|create|helper)$/.test(call.name))
    .flatMap((call) =>
      /^(get|create|helper)$/.test(call.name) ? ownClassNamedBy(call, file, model) : requestsOf(call, model),
    )
    .flatMap(({ name, at, role }) =>
      name && at.kind === 'string' && !isBehindAvailabilityCheck(at, model) ? { name, at, role } : [],
    );
}

/** Other names that the object manager is given may be virtual types of absent packages. */
function ownClassNamedBy(
  { name: method, target, args: [at] }: NodeOf<'methodCall'>,
  file: ProjectFile,
  model: Model,
): Request[] {
  const name = at?.kind === 'string' ? namedClass(at) : undefined;
  if (!at || !name || !isOwnCode(model.classes.ownerOf(name))) return [];
  const builds = method === 'helper' ? file.kind === 'phtml' : model.types.is(target, CORE.objectManager);
  return builds ? [{ name, at, role: ROLES.requested }] : [];
}

function requestsOf(call: NodeOf<'methodCall'>, model: Model): Request[] {
  const [first, second, third] = call.args;
  const naming = (at: Node | undefined, role: Role): Request[] => (at ? [{ name: namedClass(at), at, role }] : []);
  // Any class with the right methods can stand for a resource model, but a model or a collection is a mix-up.
  const resource = (at: Node | undefined): Request[] =>
    naming(
      at,
      model.classes.is(namedClass(at), CORE.dataObject, CORE.collection) ? ROLES.resourceModel : ROLES.requested,
    );
  switch (call.name) {
    case 'createBlock':
      return model.types.is(call.target, CORE.layout) ? naming(first, ROLES.createdBlock) : [];
    case 'helper':
      return isVariable(call.target, 'this') && routineOf(call).file.kind === 'phtml'
        ? naming(first, ROLES.templateHelper)
        : [];
    case 'addAttribute':
      return (third ? originsOf(third) : [])
        .flatMap((origin) => (origin.kind === 'array' ? origin.items : []))
        .flatMap((item) => {
          const role = item.kind === 'pair' && item.key.kind === 'string' && ATTRIBUTE_MODELS.get(item.key.value);
          return role ? naming(item.value, role) : [];
        });
    case '_init':
      if (!isVariable(call.target, 'this')) return [];
      if (model.types.is(call.target, CORE.abstractModel)) return resource(first);
      if (!model.types.is(call.target, CORE.dbCollection)) return [];
      // Swapped arguments are one mistake.
      return model.classes.is(namedClass(first), CORE.resourceModel)
        ? naming(first, ROLES.collectionItem)
        : [...(isOnlyBase(call, model) ? [] : naming(first, ROLES.collectionItem)), ...resource(second)];
    case 'get':
    case 'create':
      if (enclosing(call, 'try')?.catches.some(({ types }) => types.some(({ name }) => name === 'Throwable')))
        return [];
      if (namedClass(first) && model.types.is(call.target, CORE.objectManager))
        return isUnusedFallback(call, model) ? [] : naming(first, given(second));
      return call.name === 'create' ? [{ name: productOf(call, model), at: call, role: given(first) }] : [];
    default:
      return [];
  }
}

/** `$x ?: $objectManager->get(…)`, where di.xml passes `$x`. */
function isUnusedFallback({ parent }: NodeOf<'methodCall'>, model: Model): boolean {
  const tested = parent?.kind === 'ternary' ? parent.condition : parent?.kind === 'binary' ? parent.left : undefined;
  const owner = tested && model.types.ownerOf(tested);
  if (tested?.kind !== 'variable' || !owner) return false;
  const family = [owner.name, ...model.di.virtualTypesOf(owner.name)];
  return model.di
    .areasUnder(GLOBAL)
    .some((area) => family.some((member) => area.arguments(member).some(({ name }) => name === tested.name)));
}

function given(data: Node | undefined): Role {
  const keys = (data?.kind === 'array' ? data.items : []).map((item) =>
    item.kind === 'pair' && item.key.kind === 'string' ? item.key.value : undefined,
  );
  const isSpeltOut = (!data || data.kind === 'array') && keys.every((key) => key !== undefined);
  return { ...ROLES.requested, supplies: isSpeltOut ? keys : 'any' };
}

/** What a generated factory builds, unless di.xml gives the caller another factory or the factory another class. */
function productOf(call: NodeOf<'methodCall'>, model: Model): string | undefined {
  const [name, other] = model.nativeTypes.classesOf(call.target);
  const factory = other ? undefined : model.classes.get(name);
  if (factory?.generated?.kind !== 'factory' || model.di.virtualTypesOf(factory.name).length > 0) return undefined;
  const isConfigured = model.di
    .areasUnder(GLOBAL)
    .some((area) => area.preferred(factory.name) !== factory.name || area.arguments(factory.name).length > 0);
  return isConfigured ? undefined : factory.generated.source;
}

function patchDependenciesIn(file: ProjectFile, model: Model): Request[] {
  return model.classes.in(file).flatMap((info) => {
    const body = info.facts?.methods.find(({ name }) => name === 'getDependencies')?.body;
    return (body && model.classes.is(info, PATCH) ? subtree(body) : [])
      .filter(({ parent }) => parent?.kind === 'array' && parent.parent?.kind === 'return')
      .map((at) => ({ name: namedClass(at), at, role: ROLES.patchDependency }));
  });
}
