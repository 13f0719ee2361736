import { groupBy, unique } from '../../../../core/collections';
import type { ProjectFile } from '../../../../facts/project-file';
import type { ClassInfo } from '../../../../model/classes/class-info';
import { enclosing, isConditional } from '../../../../model/code/control';
import { routineOf } from '../../../../model/code/routine';
import { CORE } from '../../../../model/classes/kinds';
import type { Model } from '../../../../model/model';
import type { ParameterDeclaration } from '../../../../php/declarations';
import type { ClassFacts } from '../../../../php/facts';
import { shortName } from '../../../../php/names';
import { isPositional, namedClass, type Node, type NodeOf } from '../../../../php/node';
import { classOfType, isClassType, splitType } from '../../../../php/type-names';
import type { Edit } from '../../../edits';
import { addMembers, addParameters, addStatements } from '../../editing/class-edits';
import { freeName, hasFixedSignature, ownConstructorOf } from '../../../../model/classes/constructors';
import { type Assessed, commentRisk, firstRisk, nodeAt, type Recipe } from '../../recipe';
import { indentUnitOf, removeStatement, replace } from '../../editing/text';

interface Fetch extends Assessed {
  model: Model;
  file: ProjectFile;
  owner: ClassInfo;
  facts: ClassFacts;
  call: NodeOf<'methodCall'>;
  /** The class to inject: the one fetched, or its factory. */
  type: string;
}

interface Dependency {
  name: string;
  type: string;
}

export const objectManager: Recipe<Fetch> = {
  rules: ['replaceObjectManager'],

  assess(site) {
    const { model, file } = site;
    const call = nodeAt(site, 'methodCall');
    const owner = call && model.types.ownerOf(call);
    const fetched = model.classes.get(namedClass(call?.args[0])?.replace(/\\{2,}/g, '\\'));
    if (!call || !owner?.name || owner.facts?.kind !== 'class' || !fetched || !isPositional(call)) return undefined;
    const { method } = routineOf(call);
    const type = model.classes.get(call.name === 'create' ? `${fetched.name}Factory` : fetched.name);
    const isUsable = call.name === 'create' ? type?.generated?.kind === 'factory' : call.args.length === 1;
    if (!type || !isUsable || method?.static || enclosing(call, 'closure') || !canInject(owner, model))
      return undefined;
    const risk = riskOf(call, owner, type, model) ?? commentRisk(file, useDependency(file, call, ''));
    return {
      model,
      file,
      owner,
      facts: owner.facts,
      call,
      type: type.name,
      group: `constructor of ${owner.name}`,
      risk,
    };
  },

  write(fetches) {
    const [{ model, file, owner }] = fetches;
    const added: Dependency[] = [];
    const edits = [...groupBy(fetches, ({ type }) => type)].flatMap(([type, own]) => {
      const wanted = shortName(type)
        .replace(/Interface(?=Factory$|$)/, '')
        .replace(/^[A-Z]+?(?=[A-Z]?[^A-Z]|$)/, (head) => head.toLowerCase());
      const name = freeName(
        wanted,
        owner,
        model,
        added.map((dependency) => dependency.name),
      );
      const alias = file.facts.php?.imports.find((imported) => imported.name === type)?.alias;
      added.push({ name, type: alias ?? `\\${type}` });
      return own.flatMap(({ call }) => useDependency(file, call, name));
    });
    return {
      description: `Inject ${unique(fetches.map(({ type }) => `\`${type}\``)).join(', ')} through the constructor.`,
      edits: [...edits, ...dropUnusedManagers(file, fetches), ...inject(fetches[0], added)],
      claims: added.map(({ name }) => `constructor of ${owner.name} ${name}`),
    };
  },
};

function canInject(owner: ClassInfo, model: Model): boolean {
  const inherited = ownConstructorOf(owner) ? undefined : model.members.constructorOf(owner)?.declaration;
  return (
    model.classes.ancestry(owner).lineageKnown &&
    !hasFixedSignature(owner, model) &&
    !model.members.constructorOf(owner)?.declaration.visibility &&
    !inherited?.final &&
    (inherited?.parameters.every(repeated) ?? true)
  );
}

function riskOf(call: Node, owner: ClassInfo, type: ClassInfo, model: Model): string | undefined {
  const constructor = ownConstructorOf(owner);
  const isBuiltAnyway =
    constructor !== undefined &&
    routineOf(call).method === constructor &&
    !isConditional(call) &&
    !enclosing(call, 'try') &&
    !followsSetUp(call);
  const isInjected = constructor?.parameters.some(({ type: declared }) => classOfType(declared)) ?? false;
  return firstRisk(
    owner.component?.kind !== 'module' &&
      'the class is not in a module, and may be built before Magento can generate or inject anything',
    !constructor &&
      model.members.constructorOf(owner) &&
      "the new constructor repeats the parent's, which differs between Magento versions",
    type.generated?.kind !== 'factory' &&
      !isBuiltAnyway &&
      `\`${type.name}\` would be built with the class, earlier than today`,
    model.di.areas().some((area) => !model.di.area(area).isShared(type.name)) &&
      'di.xml gives a constructor an instance of its own',
    (owner.declaration.abstract ?? !isInjected) && 'code out of sight may call the constructor',
    (model.members.method(owner, '__sleep') !== undefined || model.classes.is(owner, CORE.dataObject)) &&
      !model.kinds.isBlock(owner) &&
      'the object may be serialised, and with it the dependency',
  );
}

/** An earlier call, such as one that sets the area or the scope, may decide how the object is built. */
function followsSetUp(call: Node): boolean {
  const routine = routineOf(call);
  return [...routine.nodes('methodCall'), ...routine.nodes('staticCall')].some(
    ({ name, end }) => end <= call.start && !/^(__construct|create|(get|is|has)([A-Z]\w*)?)$/.test(name),
  );
}

function useDependency(file: ProjectFile, call: NodeOf<'methodCall'>, name: string): Edit[] {
  const [first, data] = call.args;
  if (call.name === 'get') return [replace(file, call, `$this->${name}`)];
  if (!data || !first) return [replace(file, call, `$this->${name}->create()`)];
  return [
    replace(file, { start: call.start, end: call.nameStart }, `$this->${name}->`),
    replace(file, { start: first.start, end: data.start }, ''),
  ];
}

/** Removes each `$manager = ObjectManager::getInstance();` whose every use was replaced. */
function dropUnusedManagers(file: ProjectFile, fetches: readonly Fetch[]): Edit[] {
  const replaced = fetches.map(({ call }) => call.target);
  const assignments = replaced.flatMap((target) => {
    const others =
      target.kind === 'variable'
        ? routineOf(target)
            .variables(target.name)
            .filter((use) => !replaced.includes(use))
        : [];
    const writes = others.flatMap((use) => {
      const { parent } = use;
      const isOwnStatement =
        parent?.kind === 'assign' &&
        parent.target === use &&
        parent.parent?.kind === 'block' &&
        parent.parent.start < parent.start;
      return isOwnStatement && parent.value.kind === 'staticCall' ? parent : [];
    });
    return writes.length === others.length ? writes : [];
  });
  return unique(assignments).map((assignment) => removeStatement(file, assignment));
}

function inject({ model, file, owner, facts }: Fetch, added: readonly Dependency[]): Edit[] {
  const constructor = ownConstructorOf(owner);
  const parameters = added.map(({ name, type }) => `${type} $${name}`);
  if (constructor?.parameters.some(({ promoted }) => promoted))
    return [
      addParameters(
        file,
        constructor,
        parameters.map((parameter) => `private ${parameter}`),
      ),
    ];
  const properties = added.map(({ name, type }) => [`/** @var ${type} */`, `private $${name};`]);
  const assignments = added.map(({ name }) => `$this->${name} = $${name};`);
  if (constructor)
    return [
      addMembers(file, facts, properties),
      addParameters(file, constructor, parameters),
      addStatements(file, constructor, assignments),
    ];

  const inherited = model.members.constructorOf(owner)?.declaration.parameters;
  const required = (inherited ?? []).findLastIndex(({ optional }) => !optional) + 1;
  const list = (inherited ?? []).map((parameter) => repeated(parameter) ?? '').toSpliced(required, 0, ...parameters);
  const forwarding = inherited ? [`parent::__construct(${inherited.map(({ name }) => `$${name}`).join(', ')});`] : [];
  const unit = indentUnitOf(file);
  const method = [
    'public function __construct(',
    ...list.map((parameter, at) => `${unit}${parameter}${at < list.length - 1 ? ',' : ''}`),
    ') {',
    ...[...assignments, ...forwarding].map((statement) => unit + statement),
    '}',
  ];
  return [addMembers(file, facts, [...properties, method])];
}

/** A parent's parameter as a subclass would write it. Undefined where its default is not known. */
function repeated({ name, type, optional, variadic, byReference }: ParameterDeclaration): string | undefined {
  const [member, ...others] = splitType(type).filter((each) => each !== 'null');
  if (variadic || byReference || others.length > 0) return undefined;
  const isClass = member !== undefined && isClassType(member);
  const isNullable = splitType(type).includes('null') || (optional && isClass);
  const written = `${member ? `${isNullable ? '?' : ''}${isClass ? '\\' : ''}${member} ` : ''}$${name}`;
  if (!optional) return written;
  return isClass ? `${written} = null` : member === 'array' && name === 'data' ? `${written} = []` : undefined;
}
