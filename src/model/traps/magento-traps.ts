import type { ProjectFile } from '../../facts/project-file';
import { contains, type Node, type NodeOf, subtree } from '../../php/node';
import { CORE } from '../classes/kinds';
import { calledName } from '../code/call-arguments';
import { choicesOf } from '../code/choices';
import { alwaysPrecedes, enclosing, guardsOf, loopsAround } from '../code/control';
import { originsOf, writeAt } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import { patternOf } from '../code/strings';
import { hasSeveralStatements } from '../database/sql-grammar';
import { quoted, type Slip, textOf } from '../logic/expressions';
import type { Model } from '../model';
import { isBeforeLine } from '../packages/version';
import { DB_ADAPTER } from '../requests/costly-calls';
import { deadLink } from './dead-links';
import { unregisteredKey } from './registry-keys';
import { ignoredStore, unreadScope } from './setting-scopes';
import { plainTitlesIn } from './total-titles';

type Call = NodeOf<'methodCall'>;

const META_BUILDERS = [
  'Magento\\Ui\\DataProvider\\Modifier\\ModifierInterface',
  'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\DataProviderInterface',
];
const NARROWS = /^(add(Field|Attribute)ToFilter|addAttributeToSelect|set(PageSize|CurPage|Order)|addAttributeToSort)$/;
/** The columns of an entity's own table are always selected. */
const JOIN_OR_STATIC =
  /^(inner|left|right||entity_id|(type|attribute_set|parent|group|website|store)_id|sku|(has|required)_options|(cre|upd)ated_at|path|position|level|children_count|email|(first|last)name)$/i;
const LOADS = /^(load|count|getItems|get(First|Last)Item|getColumnValues)$/;

const CHECKS = new Map<string, (call: Call, model: Model) => Slip | undefined>([
  ['save', unreadScope],
  ['saveConfig', unreadScope],
  ['getValue', ignoredStore],
  ['isSetFlag', ignoredStore],
  ['register', repeatedRegistration],
  ['registry', unregisteredKey],
  ['escapeHtml', escapedMarkup],
  ['commit', unbegunTransaction],
  ['beginTransaction', openTransaction],
  ['addColumn', paddedName],
  ['addAttributeToSelect', secondAttribute],
  ['query', severalStatements],
  ['rawQuery', severalStatements],
  ['getUrl', deadLink],
  ['setPath', deadLink],
  ['_redirect', deadLink],
]);

/** The uses of Magento's classes in a file that it accepts, but that have another effect than the code expects. */
export function magentoTrapsIn(file: ProjectFile, model: Model): Slip[] {
  return [
    ...model
      .code(file)
      .nodes('methodCall')
      .flatMap((call) => CHECKS.get(call.name)?.(call, model) ?? lateFilter(call, model) ?? []),
    ...disabledLinks(file, model),
    ...plainTitlesIn(file, model),
  ];
}

function repeatedRegistration(at: Call, model: Model): Slip | undefined {
  const [loop] = at.args.length === 2 ? loopsAround(at) : [];
  const key = loop && constantTextOf(at.args[0], model);
  if (!loop || !key || !model.types.is(at.target, CORE.registry)) return undefined;
  const isOnce =
    routineOf(at).file.source.text.includes('unregister') ||
    routineOf(at).nodes('methodCall').some(asksForOneRow) ||
    guardsOf(at).some(({ condition }) => contains(loop.body, condition)) ||
    subtree(loop.body).some((node) => node.kind === 'return' || (node.kind === 'construct' && node.name === 'break'));
  return isOnce
    ? undefined
    : {
        at,
        message: `The registry throws when \`${key}\` is set again, in the second round of this loop. Call \`unregister()\` first.`,
      };
}

function asksForOneRow({ name, args: [size] }: Call): boolean {
  return (name === 'limit' || name === 'setPageSize') && size?.kind === 'number' && size.value === '1';
}

function escapedMarkup(at: Call): Slip | undefined {
  const [value, allowed] = at.args;
  const [phrase] = value?.kind === 'functionCall' && value.name === '__' && !allowed ? value.args : [];
  // A phrase about HTML shows its tags on purpose.
  const tag =
    phrase?.kind === 'string' && !/\b(html|tags?) /i.test(phrase.value)
      ? /<(a|b|strong|span|em|i)\b[^<>]*>.*<\/\1>/s.exec(phrase.value)?.[1]
      : undefined;
  // The browser decodes an attribute, and a script may insert it as HTML.
  const isInAttribute = (): boolean =>
    /=\s*["'][^"'<>]*<\?[^?]*$/.test(routineOf(at).file.source.text.slice(Math.max(0, at.start - 200), at.start));
  return tag && !isInAttribute()
    ? {
        at,
        message: `\`escapeHtml()\` shows the \`<${tag}>\` of this phrase as text. Pass \`['${tag}']\` as its second argument.`,
      }
    : undefined;
}

function unbegunTransaction(at: Call, { types }: Model): Slip | undefined {
  const { target } = at;
  const { file, owner } = routineOf(at);
  // A parent, or whoever hands the connection over, may have begun it.
  const isFetched = originsOf(target).every((origin) => calledName(origin) === 'getConnection');
  const rollsBack = enclosing(at, 'try')?.catches.some((each) => /rollback/i.test(textOf(each)));
  if (
    owner?.parent ||
    !isFetched ||
    !rollsBack ||
    /(begin|start)Transaction/i.test(file.source.text) ||
    !types.is(target, DB_ADAPTER)
  )
    return undefined;
  return {
    at,
    message: 'Nothing in this class begins a transaction, so `commit()` throws. Call `beginTransaction()` first.',
  };
}

function openTransaction(at: Call, { types }: Model): Slip | undefined {
  if (
    /commit/i.test(routineOf(at).file.source.text) ||
    /transaction/i.test(routineOf(at).method?.name ?? '') ||
    !types.is(at.target, DB_ADAPTER)
  )
    return undefined;
  const isTrial = subtree(routineOf(at).body).some(
    (node) => /^rollback$/i.test(calledName(node)) && !enclosing(node, 'catch'),
  );
  return isTrial
    ? undefined
    : {
        at,
        message: 'Nothing in this class commits this transaction, so its changes are lost. Call `commit()` after them.',
      };
}

function paddedName({ args }: Call): Slip | undefined {
  // A grid takes an id and an array of settings, and queries by the `index` among those.
  if (
    args.length === 2 &&
    args
      .slice(1)
      .flatMap((it) => originsOf(it))
      .some(({ kind }) => kind === 'array')
  )
    return undefined;
  const at = args
    .slice(0, 2)
    .flatMap((argument) => originsOf(argument))
    .find((each) => each.kind === 'string' && /^\s+[a-z]+_\w+$|^[a-z]+_\w+\s+$/.test(each.value));
  return (
    at && { at, message: 'The name of this column has white space around it, so no query finds it. Remove the space.' }
  );
}

function secondAttribute({ target, args: [, ...rest] }: Call, { types }: Model): Slip | undefined {
  const at = rest.find((each) => each.kind === 'string' && !JOIN_OR_STATIC.test(each.value));
  if (!at) return undefined;
  const message = `Only the first argument names attributes, so ${quoted(at)} is not selected. Pass the attributes as one array.`;
  return types.is(target, 'Magento\\Eav\\Model\\Entity\\Collection\\AbstractCollection') ? { at, message } : undefined;
}

function severalStatements({ target, args: [sql] }: Call, { types }: Model): Slip | undefined {
  const at = (sql ? choicesOf(sql) : []).find((text) => hasSeveralStatements(patternOf(text).text));
  const message =
    "The connection's `query()` throws when a semicolon stands inside the SQL, even in a trigger's body. Run one statement at a time.";
  return at && types.is(target, DB_ADAPTER) ? { at, message } : undefined;
}

/** A collection in a variable is loaded, then narrowed, then read, and nothing else is done with it. */
function lateFilter(at: Call, { types }: Model): Slip | undefined {
  const { target } = at;
  if (target.kind !== 'variable' || target.name === 'this' || !NARROWS.test(at.name)) return undefined;
  if (at.name === 'setCurPage' && textOf(at).endsWith('(1)')) return undefined;
  const uses = routineOf(at).variables(target.name);
  const loads = (use: Node): boolean =>
    use.parent?.kind === 'foreach' ? use.parent.source === use : LOADS.test(calledName(use.parent));
  const load = uses.findLast((use) => use.end < at.start && loads(use) && alwaysPrecedes(use, at));
  if (
    !load ||
    uses.some(
      (use) => writeAt(use) && use.start > load.start && use.start < at.start && use.parent !== enclosing(at, 'assign'),
    )
  )
    return undefined;
  const statement = routineOf(at)
    .nodes('methodCall')
    .filter((call) => call.start === at.start);
  const isRead =
    uses.some((use) => use.start > at.end && (loads(use) || use.parent?.kind === 'return')) ||
    statement.some(({ name }) => LOADS.test(name));
  const isFirst = !uses.some(
    (use) => use.start > load.start && use.start < at.start && NARROWS.test(calledName(use.parent)),
  );
  if (
    !isRead ||
    !isFirst ||
    /\b(clear|reset\w*|_reset|clone)\b/.test(textOf(routineOf(at).body)) ||
    !types.is(target, CORE.dbCollection)
  )
    return undefined;
  const line = routineOf(at).file.source.position(load.start).line;
  return {
    at,
    message: `\`$${target.name}\` was loaded on line ${line}, so \`${at.name}()\` does not change its items. Narrow it before that.`,
  };
}

/** Since 2.4, Magento switches off each `${ }` in the metadata that PHP gives a component, unless it is told not to. */
function disabledLinks(file: ProjectFile, model: Model): Slip[] {
  const { text } = file.source;
  if (
    isBeforeLine(model.magento.version, '2.4.0') ||
    !text.includes('${') ||
    text.includes('__disableTmpl') ||
    !model.classes.in(file).some((info) => model.classes.is(info, ...META_BUILDERS))
  )
    return [];
  const links = model
    .code(file)
    .nodes('pair')
    .filter(
      ({ key, value }) =>
        key.kind === 'string' && /^(imports|exports|links|listens)$/.test(key.value) && value.kind === 'array',
    )
    .filter(({ value }) =>
      subtree(value).some((node) => node.kind === 'string' && /\$\{.+\}/.test(node.value) && isValue(node)),
    )
    .filter((link) => !isBesideConfig(link));
  const message =
    "Since Magento 2.4, `${ }` in these links is not evaluated, so they never connect. Add `'__disableTmpl' => ['name' => false]` beside each.";
  return links.slice(0, 1).map((at) => ({ at, message }));
}

/** A component is given only what is inside `config`. */
function isBesideConfig({ parent }: Node): boolean {
  return (
    parent?.kind === 'array' &&
    parent.items.some((item) => item.kind === 'pair' && item.key.kind === 'string' && item.key.value === 'config')
  );
}

function isValue(node: Node): boolean {
  return node.parent?.kind === 'pair' ? node.parent.value === node : node.parent !== undefined && isValue(node.parent);
}
