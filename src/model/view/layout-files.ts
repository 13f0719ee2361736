import { memoize } from '../../core/collections';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import { attribute, child, children, type XmlElement } from '../../xml/document';
import { type Component, type Origin, type Topic, unlessEmpty } from '../packages/component';

export const LAYOUT_AREAS = ['base', 'frontend', 'adminhtml'];

export interface LayoutFile {
  handle: string;
  /** The handles that it includes. */
  updates?: string[];
  blocks?: LayoutBlock[];
}

/** A `<block>`, `<container>`, or a reference to one. */
export interface LayoutBlock {
  name?: string;
  /** It changes an element that is declared elsewhere. */
  reference?: true;
  container?: true;
  class?: string;
  /** From the attribute, a `template` argument or `setTemplate`. */
  template?: string;
  parent?: string;
  removed?: true;
  uncacheable?: true;
  /** Argument name → class, for view models. */
  objects?: Record<string, string>;
  origin?: Origin;
}

/** The area and handle of a layout file, by its path in a module or theme. */
export function layoutPlace(
  component: Component | undefined,
  path: string,
): { area: string; handle: string } | undefined {
  const [, moduleArea, handle] =
    /(?:^|\/)(?:view\/(\w+)|[A-Za-z0-9]+_\w+)\/layout\/(?:override\/.+\/)?([^/]+)\.xml$/.exec(path) ?? [];
  // A module may ship files for the user to copy into a theme.
  if (component?.kind === 'module' && !moduleArea) return undefined;
  const area = moduleArea ?? (component?.kind === 'theme' ? component.name.split('/')[0] : 'frontend');
  return area && handle ? { area, handle } : undefined;
}

export const layoutTopic = memoize((area: string): Topic<LayoutFile[]> => ({
  table: `layout/${area}`,
  extract: (component) =>
    unlessEmpty(
      filesLike(component.files, /layout\/.*\.xml$/).flatMap(([path, file]) => {
        const place = file.kind === 'xml' ? layoutPlace(component, path) : undefined;
        return place?.area === area ? readLayout(file, place.handle) : [];
      }),
    ),
}));

export function readLayout(file: ProjectFile, handle: string): LayoutFile {
  const root = file.facts.xml?.root;
  const blocks: LayoutBlock[] = [];
  const visit = (element: XmlElement, parent: string | undefined): void => {
    const isStructure = /^(block|container|reference(Block|Container))$/.test(element.name);
    if (isStructure) blocks.push(readBlock(file, element, parent));
    for (const inner of element.children) visit(inner, isStructure ? attribute(element, 'name') : parent);
  };
  if (root) visit(root, undefined);
  return {
    handle,
    updates: unlessEmpty(children(root, 'update').flatMap((update) => attribute(update, 'handle') ?? [])),
    blocks: unlessEmpty(blocks),
  };
}

/** The element that gives a block its template, if the `template` attribute does not. */
export function templateArgument(block: XmlElement): XmlElement | undefined {
  const action = children(block, 'action').findLast((candidate) => attribute(candidate, 'method') === 'setTemplate');
  return (
    child(action, 'argument') ??
    children(child(block, 'arguments'), 'argument').find((argument) => attribute(argument, 'name') === 'template')
  );
}

function readBlock(file: ProjectFile, element: XmlElement, parent: string | undefined): LayoutBlock {
  const objects = children(child(element, 'arguments'), 'argument').filter(
    (argument) => attribute(argument, 'xsi:type') === 'object',
  );
  const className = attribute(element, 'class');
  return {
    name: attribute(element, 'name'),
    reference: element.name.startsWith('reference') || undefined,
    container: /container$/i.test(element.name) || undefined,
    class: className && trimBackslash(className.trim()),
    template: templateArgument(element)?.text || attribute(element, 'template'),
    parent,
    removed: attribute(element, 'remove') === 'true' || undefined,
    uncacheable: (element.name === 'block' && attribute(element, 'cacheable') === 'false') || undefined,
    objects:
      objects.length > 0
        ? Object.fromEntries(
            objects.map((argument) => [attribute(argument, 'name') ?? '', trimBackslash(argument.text)]),
          )
        : undefined,
    origin: { file, element },
  };
}
