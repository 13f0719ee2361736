// In established code, a fault in layout is an error only on a page that is shown to have it.
import type { Level } from '../../core/level';
import type { ProjectFile } from '../../facts/project-file';
import { attribute } from '../../xml/document';
import { hasController } from '../config/controllers';
import type { Model } from '../model';
import { isEstablished } from '../packages/established';
import { isInWholeStore } from '../packages/store-files';
import type { LayoutBlock } from '../view/layout-files';
import { ENTITY_SUFFIX, filesNamingHandle, joinsOtherRoute, mayBePutTogether } from './layout-users';
import { actionsOf, rendersPage } from './page-actions';
import type { Reach } from './reach';
import { isUnused } from './unused-files';

/** Classes and names of the blocks that print whatever children they are given. */
const PRINTS_ANY_CHILD = /ListText|Links|Navigation|Container|Wrapper|Renderer|\.renderers/;

export interface Doubt {
  level: Level;
  sentence: string;
}

/** Why a fault in a layout file is no error: no page is shown to load it. A file that is shown to be unused has none. */
export function doubtAboutHandle(file: ProjectFile, model: Model): Doubt | undefined {
  const { handle, area = '' } = model.layout.of(file) ?? {};
  if (!handle || !isEstablished(file, model) || isUnused(file, model)) return undefined;
  const reaches = model.layout.handlesIncluding(handle, area).map((each) => reachOfHandle(each, area, file, model));
  if (reaches.includes('shown')) return undefined;
  const level = reaches.includes('possible') ? 'warning' : 'note';
  return { level, sentence: `No page is known to load the handle \`${handle}\`.` };
}

/** Why a fault that shows when a block is printed is no error: its parent is a block, and is not shown to ask for it. */
export function doubtAboutBlock(block: LayoutBlock, area: string, model: Model): Doubt | undefined {
  const { parent, origin, reference, name } = block;
  if (reference || !parent || !origin || !isEstablished(origin.file, model)) return undefined;
  const parents = model.layout.blocksNamed(parent, area).filter((other) => !other.reference);
  if (parents.length === 0 || attribute(origin.element, 'group') || attribute(origin.element, 'output'))
    return undefined;
  // The templates of the project can be read: see isUnprinted().
  const isOpen = (other: LayoutBlock): boolean =>
    other.container ?? (other.origin?.file.role === 'project' || PRINTS_ANY_CHILD.test(`${other.class} ${parent}`));
  const replacesPackaged = model.layout.blocksNamed(name ?? '', area).some((it) => it.origin?.file.role !== 'project');
  const isAskedFor = (child: string | undefined): boolean =>
    child !== undefined &&
    model.words.some(child, ({ source }) =>
      ["'", '"'].some((quote) => source.text.includes(`(${quote}${child}${quote}`)),
    );
  return parents.some(isOpen) || replacesPackaged || [name, attribute(origin.element, 'as')].some(isAskedFor)
    ? undefined
    : { level: 'warning', sentence: `Its parent \`${parent}\` is not known to print it.` };
}

function reachOfHandle(written: string, area: string, file: ProjectFile, model: Model): Reach {
  // Hyvä adds a twin of each handle.
  const handle = written.replace(/^hyva_/, '');
  if (isPackaged(handle, area, model)) return 'shown';
  const stem = handle.replace(ENTITY_SUFFIX, '');
  const ofActions = [handle, stem].flatMap((each) => reachesOfActions(each, area, model));
  if (ofActions.includes('shown') || isPackaged(stem, area, model) || mayBePutTogether(handle, model)) return 'shown';
  const adders = filesNamingHandle(handle, model).filter((other) => !model.layout.of(other));
  if (adders.some((other) => !isUnused(other, model))) return 'shown';
  return ofActions.includes('possible') || mayBeOfAbsentPackage(handle, area, file, model) ? 'possible' : 'none';
}

function isPackaged(handle: string, area: string, { layout }: Model): boolean {
  return handle === 'default' || layout.isPackaged(handle, area);
}

function reachesOfActions(handle: string, area: string, model: Model): Reach[] {
  return routesOf(handle, area, model).flatMap(({ id, modules }): Reach[] => {
    const rest = handle.slice(id.length + 1);
    const own = modules
      .flatMap((name) => model.modules.get(name) ?? [])
      .filter(({ role }) => role !== 'index')
      .flatMap((module) => actionsOf(module, area, model))
      .filter(({ action }) => rest === action || rest === `${action}action`);
    if (own.length > 0)
      return own.map(
        ({ file }) => (({ yes: 'shown', unknown: 'possible', no: 'none' }) as const)[rendersPage(file, model)],
      );
    const [, controller, action] = /^([a-z\d_]+)_([a-z\d]+)$/.exec(rest) ?? [];
    const answer = controller && action ? hasController(model, area, id, [controller, action]) : 'no';
    return [answer === 'yes' ? 'shown' : answer === 'unknown' ? 'possible' : 'none'];
  });
}

function routesOf(handle: string, area: string, { config }: Model): ReturnType<Model['config']['routes']> {
  return config
    .routes()
    .filter((route) => [route.area, 'base'].includes(area) && handle.startsWith(`${route.id.toLowerCase()}_`));
}

/** It is named like a page, under a route that the checkout does not have, or not all of. */
function mayBeOfAbsentPackage(handle: string, area: string, file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  if (!module || !isInWholeStore(file, model) || joinsOtherRoute(module)) return true;
  const themed = module.kind === 'theme' ? file.path.slice(module.folder.length).split('/')[0] : undefined;
  if (themed && !model.modules.get(themed)) return true;
  return handle.includes('_') && routesOf(handle, area, model).length === 0;
}
