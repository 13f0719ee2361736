import type { DeclaringRow, NamingRow, Row } from './row';
import { ACL_ROWS } from './rows/acl';
import { ASSET_ROWS } from './rows/assets';
import { CODE_ROWS } from './rows/code';
import { EMAIL_ROWS } from './rows/email';
import { EVENT_ROWS } from './rows/events';
import { LAYOUT_ROWS } from './rows/layout';
import { MENU_ROWS } from './rows/menu';
import { MODULE_ROWS } from './rows/modules';
import { QUEUE_ROWS } from './rows/queues';
import { REGISTRY_ROWS } from './rows/registries';
import { REQUIREJS_ROWS } from './rows/requirejs';
import { ROUTE_ROWS } from './rows/routes';
import { SERVICE_ROWS } from './rows/services';
import { SYSTEM_ROWS } from './rows/system';
import { TABLE_ROWS } from './rows/tables';
import { UI_COMPONENT_ROWS } from './rows/ui-components';

/** Every place where configuration declares or names something, from one file of rows for each area. */
const ROWS: readonly Row[] = [
  ACL_ROWS,
  ASSET_ROWS,
  CODE_ROWS,
  EMAIL_ROWS,
  EVENT_ROWS,
  LAYOUT_ROWS,
  MENU_ROWS,
  MODULE_ROWS,
  QUEUE_ROWS,
  REGISTRY_ROWS,
  REQUIREJS_ROWS,
  ROUTE_ROWS,
  SERVICE_ROWS,
  SYSTEM_ROWS,
  TABLE_ROWS,
  UI_COMPONENT_ROWS,
].flat();

export const DECLARING_ROWS = ROWS.filter((row): row is DeclaringRow => 'declares' in row);
export const NAMING_ROWS = ROWS.filter((row): row is NamingRow => 'names' in row);
