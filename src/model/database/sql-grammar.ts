import { HOLE } from '../code/strings';

export type SqlStatement = 'select' | 'insert' | 'update' | 'delete';

/** A table or column: plain, quoted, qualified, computed, or a `sprintf` field. */
const NAME = `(?:[\\w$.${HOLE}]|\`[^\`]*\`|%(?:\\d+\\$)?s|\\{\\{?\\w+\\}\\}?)+`;
const ALIAS = `(?:\\s+(?:as\\s+)?${NAME})??`;
const JOIN = '(?:(?:inner|cross|natural|left|right|outer)\\s+)*(?:straight_)?join\\b';
const AFTER_TABLE = `\\s*(?:$|[;,)${HOLE}]|\\b(?:${JOIN}|(?:where|(?:group|order)\\s+by|having|limit|union|using|for\\s+update|(?:use|force)\\s+index)\\b))`;
const TABLE = `(?:\\(|${NAME}${ALIAS}${AFTER_TABLE})`;
const START = `^[\\s(]*`;

const grammar = (source: string): RegExp => new RegExp(source, 'is');

const STATEMENTS: [SqlStatement, RegExp][] = [
  [
    'insert',
    grammar(
      `${START}(?:insert|replace)\\s+(?:(?:ignore|low_priority|delayed)\\s+)*into\\s+${NAME}\\s*(?:[(${HOLE}]|%s|\\b(?:values?|select|set)\\b)`,
    ),
  ],
  [
    'update',
    grammar(
      `${START}update\\s+(?:ignore\\s+)?${NAME}${ALIAS}(?:(?:\\s*,|\\s+${JOIN}).+?)?\\s+set\\s+(?:${NAME}\\s*=|${HOLE}|%s)`,
    ),
  ],
  ['delete', grammar(`${START}delete\\s+(?:${NAME}(?:\\s*,\\s*${NAME})*\\s+)?from\\s+${TABLE}`)],
  ['select', grammar(`(?:^|\\(|\\bunion(?:\\s+all)?\\s)\\s*select\\s.+?\\sfrom\\s+${TABLE}`)],
];
const DEFINITION =
  /^\s*((ALTER|CREATE|DROP|RENAME|OPTIMIZE|LOCK)\s+(TABLES?|TRIGGER|(UNIQUE\s+)?INDEX)|TRUNCATE|DESCRIBE|SHOW\s+(COLUMNS|INDEX|KEYS))\s/;
const JOIN_CLAUSE = grammar(
  `\\b${JOIN}\\s+(?:${NAME}|\\(.+?\\))${ALIAS}\\s+(?:on\\s*\\(*\\s*${NAME}\\s*[=<>]|using\\s*\\()`,
);

/** "Select a store from the list" parses as SQL. A query shows capital keywords, or marks that a sentence lacks. */
const CAPITAL_KEYWORDS = /\b(SELECT|INSERT|REPLACE|UPDATE|DELETE)\s.*\b(FROM|INTO|SET)\b/s;
const SQL_MARKS = /[*=`]|[a-z]_[a-z]|\w\(|\bvalues\s*\(/i;
const SENTENCE = /\b(the|your|this|please)\s+[a-z]|[a-z][.!?]$|<\/\w+>/i;

export function mayBeSql(text: string): boolean {
  return /\b(select|insert|replace|update|delete|join)(\s|$)/i.test(text);
}

/** The statement that a text is, or the subquery that it holds. */
export function sqlStatementOf(text: string): SqlStatement | undefined {
  const code = withoutLiterals(text);
  if (SENTENCE.test(code) || !(CAPITAL_KEYWORDS.test(code) || SQL_MARKS.test(code))) return undefined;
  return STATEMENTS.find(([, form]) => form.test(code))?.[0];
}

/** A statement that defines, empties or describes a table. Only capitals tell it from a sentence. */
export function isSqlDefinition(text: string): boolean {
  return DEFINITION.test(text);
}

/** More follows a semicolon outside quotes and comments. */
export function hasSeveralStatements(text: string): boolean {
  const code = withoutLiterals(text.replace(/\\['"]/g, '')).replaceAll("''", '');
  return /^[^'"]*;\s*[a-z]/i.test(code);
}

export function hasSqlJoin(text: string): boolean {
  return JOIN_CLAUSE.test(withoutLiterals(text));
}

function withoutLiterals(text: string): string {
  return text.replace(/'[^']*'|"[^"]*"/g, "''").replace(/\/\*.*?\*\/|^\s*(--|#) .*?$/gms, ' ');
}
