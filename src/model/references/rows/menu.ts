import type { Kind, Row } from '../row';

const MENU_XML = 'etc/adminhtml/menu.xml';

const MENU_ITEM: Kind = {
  id: 'menu-item',
  absent: ({ name }) => `No menu.xml adds the item \`${name}\``,
  advice: 'Correct the id, or add the item.',
};

export const MENU_ROWS: Row[] = [
  { file: MENU_XML, path: 'menu/add', attribute: 'id', declares: MENU_ITEM },
  {
    file: MENU_XML,
    path: 'menu/add|update',
    attribute: 'parent',
    names: MENU_ITEM,
    level: 'error',
    effect: 'building the menu throws on every admin page',
  },
];
