import type { Span } from '../../core/source-text';
import { alwaysCallsOn, constructedProperties } from '../../php/construction';
import type { ProjectFile } from '../../facts/project-file';
import type { MethodFacts } from '../../php/facts';
import { sameName } from '../../php/names';
import { isParentCall, isVariable, namedClass, type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';
import { guardsOf } from '../code/control';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isEstablished } from '../packages/established';
import { isUndispatchedAction } from '../usage/dispatched-actions';
import { reachOf } from '../usage/reach';
import type { ClassInfo } from './class-info';
import { filesNaming, isNamedInXml } from './class-mentions';
import { ownConstructorOf } from './constructors';
import { CORE } from './kinds';

/** What fails because a class's constructor never calls its parent's. */
export interface SkippedConstructor {
  constructor: MethodFacts;
  /** Completes a sentence. */
  effect: string;
  /** The class's own code that fails. Absent when it is Magento's. */
  use?: Span;
}

const MODEL_COLLECTION = 'Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection';

/** Base classes, and the method through which each is used, which cannot run without their constructor. */
const ENTRY_POINTS: readonly [base: string, method: string, effect: string][] = [
  [CORE.abstractBlock, 'toHtml', 'the block fails when it is rendered'],
  ['Magento\\Framework\\App\\Action\\Action', 'dispatch', 'every request to the controller fails'],
  [CORE.command, 'getDefinition', '`bin/magento` fails when it adds the command'],
  [CORE.abstractModel, 'afterLoad', 'the model fails when it is loaded or saved'],
  [CORE.dbCollection, 'load', 'the collection fails when it is loaded'],
  ['Magento\\Framework\\Model\\ResourceModel\\Db\\AbstractDb', 'getConnection', 'it has no database connection'],
];

export function skippedConstructorOf(info: ClassInfo, model: Model): SkippedConstructor | undefined {
  const { classes, members } = model;
  const constructor = ownConstructorOf(info);
  const { file, facts } = info;
  const parent = classes.parentOf(info);
  if (!file || !facts || !constructor?.body || !parent || !members.constructorOf(parent)) return undefined;
  // Also through a helper, a callback or a trait's alias.
  const code = model.code(file);
  const mayCall =
    code.nodes('staticCall').some(({ name }) => sameName(name, '__construct')) ||
    code.nodes('string').some(({ value }) => value.includes('__construct'));
  if (mayCall || facts.traitAliases) return undefined;

  const uses = [...failingUses(info, parent, model)];
  const live = uses.find(({ use }) => reachOf(routineOf(use), model) === 'shown');
  if (live) return { constructor, ...live };
  const isInherited = (method: string): boolean => isLibraryCode(members.method(info, method)?.owner);
  const [, , effect] = ENTRY_POINTS.find(([base, method]) => classes.is(parent, base) && isInherited(method)) ?? [];
  if (effect && isPutToUse(info, model) && !isOnlyService(info, file, model)) return { constructor, effect };
  return uses[0] && { constructor, ...uses[0] };
}

/** A block that only renders a grid's cell or a form's field never has `toHtml()` called. */
function isPutToUse(info: ClassInfo, model: Model): boolean {
  // A plugin is never used as its parent is.
  if (info.declaration.abstract || model.di.registrationsOf(info.name).length > 0) return false;
  // Many services extend the model without being one.
  if (model.classes.is(info, CORE.abstractModel)) {
    const constructor = model.members.routineOf(model.members.constructorOf(info));
    return (
      constructor?.nodes('methodCall').some(({ name }) => name === '_init') === true ||
      (info.declaration.initClasses !== undefined && filesNaming(`${info.name}Factory`, model).length > 0)
    );
  }
  if (model.classes.is(info, CORE.action)) return !isUndispatchedAction(info, model);
  if (!model.kinds.isBlock(info)) return filesNaming(info.name, model).length > 0;
  return filesNaming(info.name, model)
    .map(({ file, at }) => file.source.slice(at))
    .some((element) => element.startsWith('<block') && !onlyServesData(element, model));
}

/** A model, resource model or collection that has been in use, and that no known code loads or saves. */
function isOnlyService(info: ClassInfo, file: ProjectFile, model: Model): boolean {
  const { classes, types } = model;
  if (!isEstablished(file, model)) return false;
  // Without `_init()` or arguments in di.xml, a collection has no table to load.
  if (sameName(info.declaration.parent, MODEL_COLLECTION))
    return !file.source.text.includes('_init(') && !isNamedInXml(info.name, model);
  if (!classes.is(info, CORE.abstractModel, CORE.resourceModel)) return false;
  const stores = ({ name, target, args }: NodeOf<'methodCall'>): boolean =>
    name === '_init'
      ? classes.is(info, CORE.resourceModel) && args.some((argument) => namedClass(argument) === info.name)
      : /^(load|save|delete)$/.test(name) &&
        (types.is(target, info.name) ||
          (types.is(target, CORE.resourceModel) && args.some((argument) => types.is(argument, info.name))));
  const users = [info.name, `${info.name}Factory`].flatMap((name) => filesNaming(name, model));
  return ![{ file }, ...users].some((user) => model.code(user.file).nodes('methodCall').some(stores));
}

/** A block without a template that other code takes by its name, to call its getters. */
function onlyServesData(element: string, { words }: Model): boolean {
  const name = element.includes('template') ? undefined : /\sname="([\w.-]+)"/.exec(element)?.[1];
  const fetches = ({ source }: ProjectFile): boolean =>
    ["'", '"'].some((quote) => source.text.includes(`Block(${quote}${name}${quote})`));
  return name !== undefined && words.some(name, fetches);
}

function isLibraryCode(owner: ClassInfo | undefined): boolean {
  return owner?.file === undefined || owner.file.role === 'vendor';
}

function* failingUses(info: ClassInfo, parent: ClassInfo, model: Model): Iterable<{ effect: string; use: Node }> {
  const { classes, members } = model;
  const family = [...classes.ancestry(info).lineage, ...classes.descendantsOf(info)];
  const unset = (name: string): boolean => {
    const found = members.property(parent, name);
    if (!found || info.declaration.properties.some((own) => own.name === name)) return false;
    const { owner, declaration } = found;
    const isConstructed = owner.facts ? constructedProperties(owner.facts).has(name) : declaration.constructed;
    return !owner.uncertain && isConstructed === true && !family.some((other) => mayAssign(other, name, parent, model));
  };
  // Setting some of the parent's properties by hand is a way to use part of it, which an index cannot follow.
  const takesOver = (): boolean =>
    (members.routineOf(members.constructorOf(info))?.nodes('assign') ?? []).some(({ target }) =>
      members.property(parent, ownPropertyName(target) ?? ''),
    );
  const routines = info.file ? model.code(info.file).routines.filter(({ owner }) => owner === info.facts) : [];
  for (const call of routines.flatMap((routine) => [...routine.nodes('methodCall'), ...routine.nodes('staticCall')])) {
    const property = ownPropertyName(call.target);
    if (property && unset(property) && !isTested(call, property))
      yield {
        effect: `\`$this->${property}\` is never set, and the call of \`${call.name}()\` on it throws`,
        use: call,
      };
    const method =
      isParentCall(call) || isVariable(call.target, 'this')
        ? members.method(isParentCall(call) ? parent : info, call.name)
        : undefined;
    if (!method || method.owner === info || method.owner.uncertain) continue;
    const { facts } = method.owner;
    const fails = facts
      ? alwaysCallsOn(new Set([...constructedProperties(facts)].filter(unset)), method.declaration as MethodFacts)
      : method.declaration.needsConstructor && !takesOver();
    if (fails) yield { effect: `the inherited \`${call.name}()\` throws for want of what that sets`, use: call };
  }
}

/** Anywhere but in the constructors that are skipped. */
function mayAssign(owner: ClassInfo, name: string, parent: ClassInfo, model: Model): boolean {
  const isSkipped = model.classes.is(parent, owner.name);
  return (owner.file ? model.code(owner.file).routines : [])
    .filter(({ method }) => !(isSkipped && sameName(method?.name, '__construct')))
    .some((routine) => routine.nodes('assign').some(({ target }) => ownPropertyName(target) === name));
}

function isTested(call: Node, property: string): boolean {
  return (
    (call.kind === 'methodCall' && call.nullsafe === true) ||
    guardsOf(call).some(({ condition }) => subtree(condition).some((node) => ownPropertyName(node) === property))
  );
}
