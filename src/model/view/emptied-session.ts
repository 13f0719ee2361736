import type { ProjectFile } from '../../facts/project-file';
import { type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { originsOf } from '../code/definitions';
import { assignmentsIn } from '../code/property-writes';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import type { Rendering } from './layout';

const SESSION = 'Magento\\Customer\\Model\\Session';
const WHO = /^(isLoggedIn|getCustomer(Id|Data|DataObject)?)$/;
const CACHED_PAGE = /^(default|catalog_(product|category)_view(_type_\w+)?|cms_index_index|cms_page_view)$/;
/** Code that knows of the page cache, and has a second source or is rendered in a request of its own. */
const KNOWS = /Http\\+Context|httpContext|_isScopePrivate|SessionFactory/i;
/** For `isLoggedIn()`. Code that passes a customer on from further away mostly has a fallback for guests. */
const MOST_CALLS = 3;

export interface EmptiedRead {
  at: NodeOf<'methodCall'>;
  /** The call in the template that leads to it. */
  use: Node;
  template: ProjectFile;
  handle: string;
}

/** The first question of each routine to the customer session that a template of a cacheable page leads to. */
export function emptiedSessionReadsIn(file: ProjectFile, model: Model): EmptiedRead[] {
  return model.code(file).routines.flatMap((routine) => {
    const at = routine.nodes('methodCall').find((call) => asksSession(call, model));
    // The group survives, and a value that is stored may have been read in time.
    const page =
      at && !isForGroup(at) && !isStored(at) && cachedUseOf(at, at.name === 'isLoggedIn' ? MOST_CALLS : 1, model);
    return page && !isKeptByProject(model) ? { at, ...page } : [];
  });
}

/** A session that is made afresh reads its data again. */
function asksSession({ name, target }: NodeOf<'methodCall'>, model: Model): boolean {
  return WHO.test(name) && model.types.is(target, SESSION) && !isMadeAfresh(target, MOST_CALLS, model);
}

function isMadeAfresh(session: Node, depth: number, model: Model): boolean {
  const sourcesOf = (origin: Node): Node[] => {
    const property = ownPropertyName(origin);
    if (property) return assignmentsIn(model.classes.in(routineOf(origin).file), property).map(({ value }) => value);
    const getters = origin.kind === 'methodCall' ? model.calls.targetsOf(origin) : [];
    return getters.flatMap((getter) => getter.nodes('return')).flatMap(({ value }) => value ?? []);
  };
  return originsOf(session).some(
    (origin) =>
      calledName(origin) === 'create' ||
      (depth > 0 && sourcesOf(origin).some((source) => isMadeAfresh(source, depth - 1, model))),
  );
}

function isForGroup(call: NodeOf<'methodCall'>): boolean {
  const calls = call.name === 'getCustomer' ? routineOf(call).nodes('methodCall') : [];
  return calls.some(({ name }) => name === 'getGroupId');
}

function isStored({ parent }: Node): boolean {
  return parent?.kind === 'assign' && parent.target.kind === 'property';
}

function cachedUseOf(use: Node, depth: number, model: Model): Omit<EmptiedRead, 'at'> | undefined {
  const routine = routineOf(use);
  const { file } = routine;
  if (KNOWS.test(file.source.text)) return undefined;
  if (file.kind === 'phtml') {
    const handle = model.layout.renderingsOf(file).find((each) => isCached(each, model))?.block.handle;
    return handle ? { use, template: file, handle } : undefined;
  }
  for (const caller of depth > 0 ? model.calls.allCallersOf(routine) : []) {
    const found = cachedUseOf(caller, depth - 1, model);
    if (found) return found;
  }
  return undefined;
}

function isCached({ block: { area, handle, name = '' }, blockClass }: Rendering, { layout, classes }: Model): boolean {
  if (area !== 'frontend' || !CACHED_PAGE.test(handle)) return false;
  const blocks = [handle, handle.replace(/_type_.*/, ''), 'default']
    .flatMap((each) => layout.handlesIncludedBy(each, area))
    .flatMap((each) => layout.filesOf(each, area))
    .flatMap((file) => file.blocks ?? []);
  return (
    !blocks.some((block) => block.uncacheable ?? (block.removed && block.name === name)) &&
    !classes.get(blockClass)?.file?.source.text.includes('_isScopePrivate')
  );
}

/** The project switches off or replaces the plugin that empties the session. */
function isKeptByProject({ di }: Model): boolean {
  const plugin = di.area('frontend').plugin('Magento\\Framework\\View\\Layout', 'customer-session-depersonalize');
  const type = plugin?.type && di.area('frontend').instanceClass(plugin.type);
  return type !== 'Magento\\Customer\\Model\\Layout\\DepersonalizePlugin';
}
