import type { ProjectFile } from '../../facts/project-file';
import { enclosing } from '../../model/code/control';
import { isFormatCall, patternOf, piecesBuiltWith, wholeString } from '../../model/code/strings';
import type { Model } from '../../model/model';
import type { FindingInput, Processor, RuleDefinition } from '../../model/processor';
import type { Node } from '../../php/node';
import { hasSqlJoin, mayBeSql, type SqlStatement, sqlStatementOf } from '../../model/database/sql-grammar';
import { DB_ADAPTER } from '../../model/requests/costly-calls';

type Clause = SqlStatement | 'join';

const OWN_CONNECTION = /sqlite|new \\?(PDO|mysqli)\(|mysqli_connect/i;

const REPLACEMENTS: Record<Clause, string> = {
  select: '`$connection->select()`, a collection or a repository',
  insert: '`$connection->insert()`, `insertMultiple()` or `insertOnDuplicate()`',
  update: '`$connection->update()`',
  delete: '`$connection->delete()`',
  join: '`join()` or `joinLeft()` on a `Select`',
};

const IMPACTS: Record<Clause, string> = {
  select: 'Other modules cannot add a filter or a column to a query that is a string, as they can to a `Select`.',
  insert: 'The list of columns and the list of values have to be kept in step by hand, which the adapter does for you.',
  update: 'A condition that is pieced together wrongly changes rows that it was not meant to, and nothing undoes that.',
  delete: 'A condition that is pieced together wrongly removes rows that it was not meant to, and nothing undoes that.',
  join: 'A join in a string is invisible to code that inspects or extends the query, such as a grid filter.',
};

function rule(clause: Clause): RuleDefinition {
  const keyword = clause.toUpperCase();
  return {
    identifier: `magento.code.hard-written-sql-${clause}`,
    name: `Hand-written SQL ${keyword}`,
    level: 'note',
    message: `An SQL ${keyword} is written as a string instead of with the query builder.`,
    longDescription:
      'In hand-written SQL every name and value must be quoted by hand, and one that is forgotten is an SQL injection. ' +
      `A table name that is spelt out also misses the store's table prefix.\n\n${IMPACTS[clause]}`,
    howToFix: `Use ${REPLACEMENTS[clause]}, and pass values as bound parameters.`,
    concepts: ['query_builder', 'resource_model'],
    example: `Model/ResourceModel/${keyword[0]}${clause.slice(1)}Visits.php`,
  };
}

const processor: Processor = {
  identifier: 'hardWrittenSql',
  subject: 'database',
  perFile: true,
  fileType: ['php', 'phtml'],
  rules: (['select', 'insert', 'update', 'delete', 'join'] as const).map(rule),
  *process(files, { model }) {
    for (const file of files) {
      const literals = model
        .code(file)
        .nodes('string')
        .filter(({ value }) => mayBeSql(value));
      for (const expression of new Set(literals.map(wholeString))) {
        if (isMessage(expression) || isSetup(file, expression, model)) continue;
        if (!isInDatabaseLayer(expression, model) && !isForOtherConnection(file, expression, model))
          yield* check(file, expression);
      }
    }
  },
};

export default processor;

/** Adapters and builders are what turns other code's calls into SQL. */
function isInDatabaseLayer(expression: Node, { classes, types }: Model): boolean {
  const { lineage, interfaces } = classes.ancestry(types.ownerOf(expression) ?? '');
  return [...lineage, ...interfaces].some(({ name }) =>
    /^(Zend_Db_|Laminas\\Db\\|Magento\\Framework\\DB\\)/.test(name),
  );
}

/** Magento's query builder does not serve a connection that the code opens itself. */
function isForOtherConnection({ source }: ProjectFile, { parent }: Node, { types }: Model): boolean {
  return parent?.kind === 'methodCall' && OWN_CONNECTION.test(source.text) && !types.is(parent.target, DB_ADAPTER);
}

function* check(file: ProjectFile, expression: Node): Iterable<FindingInput> {
  const pieces = piecesBuiltWith(expression);
  const texts = pieces.slice(pieces.indexOf(expression)).map((piece) => patternOf(piece).text);
  const [own = ''] = texts;
  // A statement is reported where it starts, although `.=` may complete it.
  const statement =
    sqlStatementOf(own) ?? (/^\s*(select|insert|update|delete)\b/i.test(own) && sqlStatementOf(texts.join('')));
  for (const clause of [statement, hasSqlJoin(own) && ('join' as const)]) {
    if (!clause || (/update|delete/.test(clause) && isBeyondAdapter(texts.join(' ')))) continue;
    yield {
      rule: `magento.code.hard-written-sql-${clause}`,
      file,
      at: expression,
      message: `This \`${clause.toUpperCase()}\` is written by hand. Use ${REPLACEMENTS[clause]}.`,
      metadata: { statement: clause },
    };
  }
}

/** `update()` and `delete()` take one table and a condition: no order, limit or join, except in a subquery. */
function isBeyondAdapter(sql: string): boolean {
  return /\b(order\s+by|limit|join)\s/i.test(sql.replace(/\(\s*select\b[^()]*\)/gi, ''));
}

/** Text for people, or a pattern that is compared with SQL: it is never run. */
function isMessage(expression: Node): boolean {
  const { parent } = expression;
  if (isFormatCall(expression) && expression.kind === 'functionCall' && expression.name === '__') return true;
  if (parent?.kind === 'functionCall') return /^(preg_|str(i?pos|_contains|_starts_with))/.test(parent.name);
  if (parent?.kind === 'methodCall')
    return /^(debug|info|notice|warning|error|critical|log|writeln)$/.test(parent.name);
  return enclosing(expression, 'construct')?.name === 'throw';
}

function isSetup(file: ProjectFile, node: Node, model: Model): boolean {
  const owner = model.types.ownerOf(node);
  return owner ? model.kinds.isSetup(owner) : /(^|\/)Setup\//.test(file.path);
}
