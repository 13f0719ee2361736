import type { ProjectFile } from '../../facts/project-file';
import { enclosing, loopsAround } from '../../model/code/control';
import { definitionsOf } from '../../model/code/definitions';
import { isFreeText, isMachineValue, isTypedKey } from '../../model/code/flow/field-names';
import type { FlowPolicy } from '../../model/code/flow/trail';
import { patternOf, piecesBuiltWith, wholeString } from '../../model/code/strings';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { Node, NodeOf } from '../../php/node';
import {
  asShownByCallers,
  flowFinding,
  isScopeOfSettings,
  kindOfSink,
  oncePerEdit,
  type Repeatable,
} from './flow-findings';
import { calledName } from '../../model/code/call-arguments';
import { perCode, routineOf } from '../../model/code/routine';
import { mayBeSql, sqlStatementOf } from '../../model/database/sql-grammar';

const DATABASE = [
  'Magento\\Framework\\DB\\Adapter\\AdapterInterface',
  'Magento\\Framework\\DB\\Select',
  'Zend_Db_Select',
  'Zend_Db_Adapter_Abstract',
];
/** Method → the position of its argument that is SQL. */
const SQL_ARGUMENTS: [RegExp, number][] = [
  [/^(query|rawQuery|multiQuery|fetch(All|Row|One|Col|Pairs|Assoc)|(or)?(where|having)|quoteInto|getCheckSql)$/i, 0],
  [/^(delete|join(Inner|Left|Right|Full)?)$/, 1],
  [/^update$/, 2],
];
const QUOTING = /quote|escape|addslashes|^get\w*Table(Name)?$|^prepareSql|^_?get\w*(Sql|Condition)$/i;
const LOGGING = /^(log|debug|info|notice|warning|error|critical|error_log)$/;

/** Their callers hand them pieces of SQL. */
const SQL_BUILDERS = ['Adapter\\AdapterInterface', 'Helper\\AbstractHelper'].map(
  (name) => `Magento\\Framework\\DB\\${name}`,
);

const IN_QUOTES = sqlPolicy(true);
const OUTSIDE_QUOTES = sqlPolicy(false);

const processor: Processor = {
  identifier: 'magento.security.sql-injection',
  subject: 'security',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'SQL injection',
  level: 'warning',
  securitySeverity: 8.8,
  message: 'A value is spliced into SQL without being quoted or bound.',
  longDescription:
    'A quote in the value ends the string, and what follows runs as SQL. An attacker can then read or change any table, ' +
    "and an innocent name such as O'Brien breaks the query.\n\n" +
    'Request data is an error where it is read at most one call away. Other request data, stored text, free-text settings, and text that a public method puts between quotes are warnings. The last is a note where the method has callers, and none of them handles a request or an import.',
  howToFix: "Bind the value, as in `where('sku = ?', $sku)`, pass it through `quote()`, or cast it if it is a number.",
  concepts: ['query_builder'],
  example: 'Model/ResourceModel/Search.php',
  *process(files, { model }) {
    for (const file of files) {
      const found: Repeatable[] = [];
      for (const [value, isInQuotes] of splicedValues(file, model)) {
        const source = model.flow.sourceOf(value, isInQuotes ? IN_QUOTES : OUTSIDE_QUOTES);
        if (!source || (source.kind !== 'request' && model.classes.is(model.types.ownerOf(value), ...SQL_BUILDERS)))
          continue;
        if (isScopeOfSettings(source, model)) continue;
        const finding = flowFinding(value, source, 'is spliced into SQL. Bind it with `?`, or use `quote()`.');
        const shown = asShownByCallers(finding, value, source, isInQuotes ? IN_QUOTES : OUTSIDE_QUOTES, model);
        found.push({
          finding: shown,
          source,
          sink: kindOfSink('sql', value, model),
          edit: `${wholeString(value).start}`,
        });
      }
      yield* oncePerEdit(found);
    }
  },
};

export default processor;

function sqlPolicy(isInQuotes: boolean): FlowPolicy {
  return {
    accepts(source) {
      if (source.kind === 'request' || source.kind === 'setting') return source.kind === 'request' || isInQuotes;
      // Outside quotes a value is a number, a name or a piece of SQL, or the query would never have worked.
      if (!isInQuotes || source.field === '') return false;
      // Of an object whose class is not known, only the field's name can show that it is text.
      return (
        isFreeText({ ...source, presumed: false }) || (source.presumed ? isTypedKey(source) : !isMachineValue(source))
      );
    },
    ignoresOtherObjects: true,
    sanitises: (node) => QUOTING.test(calledName(node)),
  };
}

/** Each value in the file's SQL, and whether it stands between quotes. */
function splicedValues(file: ProjectFile, model: Model): Map<Node, boolean> {
  const code = model.code(file);
  const statements = code
    .nodes('string')
    .filter(({ value }) => mayBeSql(value) && !queriesWebService(file))
    .map(wholeString)
    .filter((expression) => sqlStatementOf(patternOf(expression).text) && !isNeverUsed(expression));
  const passed = code.nodes('methodCall').flatMap((call) => sqlArgumentOf(call, model));
  const expressions = code
    .nodes('new')
    .flatMap(({ target, args }) =>
      target.kind === 'className' && /^Zend_Db_Expr$|\\Sql\\(ColumnValue)?Expression$/.test(target.name)
        ? args.slice(0, 1)
        : [],
    );

  const values = new Map<Node, boolean>();
  const pending = new Set([...statements.flatMap(piecesBuiltWith), ...passed, ...expressions]);
  for (const sql of pending) {
    const { text, values: spliced } = patternOf(sql);
    for (const { node, offset } of spliced) {
      const isInQuotes = endsInQuotes(text.slice(0, offset));
      const fragments = isInQuotes ? [] : fragmentsIn(node);
      if (fragments.length === 0) values.set(node, isInQuotes);
      for (const fragment of fragments) pending.add(fragment);
    }
  }
  return values;
}

/** The statement is put in a variable that is at most logged afterwards. */
function isNeverUsed({ parent: write }: Node): boolean {
  if (write?.kind !== 'assign' || write.target.kind !== 'variable' || write.parent?.kind !== 'block') return false;
  const { name } = write.target;
  const routine = routineOf(write);
  // The variable may be shared with a caller, an included file or the code around a closure.
  if (!routine.method || routine.method.parameters.some((each) => each.name === name) || enclosing(write, 'closure'))
    return false;
  const from = loopsAround(write).at(-1)?.start ?? write.end;
  return routine.variables(name).every((use) => {
    const { parent } = wholeString(use);
    const isWritten = parent?.kind === 'assign' && parent.target === use;
    return use.start < from || isWritten || LOGGING.test(calledName(parent));
  });
}

/** Some services take queries that look like SQL, and have no binding. A file shows one by its client or its language. */
const queriesWebService = perCode(
  ({ source }: ProjectFile): boolean =>
    /urlencode|curl|(so|zo|co|ga|suite)ql|Soap|Http_?\\?Client/i.test(source.text) &&
    !/connection|getSelect|Zend_Db|PDO|mysqli|>fetch/i.test(source.text),
);

function sqlArgumentOf({ name, target, args }: NodeOf<'methodCall'>, model: Model): Node[] {
  const position = SQL_ARGUMENTS.find(([names]) => names.test(name))?.[1];
  const argument = position === undefined ? undefined : args[position];
  if (!argument || argument.kind === 'string') return [];
  const isDatabase =
    model.types.is(target, ...DATABASE) || (name === 'join' && model.types.is(target, CORE.dbCollection));
  return isDatabase || /^get(Select|Connection)$/.test(calledName(target)) ? [argument] : [];
}

/** The pieces of SQL that a variable, a list of conditions or a choice holds, so that the finding lands on the value. */
function fragmentsIn(node: Node): Node[] {
  if (node.kind === 'ternary') return [node.then ?? node.condition, node.else];
  // In `['sku = ?' => $sku]` the value is bound.
  if (node.kind === 'array') return node.items.map((item) => (item.kind === 'pair' ? item.key : item));
  const isConditionList = (glue: Node | undefined): boolean =>
    glue?.kind === 'string' && /\b(and|or)\b/i.test(glue.value);
  if (node.kind === 'functionCall' && /^(implode|join)$/.test(node.name) && isConditionList(node.args[0]))
    return node.args.slice(1);
  if (node.kind !== 'variable') return [];
  const written = definitionsOf(node).flatMap((definition) => {
    if (definition.kind !== 'assigned' && definition.kind !== 'extended') return [];
    const element = definition.at.parent;
    return element?.kind === 'index' && element.key ? element.key : definition.value;
  });
  const isSql = (value: Node): boolean => value.kind === 'array' || /[\s=(]/.test(patternOf(value).text);
  return written.some(isSql) ? written : [];
}

function endsInQuotes(sql: string): boolean {
  return /['"]/.test(sql.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g, ''));
}
