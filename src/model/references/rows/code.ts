// Names of indexers, tables and columns that PHP code spells out.
import type { ProjectFile } from '../../../facts/project-file';
import type { Node, NodeOf } from '../../../php/node';
import { enclosing } from '../../code/control';
import { originsOf } from '../../code/definitions';
import { codeOf } from '../../code/routine';
import type { Mention, Reference, Row } from '../row';
import { INDEXER } from './registries';
import { COLUMN, TABLE } from './tables';

const PATCH_FILE = /^Setup\/Patch\/Data\/\w+\.php$/;
const WRITES = /^(insert|insertForce|insertMultiple|insertOnDuplicate|update|delete)$/;

/** A string, or a constant of the file's own class. */
function textOf(node: Node | undefined, file: ProjectFile): string | undefined {
  const [origin, other] = node ? originsOf(node) : [];
  if (!origin || other) return undefined;
  if (origin.kind !== 'classConstant') return origin.kind === 'string' ? origin.value : undefined;
  const isOwn = origin.target.kind === 'className' && origin.target.name === 'self';
  return isOwn ? file.facts.php?.classes[0]?.constants.find(({ name }) => name === origin.name)?.text : undefined;
}

/** A patch that asks what exists is written for stores that differ. */
function writesIn(file: ProjectFile): { table: Mention; rows: Node | undefined }[] {
  if (/isTableExists|tableExists|tableColumnExists|describeTable|catch\s*\(/.test(file.source.text)) return [];
  return codeOf(file)
    .nodes('methodCall')
    .flatMap(({ name: method, args: [written, rows] }) => {
      const [origin, other] = written && WRITES.test(method) ? originsOf(written) : [];
      const at =
        !other && origin?.kind === 'methodCall' && /^getTable(Name)?$/.test(origin.name) ? origin.args[0] : undefined;
      const name = textOf(at, file);
      return at && name && /^\w+$/.test(name)
        ? { table: { name, at }, rows: method === 'delete' ? undefined : rows }
        : [];
    });
}

function keysOf(rows: Node): NodeOf<'string'>[] {
  return originsOf(rows)
    .flatMap((origin) => (origin.kind === 'array' ? origin.items : []))
    .flatMap((item) => (item.kind === 'array' ? item.items : item))
    .flatMap((item) =>
      item.kind === 'pair' && item.key.kind === 'string' && /^\w+$/.test(item.key.value) ? item.key : [],
    );
}

function indexerIds(file: ProjectFile): Mention[] {
  if (!file.source.text.includes('IndexerRegistry')) return [];
  return codeOf(file)
    .nodes('methodCall')
    .flatMap(({ name: method, args: [at] }) => {
      const name = method === 'get' ? textOf(at, file) : undefined;
      return at && name ? { name, at } : [];
    });
}

function callAround({ file, at }: Reference): NodeOf<'methodCall'> | undefined {
  return codeOf(file)
    .nodes('methodCall')
    .find(({ args }) => args[0] === at);
}

const UPGRADE_FAILS = { file: PATCH_FILE, level: 'warning', effect: '`setup:upgrade` fails on this patch' } as const;

export const CODE_ROWS: Row[] = [
  { ...UPGRADE_FAILS, read: (file) => writesIn(file).map(({ table }) => table), names: TABLE },
  {
    ...UPGRADE_FAILS,
    read: (file) =>
      writesIn(file).flatMap(({ table, rows }) =>
        (rows ? keysOf(rows) : []).map((at) => ({ name: at.value, at, scope: table.name })),
      ),
    names: COLUMN,
  },
  {
    file: /\.php$/,
    read: indexerIds,
    applies(reference, model) {
      const call = callAround(reference);
      // Commerce and other editions have more indexers, which code may ask for in a `try`.
      const isTried = call !== undefined && enclosing(call, 'try') !== undefined;
      return (
        call !== undefined && !isTried && model.types.is(call.target, 'Magento\\Framework\\Indexer\\IndexerRegistry')
      );
    },
    names: INDEXER,
    level: 'warning',
    effect: 'this call throws',
  },
];
