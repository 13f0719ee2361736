import { type Node, type NodeOf, subtree } from '../../php/node';
import { alwaysExits, isUnreachable } from '../code/control';
import type { Routine } from '../code/routine';
import type { Model } from '../model';
import { quoted, shapeOf, type Slip } from './expressions';

const COMMENTED_TEST = /^\s*(\/\/|#)\s*(\}\s*else\s*)?if\s*\(.*\{\s*$/;

/** The exits of a routine that cut off work. */
export function earlyExitsIn(routine: Routine): Slip[] {
  return [...new Set([routine.body, ...routine.nodes('block')])].flatMap((block) => {
    const position = block.statements.findIndex((statement) => alwaysExits(statement));
    const [exit, ...rest] = position < 0 ? [] : block.statements.slice(position);
    const lost = rest.find(doesWork);
    return exit && lost && isUnreachable(lost) && !isUnreachable(exit) ? (slipAt(exit, block, routine) ?? []) : [];
  });
}

/** The `catch` blocks whose exceptions an earlier one takes. */
export function shadowedCatchesIn(routine: Routine, { classes }: Model): Slip[] {
  return routine.nodes('try').flatMap(({ catches }) =>
    catches.flatMap(({ types, body }, position) => {
      const earlier = catches.slice(0, position);
      const takerOf = ({ name }: NodeOf<'className'>): NodeOf<'catch'> | undefined =>
        earlier.find((each) => classes.is(name, ...each.types.map((type) => type.name)));
      const [at] = types;
      const taker = at && types.every(takerOf) ? takerOf(at) : undefined;
      if (!at || !taker) return [];
      const message = `The earlier \`catch\` of ${quoted(taker.types[0] ?? taker)} takes these exceptions too, so this one never runs. Put it first.`;
      return { at, message, isHarmless: shapeOf(taker.body) === shapeOf(body) };
    }),
  );
}

/** A `break` or a last `return` out of caution does none. */
function doesWork(statement: Node): boolean {
  if (statement.kind === 'return' || statement.kind === 'construct') return false;
  return subtree(statement).some(({ kind }) => kind === 'assign' || kind.endsWith('Call'));
}

/** Numbers other than 0 and 1 stand in for real ids or amounts, as when one tries something out. */
function returnsSample(exit: Node): boolean {
  const value = exit.kind === 'return' ? exit.value : undefined;
  const items = value?.kind === 'array' ? value.items : [value];
  return items.length > 0 && items.every((item) => item?.kind === 'number' && Number(item.value) > 1);
}

function slipAt(at: Node, block: NodeOf<'block'>, routine: Routine): Slip | undefined {
  const word = at.kind === 'construct' ? at.name : at.kind;
  // The rule on debug output reports `exit`.
  if (!/^(return|throw|break|continue)$/.test(word)) return undefined;
  const before = routine.file.source.slice({ start: Math.max(0, at.start - 300), end: at.start });
  const lineAbove = before.trimEnd().split('\n').at(-1) ?? '';
  // Nobody switches a branch off by throwing, or one statement by an exit before it.
  const isSwitch = block === routine.body || (word !== 'throw' && block.statements.length > 2);
  // An exit that opens a method or a branch, or that has a comment, switches the rest off on purpose.
  const isMeant =
    (block.statements[0] === at && isSwitch && !returnsSample(at)) || /^\s*(\/\/|#|\/?\*)/.test(lineAbove);
  return COMMENTED_TEST.test(lineAbove)
    ? {
        at,
        message: `The test around this \`${word}\` is commented out, so the code after it never runs. Restore the test, or remove that code.`,
      }
    : {
        at,
        isHarmless: isMeant,
        message: `The code after this \`${word}\` never runs. Move it before the \`${word}\`, or remove it.`,
      };
}
