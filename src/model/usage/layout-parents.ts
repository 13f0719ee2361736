// Where a block of a layout file hangs. Magento drops one whose parent is not on the page before it builds any.
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { contains } from '../../php/node';
import { attribute, descendants } from '../../xml/document';
import type { Model } from '../model';
import type { LayoutBlock } from '../view/layout-files';
import { isUnused } from './unused-files';

const SIDEBAR = /^(div\.)?sidebar\.(main|additional)$/;
const WITHOUT_SIDEBAR = /^(1column|empty)$/;

/** The blocks, containers and references around a place, the outermost first. */
export function blocksAround(file: ProjectFile, at: Span, { layout }: Model): LayoutBlock[] {
  return (layout.of(file)?.blocks ?? []).filter(({ origin }) => origin && contains(origin.element, at));
}

/** The name of the element that a place is put into, if no page with the file's handle has it. */
export function absentParentAt(file: ProjectFile, at: Span, model: Model): string | undefined {
  const around = blocksAround(file, at, model);
  const parent = around.findLast(({ reference }) => reference)?.name;
  if (!parent) return undefined;
  const { area = '' } = model.layout.of(file) ?? {};
  const declarations = model.layout.blocksNamed(parent, area).filter(({ reference }) => !reference);
  const isAbsent =
    declarations.length === 0
      ? SIDEBAR.test(parent) && lacksSidebar(file, parent, model)
      : declarations.every(({ origin }) => origin && origin.file !== file && isUnused(origin.file, model));
  return isAbsent && !around.some(({ name }) => name && name !== parent && isMoved(name, model)) ? parent : undefined;
}

/** The page is the project's own, each of its files agrees on one column, and no page layout adds a sidebar to that. */
function lacksSidebar(file: ProjectFile, sidebar: string, { layout, words }: Model): boolean {
  const { handle = '', area = '' } = layout.of(file) ?? {};
  const pageLayoutOf = (each: ProjectFile): string | undefined => attribute(each.facts.xml?.root, 'layout');
  const twins = layout.filesOf(handle, area).flatMap(({ blocks }) => blocks?.[0]?.origin?.file ?? []);
  return (
    pageLayoutOf(file) !== undefined &&
    !layout.isPackaged(handle, area) &&
    [file, ...twins].flatMap((each) => pageLayoutOf(each) ?? []).every((name) => WITHOUT_SIDEBAR.test(name)) &&
    !words.some(sidebar, ({ path }) => /\/page_layout\/(.*\/)?(1column|empty)\.xml$/.test(path))
  );
}

function isMoved(name: string, { words }: Model): boolean {
  return words.some(name, ({ facts }) =>
    descendants(facts.xml?.root, 'move').some((move) => attribute(move, 'element') === name),
  );
}
