import type { Model } from '../../model';
import type { Component } from '../../packages/component';
import { isTypoOfAny, isWrittenInCode } from '../out-of-sight';
import type { Kind, Row } from '../row';
import { classAndMethod, METHOD } from './services';

const LAYOUT_FILE = /^(view\/\w+|\w+_\w+)\/(page_)?layout\/.+\.xml$/;
const LAYOUTS_XML = /^(view\/\w+|\w+_\w+)\/layouts\.xml$/;

const PAGE_LAYOUT: Kind = {
  id: 'page-layout',
  absent: ({ name }) => `No module or theme has the page layout \`${name}\``,
  advice: 'Use the name of a file in a page_layout folder.',
  mayExist: ({ component }, model) => hasAbsentParent(model, component),
};

/** Layouts refer freely to the blocks of optional modules and of code, so only a slip of a known name is absent. */
export const LAYOUT_ELEMENT: Kind = {
  id: 'layout-element',
  absent: ({ name }) => `No layout declares a block or container \`${name}\``,
  advice: 'Correct the name.',
  mayExist({ name, component, file }, model, declared) {
    // Other themes have the same parts under other separators, and siblings differ by a number.
    const letters = (text: string): string => text.replace(/[^a-z]/gi, '');
    const known = declared.namesIn(undefined);
    const isVariant = known.some((other) => letters(other) === letters(name));
    if (isVariant || !isTypoOfAny(name, known) || /\/hyva_/.test(file.path)) return true;
    return hasAbsentParent(model, component) || isWrittenInCode(component, `'${name}'`);
  },
};

function hasAbsentParent({ modules }: Model, component: Component): boolean {
  const parents = new Set([component.parentTheme]);
  for (const name of parents) if (name) parents.add(modules.get(name)?.parentTheme);
  return [...parents].some((name) => name && !modules.get(name));
}

const IGNORED = {
  file: LAYOUT_FILE,
  names: LAYOUT_ELEMENT,
  level: 'warning',
  effect: 'the instruction is ignored',
} as const;

export const LAYOUT_ROWS: Row[] = [
  {
    file: /^(view\/\w+|\w+_\w+)\/page_layout\/.+\.xml$/,
    read: ({ path }) => [{ name: path.replace(/.*\/|\.xml$/g, ''), at: { start: 0, end: 0 } }],
    declares: PAGE_LAYOUT,
  },
  {
    file: LAYOUT_FILE,
    read(file) {
      const at = file.facts.xml?.root.attributes.layout;
      return at?.value ? [{ name: at.value, at }] : [];
    },
    names: PAGE_LAYOUT,
    level: 'warning',
    effect: 'the page comes out blank unless another handle brings its containers',
  },
  {
    file: LAYOUTS_XML,
    path: 'layout',
    attribute: 'id',
    names: PAGE_LAYOUT,
    level: 'warning',
    effect: 'a page that is given it comes out blank',
  },
  { file: LAYOUT_FILE, path: '//block|container|uiComponent', attribute: 'name', declares: LAYOUT_ELEMENT },
  { ...IGNORED, path: '//referenceBlock|referenceContainer', attribute: 'name' },
  { ...IGNORED, path: '//move', attribute: 'element' },
  { ...IGNORED, path: '//move', attribute: 'destination' },
  {
    file: LAYOUT_FILE,
    path: '//argument|item|param',
    attribute: 'helper',
    refine: classAndMethod,
    // The object manager builds the helper, and a preference may add the method.
    applies: ({ scope = '' }, { di }) => di.areas().every((area) => di.area(area).preferencesFor(scope).length === 0),
    names: METHOD,
    level: 'error',
    effect: 'building the layout of the page throws',
  },
];
