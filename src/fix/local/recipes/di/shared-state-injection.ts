import { unique } from '../../../../core/collections';
import type { ClassInfo } from '../../../../model/classes/class-info';
import { enclosing } from '../../../../model/code/control';
import { type Routine, routineOf } from '../../../../model/code/routine';
import type { Model } from '../../../../model/model';
import type { MethodFacts } from '../../../../php/facts';
import { type Node, ownPropertyName } from '../../../../php/node';
import { readsOf } from '../../../../model/di/dependency-uses';
import { configuredArgumentsOf, type Injected } from '../../../../model/di/injected';
import type { Edit } from '../../../edits';
import { keepAligned } from '../../editing/alignment';
import { addMembers, addStatements, variableSpans } from '../../editing/class-edits';
import { freeName, hasFixedSignature, ownConstructorOf } from '../../../../model/classes/constructors';
import { metadataText, type Recipe, type Site } from '../../recipe';
import { injectedAt, retype, storingProperty } from '../../editing/retype';
import { replace, spansIn } from '../../editing/text';

interface Rewrite extends Site {
  injected: Injected;
  owner: ClassInfo;
  constructor: MethodFacts;
  factory: string;
  /** Of the factory's parameter. */
  name: string;
  /** Undefined when code out of sight may read the object. */
  reads: Node[] | undefined;
}

export const factoryInjection: Recipe<Rewrite> = {
  rules: ['collectionMustUseFactory', 'statefulModelInjection'],
  summary: 'Injects the factory and calls `create()`. A dependency that nothing reads gets no fix: remove it',

  conditions: [
    {
      holds: 'No code relies on the state of the shared instance. That is never known, so this fix is always unsafe',
      otherwise: 'code may rely on the state that the shared instance carries',
      check: () => 'unknown',
    },
  ],

  assess(site) {
    const { model } = site;
    const injected = injectedAt(site);
    const factory = metadataText(site, 'factory');
    const constructor = injected && ownConstructorOf(injected.owner);
    if (!injected || !factory || !constructor || !canTakeFactory(injected, factory, model)) return undefined;
    const { owner, parameter } = injected;
    const reads = readsOf(injected, model);
    if (reads?.length === 0) return undefined;
    const name = freeName(`${parameter.name.replace(/^_/, '')}Factory`, owner, model);
    return { ...site, injected, owner, constructor, factory, name, reads };
  },

  write([rewrite]) {
    const { file, model, injected, owner, constructor, factory, name, reads } = rewrite;
    const { parameter } = injected;
    const [user, ...otherUsers] = unique(reads?.map(routineOf) ?? []);
    const isLocal = user?.file === file && user.method !== constructor && otherUsers.length === 0;
    const isRenamable = parameter.promoted ?? storingProperty(injected);
    const change = reads && isLocal && isRenamable ? createOnUse(rewrite, user, reads, model) : createOnce(rewrite);
    const renamed = [parameter, constructor.doc].flatMap((span) => variableSpans(file, span, parameter.name));
    return {
      description: `Inject \`${factory}\` and call \`create()\`.`,
      edits: keepAligned(file, constructor, [
        ...change.edits,
        ...renamed.map((span) => replace(file, span, `$${name}`)),
      ]),
      claims: [...change.claims, `constructor of ${owner.name} ${name}`],
    };
  },
};

function canTakeFactory(injected: Injected, factory: string, model: Model): boolean {
  return (
    !injected.parameter.optional &&
    injected.owner.component?.kind === 'module' &&
    model.classes.get(factory)?.generated?.kind === 'factory' &&
    configuredArgumentsOf(injected, model).length === 0 &&
    !hasFixedSignature(injected.owner, model)
  );
}

/** Where one method alone uses the object, it gets a new one on each call. */
function createOnUse(rewrite: Rewrite, user: Routine, reads: readonly Node[], model: Model): ReturnType<typeof retype> {
  const { injected, factory, name, constructor } = rewrite;
  const { file, parameter, property = '' } = injected;
  const { edits, claims } = retype(injected, factory, true);
  const writes = model
    .code(file)
    .nodes('property')
    .filter((node) => ownPropertyName(node) === property && !reads.includes(node));
  const isPlain =
    reads.every((read) => ownPropertyName(read) && !enclosing(read, 'closure')) &&
    writes.every((node) => routineOf(node).method === constructor);
  if (!isPlain || !user.method) return createOnce(rewrite);

  let local = parameter.name;
  while (user.variables(local).length > 0 || user.method.parameters.some((each) => each.name === local))
    local += 'Instance';
  const create = `$this->${name}->create()`;
  const isInline = reads.length === 1 && !reads.some((read) => enclosing(read, 'foreach') ?? enclosing(read, 'loop'));
  const renames: Edit[] = [
    ...variableSpans(file, storingProperty(injected), property).map((span) => replace(file, span, `$${name}`)),
    ...writes.map((write) => replace(file, write, `$this->${name}`)),
    ...variableSpans(file, constructor.body, parameter.name).map((span) => replace(file, span, `$${name}`)),
  ];
  const uses = reads.map((read) => replace(file, read, isInline ? create : `$${local}`));
  const creation = isInline ? [] : [addStatements(file, user.method, [`$${local} = ${create};`])];
  return { edits: [...edits, ...renames, ...uses, ...creation], claims };
}

/** Methods that share the object keep sharing it, but no other class does. */
function createOnce({ injected, constructor, factory, name }: Rewrite): ReturnType<typeof retype> {
  const { file, owner, parameter } = injected;
  const statements = [`$${parameter.name} = $${name}->create();`];
  if (!parameter.promoted || !owner.facts || !parameter.typeAt) {
    const { edits, claims } = retype(injected, factory, false);
    return { edits: [...edits, addStatements(file, constructor, statements)], claims };
  }
  const before = { start: constructor.nameAt.end, end: parameter.start };
  const modifiers = spansIn(file, before, /((?:\b(?:public|protected|private|readonly)\s+)+)$/dg);
  const declaration = `${modifiers.map((span) => file.source.slice(span)).join('')}${file.source.slice(parameter)};`;
  const edits = [
    ...modifiers.map((span) => replace(file, span, '')),
    replace(file, parameter.typeAt, `\\${factory}`),
    addMembers(file, owner.facts, [[declaration]]),
    addStatements(file, constructor, [...statements, `$this->${parameter.name} = $${parameter.name};`]),
  ];
  return { edits, claims: [] };
}
