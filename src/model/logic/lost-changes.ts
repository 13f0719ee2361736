import type { ProjectFile } from '../../facts/project-file';
import { contains, isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { enclosing, loopsAround, returnsOf } from '../code/control';
import { originsOf, writeAt } from '../code/definitions';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { isLogical, quoted, shapeOf, type Slip, textOf } from './expressions';

const IN_PLACE = /^([ak]?r?sort|u[ak]?sort|nat(case)?sort|shuffle|array_(push|unshift|walk))$/;
const NEEDS_ANSWER = /^(array_(map|filter|reduce)|u[ak]?sort|preg_replace_callback)$/;
const GIVES_TEXT = /^(__|escape\w+|get\w*(Html|Url|Name|Title|Label|Id|Class|Text|Json)|toHtml|format\w+)$/;
const RESULT_FACTORIES = ['ResultFactory', 'Result\\RedirectFactory'].map(
  (name) => `Magento\\Framework\\Controller\\${name}`,
);
const CLEANS = /^((str_i?|preg_)replace|[lr]?trim|strto(lower|upper)|strip_tags|ucfirst|ucwords)$/;
const GETTER = /^(get|is|has|can)[A-Z]/;
const GIVES_ROWS = /^(fetchAll|fetchAssoc|json_decode|toArray|toOptionArray|getAllOptions)$/;

/** The changes in a file that are made to a copy, overwritten at once, or never printed. */
export function lostChangesIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  return [
    ...code
      .nodes('assign')
      .map((node) => resultOfSorting(node) ?? signForSum(node) ?? overwrittenText(node) ?? lostStep(node)),
    ...code
      .nodes('closure')
      .flatMap((node) => [silentCallback(node), ...node.uses.map((use) => changedCopy(use, node))]),
    ...code.routines.map(unreturnedResult),
    ...code.nodes('foreach').map(changedRow),
    ...code.nodes('methodCall').map((call) => changedImmutable(call, model) ?? unsentRedirect(call, model)),
    ...(file.kind === 'phtml'
      ? [...code.nodes('methodCall'), ...code.nodes('functionCall'), ...code.nodes('ternary')]
      : []
    ).map((node) => unprinted(node, file, model)),
  ].flatMap((slip) => slip ?? []);
}

function resultOfSorting(at: NodeOf<'assign'>): Slip | undefined {
  const { target, value } = at;
  const [list] = value.kind === 'functionCall' && IN_PLACE.test(value.name) ? value.args : [];
  if (!list || shapeOf(list) !== shapeOf(target)) return undefined;
  return {
    at,
    message: `\`${calledName(value)}()\` changes the array in place and does not return it, so ${quoted(target)} is lost. Remove the assignment.`,
  };
}

function signForSum(at: NodeOf<'assign'>): Slip | undefined {
  const { operator, target, value } = at;
  if (operator !== '=' || value.kind !== 'unary' || !/^[+-]$/.test(value.operator)) return undefined;
  const isSlip = /^\s+=[+-]\s/.test(textOf(at).slice(target.end - at.start));
  return isSlip
    ? { at, message: `\`=${value.operator}\` replaces ${quoted(target)}. Write \`${value.operator}=\`.` }
    : undefined;
}

/** `=` in a run of `.=`. */
function overwrittenText(at: NodeOf<'assign'>): Slip | undefined {
  const { operator, target, value, parent } = at;
  if (
    operator !== '=' ||
    target.kind !== 'variable' ||
    parent?.kind !== 'block' ||
    !/^(string|concat)$/.test(value.kind)
  )
    return undefined;
  const position = parent.statements.indexOf(at);
  const appends = (node: Node | undefined): boolean =>
    node?.kind === 'assign' && node.operator === '.=' && isVariable(node.target, target.name);
  const isLost = appends(parent.statements[position - 1]) && appends(parent.statements[position + 1]);
  if (!isLost || textOf(value).length <= 2 || subtree(value).some((node) => isVariable(node, target.name)))
    return undefined;
  return { at, message: `This replaces the text that \`$${target.name}\` has just been given. Write \`.=\`.` };
}

/** `$b = trim($a); $b = strtolower($a);`: the second step starts from the original again. */
function lostStep(at: NodeOf<'assign'>): Slip | undefined {
  const subjectOf = (node: Node | undefined): Node | undefined =>
    node?.kind === 'assign' &&
    node.operator === '=' &&
    node.value.kind === 'functionCall' &&
    CLEANS.test(node.value.name)
      ? node.value.args[node.value.name.endsWith('replace') ? 2 : 0]
      : undefined;
  const { target, value, parent } = at;
  const subject = subjectOf(at);
  if (subject?.kind !== 'variable' || target.kind !== 'variable' || parent?.kind !== 'block') return undefined;
  const before = parent.statements[parent.statements.indexOf(at) - 1];
  const isRestart =
    before?.kind === 'assign' &&
    isVariable(before.target, target.name) &&
    isVariable(subjectOf(before), subject.name) &&
    shapeOf(before) !== shapeOf(at) &&
    !subtree(value).some((node) => isVariable(node, target.name));
  const message = `This starts from \`$${subject.name}\` again, so the result of the line before is lost. Did you mean \`$${target.name}\`?`;
  return isRestart ? { at: subject, message, isHarmless: true } : undefined;
}

function silentCallback(closure: NodeOf<'closure'>): Slip | undefined {
  const { parent: at, body } = closure;
  if (at?.kind !== 'functionCall' || !NEEDS_ANSWER.test(at.name)) return undefined;
  const isStatement = (node: Node): boolean =>
    isLogical(node.parent) ? node.parent.right === node && isStatement(node.parent) : node.parent?.kind === 'block';
  const isLoop = at.name.startsWith('array_') && (isStatement(at) || closure.uses.some(({ kind }) => kind === 'unary'));
  const yields = subtree(body).some((node) => node.kind === 'construct' && node.name === 'yield');
  if (isLoop || yields || returnsOf(body, routineOf(at).nodes('return')).some(({ value }) => value)) return undefined;
  return {
    at,
    message: `The function given to \`${at.name}()\` returns nothing, so each of its results is null. Return the value.`,
  };
}

/** `use ($total)` without `&`, where the closure only adds to it. */
function changedCopy(at: Node, closure: NodeOf<'closure'>): Slip | undefined {
  if (at.kind !== 'variable' || closure.arrow) return undefined;
  const all = routineOf(at).variables(at.name);
  const inside = all.filter((use) => contains(closure.body, use));
  const isPlain = originsOf(at).every(({ kind }) => /^(array|number|string|constant)$/.test(kind));
  if (inside.length === 0 || !inside.every(writeAt) || !isPlain || !all.some(({ start }) => start > closure.end))
    return undefined;
  return {
    at,
    message: `The function changes its own copy of \`$${at.name}\`, so the change is lost. Write \`&$${at.name}\`.`,
  };
}

/** `foreach ($rows as $row) $row['a'] = …`, where nothing reads the row afterwards. */
function changedRow(loop: NodeOf<'foreach'>): Slip | undefined {
  const { value, source } = loop;
  if (value.kind !== 'variable') return undefined;
  const uses = routineOf(loop)
    .variables(value.name)
    .filter(({ start }) => start > value.start);
  const first = uses.find((use) => contains(loop.body, use) && use.parent?.kind === 'index' && writeAt(use));
  const write = first && enclosing(first, 'assign');
  if (!write || uses.some((use) => use.start > write.end && !writeAt(use))) return undefined;
  // An object, such as a model, takes the change.
  const isArray = (origin: Node): boolean => origin.kind === 'index' || GIVES_ROWS.test(calledName(origin));
  if (uses.some(({ parent }) => parent?.kind === 'methodCall') || !originsOf(source).every(isArray)) return undefined;
  return {
    at: write.target,
    message: `\`$${value.name}\` is a copy of the row, so this change is lost. Loop with \`&$${value.name}\`, or write to the array.`,
  };
}

/** A getter that ends by calling another, and drops what that gives. */
function unreturnedResult(routine: Routine): Slip | undefined {
  const { method, body } = routine;
  if (!method || !GETTER.test(method.name) || method.returns) return undefined;
  const endsOf = (node: Node | undefined): Node[] => {
    if (node?.kind === 'block') return endsOf(node.statements.at(-1));
    if (node?.kind === 'try') return endsOf(node.body);
    return node?.kind === 'if' ? [...endsOf(node.then), ...endsOf(node.else)] : node ? [node] : [];
  };
  // A getter of the class itself may fill a property or print, and any may fill its argument.
  const at = endsOf(body).find(
    (end) =>
      end.kind === 'methodCall' &&
      GETTER.test(end.name) &&
      !isVariable(end.target, 'this') &&
      (end.args.length === 0 || routine.nodes('return').some(({ value }) => value)),
  );
  return (
    at && {
      at,
      message: `The result of \`${calledName(at)}()\` is dropped, so \`${method.name}()\` gives null here. Return it.`,
    }
  );
}

function changedImmutable(at: NodeOf<'methodCall'>, { types }: Model): Slip | undefined {
  if (at.parent?.kind !== 'block' || !/^(modify|add|sub|set(Time(zone|stamp)?|Date)|with[A-Z]\w+)$/.test(at.name))
    return undefined;
  const isImmutable = (name: string): boolean =>
    name === 'DateTimeImmutable' || name.startsWith('Psr\\Http\\Message\\');
  const receivers = types.classesOf(at.target);
  const message = `\`${at.name}()\` returns a changed copy and leaves the object as it was. Assign its result.`;
  return receivers.length > 0 && receivers.every(isImmutable) ? { at, message } : undefined;
}

function unsentRedirect(at: NodeOf<'methodCall'>, { types }: Model): Slip | undefined {
  if (at.parent?.kind !== 'block' || !/^set(Path|Url|Referer(OrBase)?Url)$/.test(at.name)) return undefined;
  const { target } = at;
  const [made, other] = originsOf(target);
  if (other || made?.kind !== 'methodCall' || made.name !== 'create') return undefined;
  if (!types.is(made.target, ...RESULT_FACTORIES) && !/resultRedirectFactory$/.test(textOf(made.target)))
    return undefined;
  const isUsed = (use: Node): boolean =>
    !writeAt(use) &&
    (use.parent?.kind !== 'methodCall' || use.parent.parent?.kind !== 'block' || use.parent.target !== use);
  if (target.kind === 'variable' && routineOf(at).variables(target.name).some(isUsed)) return undefined;
  return {
    at,
    message: 'This redirect is built but not returned, so the browser is not sent there. Return it from the action.',
    // A return would end the loop, so the action answers in another way.
    isHarmless: loopsAround(at).length > 0,
  };
}

/** `<?php $block->getTitle() ?>`. */
function unprinted(at: Node, { source }: ProjectFile, model: Model): Slip | undefined {
  if (at.parent?.kind !== 'block') return undefined;
  const isText =
    at.kind === 'ternary' ? at.then?.kind === 'string' && at.else.kind === 'string' : GIVES_TEXT.test(calledName(at));
  const before = source.slice({ start: Math.max(0, at.start - 60), end: at.start });
  const isAlone =
    /<\?php\s+(\/\*[^*]*\*\/\s*)?\(*$/.test(before) &&
    /^[\s;)]*\?>/.test(source.slice({ start: at.end, end: at.end + 20 }));
  if (!isText || !isAlone) return undefined;
  const isInComment = source.text.lastIndexOf('<!--', at.start) > source.text.lastIndexOf('-->', at.start);
  if (isInComment) return undefined;
  // In an attribute, a text or a script, the gap shows. On a line of its own, a method may be called for its effects.
  const isOwnLine = /(^|\n)\s*<\?php[^<>]*$/.test(before) && !/^(__|escape)/.test(calledName(at));
  const acts = (routine: Routine): boolean =>
    routine.nodes('construct').some(({ name }) => name === 'echo') ||
    (isOwnLine && routine.nodes('methodCall').some(({ parent }) => parent?.kind === 'block'));
  if (at.kind === 'methodCall' && model.calls.targetsOf(at).some(acts)) return undefined;
  const message = `${quoted(at)} is worked out but not printed. Open the tag with \`<?=\`.`;
  return { at, message, isHarmless: isOwnLine && at.kind === 'methodCall' };
}
