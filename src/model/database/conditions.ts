import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import type { Slip } from '../logic/expressions';
import type { Model } from '../model';
import { DB_ADAPTER } from '../requests/costly-calls';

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
const WHERE_POSITIONS = new Map([
  ['delete', 1],
  ['update', 2],
]);

/** The conditions in a file that the database adapter turns into other SQL than they mean. */
export function brokenConditionsIn(file: ProjectFile, model: Model): Slip[] {
  return model
    .code(file)
    .nodes('methodCall')
    .flatMap((call) => unknownCondition(call, model) ?? unboundPlaceholder(call, model) ?? []);
}

function unknownCondition(call: NodeOf<'methodCall'>, { types }: Model): Slip | undefined {
  const at = conditionNamedIn(call);
  if (at?.kind !== 'string' || CONDITIONS.includes(at.value)) return undefined;
  const meant = SYNONYMS.get(at.value.toLowerCase().replace(/[ _]/g, ''));
  const isQuery = types.is(call.target, CORE.dbCollection, CRITERIA_BUILDER);
  // With a key that it does not know, the adapter compares for equality, which may be what is meant.
  const hint = meant
    ? ` Write \`${meant}\`.`
    : /^(=|eq)/i.test(at.value)
      ? ''
      : didYouMean(
          at.value,
          CONDITIONS.filter((each) => each.length > 3),
        );
  const message = `Magento has no condition \`${at.value}\`, and compares for equality instead.${hint}`;
  return hint && isQuery ? { at, message } : undefined;
}

function conditionNamedIn({ name, args: [, condition, type] }: NodeOf<'methodCall'>): Node | undefined {
  if (name === 'addFilter')
    return type?.kind === 'string' && !/^(and|or|string|public)$/.test(type.value) ? type : undefined;
  const [item, other] =
    /^add(Field|Attribute)ToFilter$/.test(name) && condition?.kind === 'array' ? condition.items : [];
  return item?.kind === 'pair' && !other ? item.key : undefined;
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
