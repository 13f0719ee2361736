import { attribute, descendants, type XmlElement } from '../../../xml/document';
import type { Kind, Row } from '../row';
import { MODULE } from './modules';
import { actionMention, ADMIN_ACTION } from './routes';
import { CONFIG_PATH, CONFIG_SECTION } from './system';

const MENU_XML = 'etc/adminhtml/menu.xml';
const ENTRY = { file: MENU_XML, path: 'menu/add|update' };
const THROWS = 'building the menu throws on every admin page';
const HIDDEN = 'the menu item is never shown';

export const MENU_ITEM: Kind = {
  id: 'menu-item',
  absent: ({ name }) => `No menu.xml adds the item \`${name}\``,
  advice: 'Correct the id, or add the item.',
  mayExist: ({ name }, { modules }) =>
    modules.components
      .flatMap(({ files }) => descendants(files.get(MENU_XML)?.facts.xml?.root, 'update'))
      .some((update) => attribute(update, 'id') === name && isWholeItem(update)),
};

/** An `<update>` with all that an item needs makes the item. */
const isWholeItem = (update: XmlElement | undefined): boolean =>
  ['title', 'resource'].every((name) => attribute(update, name) !== undefined);

export const MENU_ROWS: Row[] = [
  { file: MENU_XML, path: 'menu/add', attribute: 'id', declares: MENU_ITEM },
  { ...ENTRY, attribute: 'parent', names: MENU_ITEM, level: 'error', effect: THROWS },
  {
    file: MENU_XML,
    path: 'menu/update',
    attribute: 'id',
    applies: ({ element }) => !isWholeItem(element),
    names: MENU_ITEM,
    level: 'error',
    effect: THROWS,
  },
  {
    file: MENU_XML,
    path: 'menu/remove',
    attribute: 'id',
    names: MENU_ITEM,
    level: 'warning',
    effect: 'nothing is removed',
  },
  { ...ENTRY, attribute: 'module', names: MODULE, level: 'warning', effect: HIDDEN },
  { ...ENTRY, attribute: 'dependsOnModule', names: MODULE, level: 'warning', effect: HIDDEN },
  { ...ENTRY, attribute: 'dependsOnConfig', names: CONFIG_PATH, level: 'warning', effect: HIDDEN },
  {
    ...ENTRY,
    attribute: 'action',
    refine: actionMention,
    names: ADMIN_ACTION,
    level: 'warning',
    effect: 'the menu item leads to a 404 page',
  },
  {
    ...ENTRY,
    attribute: 'action',
    refine(mention) {
      const section = /^adminhtml\/system_config\/edit\/section\/(\w+)/.exec(mention.name)?.[1];
      return section ? { ...mention, name: section } : undefined;
    },
    names: CONFIG_SECTION,
    level: 'warning',
    effect: 'the menu item does not open its section',
  },
];
