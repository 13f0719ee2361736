import { unique } from '../../../core/collections';
import type { ProjectFile } from '../../../facts/project-file';
import type { ClassFacts } from '../../../php/facts';
import { contains, type Node, type NodeOf } from '../../../php/node';
import { CORE } from '../../classes/kinds';
import { enclosing } from '../../code/control';
import { writeAt } from '../../code/definitions';
import { codeOf, perCode, type Routine, routineOf } from '../../code/routine';
import type { Model } from '../../model';
import { byClass } from '../../objects/by-class';
import { type Component, type Topic, unlessEmpty } from '../../packages/component';
import { perModel } from '../../per-model';
import { nodesNamed } from '../../search/nodes';

const SUPERGLOBALS =
  /^(this|GLOBALS|_(GET|POST|REQUEST|COOKIE|SERVER|ENV|FILES|SESSION)|http_response_header|argv|argc)$/;
/** From Magento's template engine and its own method, and from the di.xml of Hyvä and Magewire. */
const ENGINE_VARIABLES =
  /^(block|escaper|secureRenderer|csp|localeFormatter|fileName|dictionary|viewModels|hyvaCsp|heroicons\w*|magewire\w*)$/;
/** Stands for a name that is computed. */
const ANY_NAME = '*';

/** The variables that each block class gives its template with `assign()`. */
export const VIEW_VARIABLES: Topic<Record<string, string[]>> = {
  table: 'view-variables',
  extract: (component) => byClass(assignedIn)(component) ?? {},
};

/** Whether something other than the routine's own assignments may have set a variable. */
export function mayBeGiven(variable: NodeOf<'variable'>, model: Model): boolean {
  const { name } = variable;
  const routine = routineOf(variable);
  if (SUPERGLOBALS.test(name) || setsAnyVariable(routine).length > 0) return true;
  if (routine.method || hasOwnScope(variable)) return false;
  // A script may be included from anywhere, and a property hook has a `$value`.
  if (routine.file.kind !== 'phtml' || routine.owner) return true;
  const isHinted = routine.file.facts.php?.hints.some((hint) => hint.variable === name) ?? false;
  if (ENGINE_VARIABLES.test(name) || engineVariables(model).has(name) || assignedAnywhere(model).has(name)) return true;
  const isWritten = routine.variables(name).some((other) => writeAt(other));
  if (isHinted && !isWritten) return true;
  const isSlip = routine.variables(name.startsWith('_') ? name.slice(1) : `_${name}`).some((other) => writeAt(other));
  const blocks = model.layout.blockClassesOf(routine.file).map((block) => model.classes.ancestry(block));
  if (blocks.length === 0 || blocks.some(({ lineageKnown }) => !lineageKnown)) return !isWritten && !isSlip;
  return blocks
    .flatMap(({ lineage }) => lineage)
    .flatMap(
      ({ name: own, file, facts, component }) =>
        (file && facts ? assignedIn(file, facts) : indexedFor(own, component)) ?? [],
    )
    .some((assigned) => assigned === name || (assigned === ANY_NAME && !isWritten && !isSlip));
}

/** In a closure that does not capture it. */
function hasOwnScope(variable: NodeOf<'variable'>): boolean {
  for (let closure = enclosing(variable, 'closure'); closure; closure = enclosing(closure, 'closure')) {
    const isCaptured = closure.uses.some((use) => use.kind !== 'variable' || use.name === variable.name);
    if (!closure.arrow && !isCaptured) return true;
  }
  return false;
}

const setsAnyVariable = perCode((routine: Routine): Node[] => [
  ...routine
    .nodes('functionCall')
    .filter(({ name, args }) => name === 'extract' || (name === 'parse_str' && args.length < 2)),
  ...routine.nodes('construct').filter(({ name }) => name === 'include' || name === 'eval'),
  // As in `$$name`.
  ...routine.nodes('other').filter(({ parts }) => parts.length > 0),
]);

const engineVariables = perModel(({ di }) => {
  const given = di.areas().flatMap((area) => di.area(area).arguments('Magento\\Framework\\View\\TemplateEngine\\Php'));
  return new Set(given.flatMap(({ items }) => (items ?? []).map(({ name }) => name)));
});

/** Any code may call `assign()` on any block, or hand variables to a template that it renders itself. */
const assignedAnywhere = perModel(
  ({ words }) =>
    new Set([
      ...['assign', 'render'].flatMap((name) => nodesNamed(name, words, 'methodCall').flatMap(namesAssignedBy)),
      ...['beforeRender', 'aroundRender'].flatMap((hook) => words.filesWith(hook)).flatMap(namesAddedByPlugin),
    ]),
);

/** A plugin on the template engine may add to the variables of every template. */
function namesAddedByPlugin(file: ProjectFile): string[] {
  const elements = file.facts.php && file.source.text.includes('TemplateEngine') ? codeOf(file).nodes('index') : [];
  return elements.flatMap((element) => (element.key?.kind === 'string' && writeAt(element) ? element.key.value : []));
}

/** An index without the table leaves every name open. */
function indexedFor(className: string, component: Component | undefined): string[] | undefined {
  const records = component?.read(VIEW_VARIABLES);
  return records ? records[className] : component && [ANY_NAME];
}

function assignedIn(file: ProjectFile, owner: ClassFacts): string[] | undefined {
  // It only passes on what its callers assign.
  if (owner.name === CORE.template) return undefined;
  const calls = codeOf(file).nodes('methodCall');
  return unlessEmpty(unique(calls.filter((call) => contains(owner, call)).flatMap(namesAssignedBy)));
}

function namesAssignedBy({ name, args }: NodeOf<'methodCall'>): string[] {
  const given = name === 'assign' ? args[0] : name === 'render' ? args[2] : undefined;
  if (!given) return [];
  const keys = given.kind === 'array' ? given.items.map((item) => (item.kind === 'pair' ? item.key : item)) : [given];
  return keys.map((key) => (key.kind === 'string' && /^\w+$/.test(key.value) ? key.value : ANY_NAME));
}
