import type { ProjectFile } from '../../facts/project-file';
import type { Layout, PlacedBlock } from './layout';

export interface Page {
  area: string;
  handle: string;
  /** The containers of other page layouts that this page's layout does not have. */
  lacks: readonly string[];
}

/** Every page layout has it, although some handles declare their own. */
const MAIN_CONTAINER = 'content';

/** Whether a template is part of a page: through the page's handles or `default`, under parents that are there too. */
export function isRenderedOn(template: ProjectFile, page: Page, layout: Layout): boolean {
  const { area } = page;
  const handles = new Set([page.handle, 'default'].flatMap((handle) => layout.handlesIncludedBy(handle, area)));
  const seen = new Set<string>();

  const isNamePresent = (name: string): boolean => {
    if (page.lacks.includes(name) || seen.has(name)) return false;
    const everywhere = layout.blocksNamed(name, area);
    const here = everywhere.filter(({ handle }) => handles.has(handle));
    if (here.some(({ removed }) => removed)) return false;
    // What no handle declares is a container of the page layout.
    if (name === MAIN_CONTAINER || everywhere.every(({ reference }) => reference)) return true;
    seen.add(name);
    const isPresent = here.some((block) => !block.reference && hasParent(block));
    seen.delete(name);
    return isPresent;
  };
  const hasParent = ({ parent, container }: PlacedBlock): boolean =>
    // A block that no container holds is printed only where code asks for it by name.
    parent === undefined ? container === true : isNamePresent(parent);

  return layout
    .renderingsOf(template)
    .some(
      ({ block }) =>
        block.area === area && handles.has(block.handle) && (block.name ? isNamePresent(block.name) : hasParent(block)),
    );
}
