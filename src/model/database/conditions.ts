import { distance } from 'fastest-levenshtein';
import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import { familyOf } from '../code/type-sets';
import { evidentTypesOf } from '../logic/evident-types';
import { quoted, shapeOf, type Slip, textOf } from '../logic/expressions';
import type { Model } from '../model';
import { isCore } from '../packages/component';
import { DB_ADAPTER } from '../requests/costly-calls';

const COMPARISONS = new Map(
  Object.entries({
    eq: '= ?',
    neq: '!= ?',
    gt: '> ?',
    gteq: '>= ?',
    lt: '< ?',
    lteq: '<= ?',
    like: 'LIKE ?',
    in: 'IN (?)',
    nin: 'NOT IN (?)',
  }),
);
/** From `Pdo\Mysql::prepareSqlCondition()`. */
const CONDITIONS =
  'eq neq like nlike in nin is notnull null gt lt gteq lteq finset nfinset regexp from to seq sneq ntoa'.split(' ');
/** What other query languages call them. */
const SYNONYMS = new Map(
  Object.entries({
    gte: 'gteq',
    ge: 'gteq',
    '>=': 'gteq',
    lte: 'lteq',
    le: 'lteq',
    '<=': 'lteq',
    ne: 'neq',
    '!=': 'neq',
    '<>': 'neq',
    '>': 'gt',
    '<': 'lt',
    notin: 'nin',
    notlike: 'nlike',
  }),
);
const CRITERIA_BUILDER = 'Magento\\Framework\\Api\\SearchCriteriaBuilder';
const SELECT = 'Magento\\Framework\\DB\\Select';
const SQL_TYPE = /::(\w+_TYPE|(TYPE|PARAM)_\w+)$|^(null|['"](int(eger)?|bigint|float|decimal)['"])$/i;
const WHERE_POSITIONS = new Map([
  ['delete', 1],
  ['update', 2],
]);

/** The conditions in a file that the database adapter turns into other SQL than they mean. */
export function brokenConditionsIn(file: ProjectFile, model: Model): Slip[] {
  return model
    .code(file)
    .nodes('methodCall')
    .flatMap(
      (call) =>
        unknownCondition(call, model) ??
        misshapenCondition(call, model) ??
        listForEquality(call, model) ??
        faultyWhere(call, model) ??
        unboundPlaceholder(call, model) ??
        [],
    );
}

function unknownCondition(call: NodeOf<'methodCall'>, { types }: Model): Slip | undefined {
  const at = conditionNamedIn(call);
  if (at?.kind !== 'string' || CONDITIONS.includes(at.value)) return undefined;
  const meant = SYNONYMS.get(at.value.toLowerCase().replace(/[ _]/g, ''));
  const isQuery = types.is(call.target, CORE.dbCollection, CRITERIA_BUILDER);
  // With a key that it does not know, the adapter compares for equality, which may be what is meant.
  const near = /^(=|eq)/i.test(at.value) ? undefined : CONDITIONS.find((each) => isMisspelt(at.value, each));
  if (!(meant ?? near) || !isQuery || hasOwnFilter(call, types)) return undefined;
  // It joins the items of a list with OR, which is what `IN` does.
  const given = at.parent?.kind === 'pair' ? at.parent.value : call.args[1];
  if (/^in$/i.test(at.value) || (near === 'nin' && given?.kind === 'array' && !/^n/i.test(at.value))) {
    const message = `Magento has no condition \`${at.value}\`, and compares with each value of a list instead. Write \`in\`.`;
    return { at, message, isHarmless: true };
  }
  const advice = meant ? `Write \`${meant}\`.` : `Write \`eq\` to keep that, or \`${near}\` if that was meant.`;
  const message = `Magento has no condition \`${at.value}\`, and compares for equality instead. ${advice}`;
  return { at, message };
}

function isMisspelt(word: string, condition: string): boolean {
  return condition.length > 2 && distance(word.toLowerCase(), condition) <= (condition.length > 4 ? 2 : 1);
}

/** A collection that overrides the method reads the condition in its own way. */
function hasOwnFilter(call: NodeOf<'methodCall'>, types: Model['types']): boolean {
  return types.methodsCalledBy(call).some(({ owner }) => !isCore(owner.component));
}

function misshapenCondition(call: NodeOf<'methodCall'>, { types }: Model): Slip | undefined {
  const { name, target, args } = call;
  const [field, at] = args;
  if (!/^add(Field|Attribute)ToFilter$/.test(name) || at?.kind !== 'array' || field?.kind === 'array') return undefined;
  const message = faultOfCondition(at.items);
  // No comparison holds for NULL anyway.
  const isHarmless =
    at.items.length === 2 && at.items[1]?.kind === 'pair' && /^.notnull.$/.test(textOf(at.items[1].key));
  return message && types.is(target, CORE.dbCollection) && !hasOwnFilter(call, types)
    ? { at, message, isHarmless }
    : undefined;
}

function faultOfCondition(items: readonly Node[]): string | undefined {
  const [first, second] = items;
  // `lt` and `gt` are codes of countries and languages too.
  if (second?.kind === 'string' && /^[a-z]{2}$/.test(second.value)) return undefined;
  // A list is a choice of values, which happens to do for `in` and `eq`.
  if (first?.kind === 'string' && items.length === 2 && /^(neq|nin|n?like|[gl]t(eq)?|finset)$/.test(first.value))
    return `This compares with the text \`${first.value}\`, or with the value after it. Write \`=>\` between them.`;
  if (first?.kind === 'pair' && !second && /^.(not)?null. false$/i.test(`${textOf(first.key)} ${textOf(first.value)}`))
    return `Magento ignores the value of ${quoted(first.key)}, so \`false\` does not negate it. Use \`${textOf(first.key).includes('not') ? 'null' : 'notnull'}\`.`;
  const keys = items.flatMap((item) => (item.kind === 'pair' && item.key.kind === 'string' ? item.key.value : []));
  const [used, lost] = keys.filter((key) => CONDITIONS.includes(key));
  if (lost && !keys.includes('from') && !keys.includes('to'))
    return `Magento uses only \`${used}\`, the first condition of an array, and drops \`${lost}\`. Add one filter for each.`;
  return undefined;
}

/** `addFilter('id', $ids)`, without `in`. */
function listForEquality({ name, target, args }: NodeOf<'methodCall'>, model: Model): Slip | undefined {
  const [, at] = name === 'addFilter' && args.length === 2 ? args : [];
  if (!at || !model.types.is(target, CRITERIA_BUILDER)) return undefined;
  const types = evidentTypesOf(at, model) ?? model.types.of(at);
  const isList = types.length > 0 && types.every((type) => familyOf(type) === 'array');
  const message = `${quoted(at)} is a list, but the filter compares for equality, so the query fails with several values. Pass \`'in'\` as well.`;
  return isList && (at.kind !== 'array' || at.items.length > 1) && !mayReadOwnCriteria(target, model)
    ? { at, message }
    : undefined;
}

/** The module has a repository that takes criteria apart itself, and these do not visibly go to one of core. */
function mayReadOwnCriteria(builder: Node, model: Model): boolean {
  const routine = routineOf(builder);
  const goesToCore = routine
    .nodes('methodCall')
    .some(
      (call) =>
        call.name === 'getList' && model.types.methodsCalledBy(call).some(({ owner }) => isCore(owner.component)),
    );
  const module = model.moduleOf(routine.file);
  return (
    !goesToCore &&
    ['getFilterGroups', 'CustomFilterInterface'].some((word) =>
      model.words.some(word, (file) => model.moduleOf(file) === module),
    )
  );
}

function conditionNamedIn({ name, args: [, condition, type] }: NodeOf<'methodCall'>): Node | undefined {
  if (name === 'addFilter')
    return type?.kind === 'string' && !/^(and|or|string|public)$/.test(type.value) ? type : undefined;
  const [item, other] =
    /^add(Field|Attribute)ToFilter$/.test(name) && condition?.kind === 'array' ? condition.items : [];
  return item?.kind === 'pair' && !other ? item.key : undefined;
}

/** A select does not read a collection's `['gt' => 0]`, so `= ?` would test something else. */
function placeholderAdvice(column: string, value: Node | undefined): string {
  if (value?.kind !== 'array') return `Write \`${column} = ?\`.`;
  const [item] = value.items;
  if (item?.kind !== 'pair') return `Write \`${column} IN (?)\`.`;
  const comparison = item.key.kind === 'string' ? COMPARISONS.get(item.key.value) : undefined;
  return comparison
    ? `Write \`${column} ${comparison}\`, and pass the value without its array.`
    : 'Write the comparison in SQL, with `?` for the value.';
}

function faultyWhere(call: NodeOf<'methodCall'>, { types }: Model): Slip | undefined {
  const { name, target, args } = call;
  const isSelect = /^(or)?where$/i.test(name);
  const where = args[isSelect ? 0 : (WHERE_POSITIONS.get(name) ?? args.length)];
  const pair =
    where?.kind === 'array' && !isSelect
      ? where.items.find((item) => item.kind === 'pair' && isColumn(item.key))
      : undefined;
  const at = pair?.kind === 'pair' ? pair.key : where;
  if (at?.kind !== 'string' || !types.is(target, isSelect ? SELECT : DB_ADAPTER)) return undefined;
  const value = pair?.kind === 'pair' ? pair.value : args[1];
  if (isColumn(at) && (pair ?? (isSelect && args.length === 2)))
    return {
      at,
      message: `This condition has no \`?\`, so its value is dropped and it holds wherever the column is not 0. ${placeholderAdvice(at.value, value)}`,
      isHarmless: value !== undefined && asksForNonZero(at.value, textOf(value)),
    };
  const [joined, other] = isSelect && args[1] && /\bIN\s*\(\s*\?\s*\)/i.test(at.value) ? originsOf(args[1]) : [];
  if (joined?.kind === 'functionCall' && /^(implode|join)$/.test(joined.name) && !other)
    return {
      at,
      message: 'The joined list is quoted as one value, so at most its first item matches. Pass the array itself.',
    };
  // A number gets no quotes.
  const isNumber = (value: Node): boolean => types.of(value).some((type) => type === 'int' || type === 'float');
  if (isSelect && args[1] && /^[^'"?]*(['"])%?\?%?\1[^'"?]*$/.test(at.value) && !isNumber(args[1]))
    return {
      at,
      message:
        'The value gets quotes of its own, so inside these it breaks the SQL. Write a bare `?`, and put any `%` in the value.',
    };
  const isTyped = args[2] !== undefined && SQL_TYPE.test(textOf(args[2]));
  if (isSelect && !isTyped && new Set(args.slice(1).map(shapeOf)).size > 1 && at.value.split('?').length > 2)
    return {
      at,
      message:
        'Each `?` gets the first value, and the next argument is taken for its type. Use one `where()` for each value.',
    };
  return /(!=|<>|[^<>:]=)\s*NULL\b/i.test(at.value.replace(/'[^']*'|"[^"]*"/g, '?'))
    ? {
        at,
        message: 'In SQL nothing equals NULL, or differs from it, so no row matches. Write `IS NULL` or `IS NOT NULL`.',
      }
    : undefined;
}

function isColumn(node: Node): boolean {
  return node.kind === 'string' && /^[a-z][\w.]*$/.test(node.value);
}

/** `['id = ?', $id]`, with a comma for `=>`. */
function unboundPlaceholder({ name, target, args }: NodeOf<'methodCall'>, { types }: Model): Slip | undefined {
  const where = args[WHERE_POSITIONS.get(name) ?? args.length];
  const at =
    where?.kind === 'array'
      ? where.items.find((item) => item.kind === 'string' && /[\s(=]\?\)?$/.test(item.value))
      : undefined;
  const message =
    'Nothing is bound to this `?`, since a condition takes its value only as its key. Write `=>` between them.';
  return at && types.is(target, DB_ADAPTER) ? { at, message } : undefined;
}

/** A flag holds only 0 and 1. */
function asksForNonZero(column: string, value: string): boolean {
  const isFlagOn = /(^|\.)(is_\w+|active|enabled)$/.test(column) && /^(true|1|'1')$/.test(value);
  return isFlagOn || /^(\[|array\()\s*.(gt|neq).\s*=>\s*0\s*[\])]$/.test(value);
}
