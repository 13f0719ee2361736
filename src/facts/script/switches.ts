import type { Node, SwitchStatement } from 'estree';
import type { ScriptSlip } from './script-facts';
import { spanOf, type Syntax } from './syntax';

const MEANT_TO_FALL = /fall(s|ing)?[ -]?(through|thru)|no.?break|intentional/i;
/** After the last statement, a word of this is enough. */
const SPEAKS_OF_FALLING = /\b(break(s|ing)?|fall(s|ing)?)\b/i;

/** The cases that fall into the next, or repeat an earlier one. */
export function readCaseSlips(node: SwitchStatement, syntax: Syntax, text: string): ScriptSlip[] {
  return [...fallsThrough(node, syntax, text), ...repeatedCases(node, text)];
}

function fallsThrough({ cases }: SwitchStatement, { comments }: Syntax, text: string): ScriptSlip[] {
  return cases.flatMap((each, position): ScriptSlip | [] => {
    const next = cases[position + 1];
    // Counting down through numbers is an idiom.
    const isCount = each.test?.type === 'Literal' && typeof each.test.value === 'number';
    if (!next || each.consequent.length === 0 || isCount || each.consequent.some(leaves)) return [];
    const shared = cases.slice(position + 1).find(({ consequent }) => consequent.length > 0)?.consequent ?? [];
    const [work] = shared;
    const { start } = spanOf(next);
    const own = spanOf(each);
    const isMeant = comments
      .filter((comment) => comment.start > own.start && comment.end <= start)
      .some((it) => MEANT_TO_FALL.test(it.text) || (it.start >= own.end && SPEAKS_OF_FALLING.test(it.text)));
    if (!work || work.type === 'BreakStatement' || isMeant) return [];
    const label = next.test ? `case ${text.slice(...(next.test.range ?? [0, 0]))}` : 'default';
    const message = `The case before this one has no \`break\`, so it also runs the code of \`${label}\`. Add \`break\`, or a comment \`// falls through\`.`;
    const level = buildsOn(each.consequent, shared, text) ? 'note' : undefined;
    return { start, end: next.test ? spanOf(next.test).end : start + label.length, message, level };
  });
}

/** The next case only repeats what this one did, or this one is a prelude, of one step or of variables, that it does not undo. */
function buildsOn(own: readonly Node[], shared: readonly Node[], text: string): boolean {
  const textOf = (node: Node): string => text.slice(...(node.range ?? [0, 0])).replace(/[\s;]/g, '');
  const done = new Set(own.map(textOf));
  const added = shared.filter((each) => each.type !== 'BreakStatement' && !done.has(textOf(each)));
  const overwritten = new Set(added.flatMap((each) => variableSetBy(each) ?? []));
  const names = own.flatMap((each): Node[] => (each.type === 'BlockStatement' ? each.body : [each])).map(variableSetBy);
  const isPrelude = names.length === 1 || !names.includes(undefined);
  return added.length === 0 || (isPrelude && !names.some((name) => name && overwritten.has(name)));
}

function variableSetBy(statement: Node): string | undefined {
  const value = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  return value?.type === 'AssignmentExpression' && value.left.type === 'Identifier' ? value.left.name : undefined;
}

/** Whether control may never pass on from a statement. Open loops and inner switches get the benefit of the doubt. */
function leaves(statement: Node | null | undefined): boolean {
  switch (statement?.type) {
    case 'BlockStatement':
      return statement.body.some(leaves);
    case 'IfStatement':
      return leaves(statement.consequent) && leaves(statement.alternate);
    case 'TryStatement':
      return leaves(statement.block) || leaves(statement.finalizer);
    case 'ForStatement':
      return !statement.test;
    default:
      return /^(Break|Continue|Return|Throw|Switch|While)Statement$/.test(statement?.type ?? '');
  }
}

function repeatedCases({ cases }: SwitchStatement, text: string): ScriptSlip[] {
  const bodies = new Map<string, number>();
  let body = 0;
  return cases.flatMap(({ test, consequent }) => {
    const label = test?.type === 'Literal' ? `${typeof test.value} ${String(test.value)}` : undefined;
    const isTaken = label !== undefined && (bodies.get(label) ?? body) !== body;
    if (label !== undefined && !isTaken) bodies.set(label, body);
    if (consequent.length > 0) body++;
    if (!test || !isTaken) return [];
    const message = `An earlier case already takes \`${text.slice(...(test.range ?? [0, 0]))}\`, so it never gets here. Correct or remove one.`;
    return { ...spanOf(test), message };
  });
}
