import type { GraphQLError } from 'graphql/error/GraphQLError';
import type { TypeDefinitionNode } from 'graphql/language/ast';
import { parse } from 'graphql/language/parser';
import { memoizeWeakly } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';

export const SCHEMA_PATH = 'etc/schema.graphqls';

export interface SchemaType {
  /** Its offsets count from `offset`. */
  node: TypeDefinitionNode;
  offset: number;
  interfaces: ({ name: string } & Span)[];
}

export interface SchemaFile {
  types: SchemaType[];
  syntaxErrors: ({ message: string } & Span)[];
  /** The definitions that Magento never sees. */
  dropped: ({ name: string; reason: 'repeated' | 'unmatched' } & Span)[];
}

const HEAD = /(?:type|interface|union|enum|input|scalar)\s+([_a-z]\w+)\s/gi;
const HEAD_OF_LINE = /^[ \t]*(?:extend[ \t]+)?(?:type|interface|union|enum|input|scalar)[ \t]+(\w+)/dgm;
const IMPLEMENTS = /\simplements\s+[_a-z]\w+(?:(?:,\s*|\s*&\s*)[_a-z]\w+)*/gi;

/**
 * Magento does not parse the file. It cuts out each stretch from a keyword and a name to the next closing brace,
 * whether in a comment or a string or not, and parses those.
 */
export const readSchemaFile = memoizeWeakly((file: ProjectFile): SchemaFile => {
  const { text } = file.source;
  const schema: SchemaFile = { types: [], syntaxErrors: [], dropped: [] };
  const pieces = piecesOf(text);
  const lastOfName = new Map(pieces.map((piece) => [piece.name, piece]));
  let read = 0;
  for (const piece of [...pieces, undefined]) {
    for (const match of text.slice(read, piece?.start).matchAll(HEAD_OF_LINE)) {
      const [start = 0, end = 0] = match.indices?.[1] ?? [];
      schema.dropped.push({ name: match[1] ?? '', reason: 'unmatched', start: read + start, end: read + end });
    }
    if (!piece) break;
    read = piece.end;
    if (lastOfName.get(piece.name) === piece) parsePiece(text.slice(piece.start, piece.end), piece.start, schema);
    else schema.dropped.push({ name: piece.name, reason: 'repeated', ...piece.nameAt });
  }
  return schema;
});

function piecesOf(text: string): ({ name: string; nameAt: Span } & Span)[] {
  const pieces: ({ name: string; nameAt: Span } & Span)[] = [];
  const head = new RegExp(HEAD);
  for (let match = head.exec(text); match; match = head.exec(text)) {
    const name = match[1] ?? '';
    const nameEnd = head.lastIndex - 1;
    const close = text.indexOf('}', nameEnd);
    if (close < 0) break;
    head.lastIndex = close + 1;
    if (text.slice(nameEnd, close).includes('{'))
      pieces.push({ name, nameAt: { start: nameEnd - name.length, end: nameEnd }, start: match.index, end: close + 1 });
  }
  return pieces;
}

function parsePiece(piece: string, offset: number, schema: SchemaFile): void {
  const clauses = [...piece.matchAll(IMPLEMENTS)];
  // Magento turns `implements` into a directive with quoted names, and fills an empty body. This keeps the offsets.
  const source = piece
    .replace(IMPLEMENTS, (clause) => ' @i(a:"b")'.padEnd(clause.length))
    .replace(/\{\s*\}$/, (body) => ' '.repeat(body.length));
  try {
    for (const node of parse(source).definitions) {
      if (!('name' in node) || !node.kind.endsWith('TypeDefinition')) continue;
      const directives = 'directives' in node ? (node.directives ?? []) : [];
      const interfaces = clauses
        .filter(({ index }) => directives.some(({ loc }) => loc?.start === index + 1))
        .flatMap(({ 0: clause, index }) =>
          [...clause.matchAll(/\w+/g)].slice(1).map(({ 0: name, index: inner }) => {
            const start = offset + index + inner;
            return { name, start, end: start + name.length };
          }),
        );
      schema.types.push({ node: node as TypeDefinitionNode, offset, interfaces });
    }
  } catch (error) {
    const { message, positions } = error as GraphQLError;
    const position = Math.min(positions?.[0] ?? 0, piece.length - 1);
    const isRewritten = clauses.some(({ 0: clause, index }) => index <= position && position < index + clause.length);
    schema.syntaxErrors.push({
      message: isRewritten ? 'Magento rewrites the word "implements" here too.' : message.replace('Syntax Error: ', ''),
      start: offset + position,
      end: offset + position + 1,
    });
  }
}
