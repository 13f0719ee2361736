import type { DeclaringRow, NamingRow, Row } from './row';
import { MENU_ROWS } from './rows/menu';

/** Every place where configuration declares or names something, from one file of rows for each area. */
const ROWS: readonly Row[] = [MENU_ROWS].flat();

export const DECLARING_ROWS = ROWS.filter((row): row is DeclaringRow => 'declares' in row);
export const NAMING_ROWS = ROWS.filter((row): row is NamingRow => 'names' in row);
