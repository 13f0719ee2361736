import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { contains, isVariable, type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';
import { readsScope } from '../classes/method-shape';
import { enclosing, guardsOf } from '../code/control';
import { writeAt } from '../code/definitions';
import { perCode, type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { onlyTargetOf } from './evident-types';
import { isComparison, isRepeatable, quoted, shapeOf, type Slip, textOf } from './expressions';

/** Functions that change nothing, and that nobody calls just to see whether they fail. */
const PURE =
  /^([lr]?trim|(mb_)?(strtolower|strtoupper|substr)|ucfirst|lcfirst|ucwords|v?sprintf|str_(pad|repeat)|substr_replace|strtr|strip_tags|(add|strip)slashes|nl2br|html(specialchars|entities)|(raw)?url(en|de)code|implode|explode|number_format|round|floor|ceil|abs|(int|float|str)val|array_(merge(_recursive)?|replace(_recursive)?|unique|values|keys|reverse|slice|diff(_key)?|intersect(_key)?|flip|combine|column))$/;
/** Their next argument is written. */
const REPLACES = /^(str_i?replace|preg_replace)$/;

/** The values of a file that are worked out and then lost. */
export function discardedValuesIn(file: ProjectFile, model: Model): Slip[] {
  const statements = model
    .code(file)
    // The defaults and constants of a class are values, not statements.
    .routines.filter(({ method, owner }) => method ?? !owner)
    .flatMap((routine) => [routine.body, ...routine.nodes('block')])
    .flatMap((block) => block.statements);
  return [
    ...statements.flatMap((statement) => discardedBy(statement, model) ?? []),
    ...model.code(file).nodes('switch').flatMap(overwrittenCases),
  ];
}

function discardedBy(at: Node, model: Model): Slip | undefined {
  switch (at.kind) {
    case 'new':
      return model.nativeTypes.is(at, 'Throwable')
        ? { at, message: 'This exception is made but not thrown, so the code carries on. Put `throw` before it.' }
        : undefined;
    case 'functionCall':
      return PURE.test(at.name) || (REPLACES.test(at.name) && at.args.length === 3)
        ? {
            at,
            message: `\`${at.name}()\` changes none of its arguments, and its result is not used. Assign, return or print it.`,
          }
        : undefined;
    case 'binary':
      return isComparison(at)
        ? { at, message: `The result of \`${at.operator}\` is not used. Write \`=\` to assign, or return the result.` }
        : undefined;
    case 'methodCall':
    case 'staticCall': {
      const routine = onlyTargetOf(at, model);
      const message = `\`${at.name}()\` only works out a value, and its result is not used. Assign or return it.`;
      return routine && isPure(routine) ? { at, message } : undefined;
    }
    case 'if':
      return emptyGuard(at);
    case 'assign':
      return selfAssignment(at) ?? lostValue(at) ?? strayElement(at);
    default:
      return undefined;
  }
}

function isPure(routine: Routine): boolean {
  const changesNothing = (node: Node): boolean => {
    if (node.kind === 'functionCall')
      return PURE.test(node.name) || /^(is_\w+|count|strlen|in_array|preg_replace|str_replace)$/.test(node.name);
    if (node.kind === 'assign') return node.target.kind === 'variable';
    if (node.kind === 'construct') return node.name === 'isset' || node.name === 'empty';
    return node.kind === 'unary'
      ? !/^(\+\+|--|&)$/.test(node.operator)
      : !/Call$|^(new|invoke|other|html)$/.test(node.kind);
  };
  const { parameters = [] } = routine.method ?? {};
  // A hook that returns its argument or a constant is there to be overridden.
  const computes = routine
    .nodes('return')
    .some(({ value }) => value && !/^(variable|constant|property|array)$/.test(value.kind));
  return (
    computes &&
    parameters.length > 0 &&
    !parameters.some(({ byReference }) => byReference) &&
    subtree(routine.body).every(changesNothing)
  );
}

/** A case without `break`, whose last assignment the next case begins by replacing. */
function overwrittenCases({ cases }: NodeOf<'switch'>): Slip[] {
  const bodies = cases.flatMap(({ body }) =>
    body.kind === 'block' && body.statements.length > 0 ? [body.statements] : [],
  );
  return bodies.flatMap((statements, position) => {
    const [at, next] = [statements.at(-1), bodies[position + 1]?.[0]];
    if (at?.kind !== 'assign' || next?.kind !== 'assign' || next.operator !== '=') return [];
    const shape = shapeOf(at.target);
    if (isAppend(at) || shapeOf(next.target) !== shape || shapeOf(next.value).includes(shape)) return [];
    // A method may read the property before it is replaced.
    if (shape.includes('property') && subtree(next.value).some(({ kind }) => kind === 'methodCall')) return [];
    const message = `This case has no \`break\`, so the next one overwrites ${quoted(at.target)}. Add \`break\`.`;
    return { at, message, isHarmless: shapeOf(at.value) === shapeOf(next.value) };
  });
}

/** A guard whose way out is commented out, or that a stray `;` ends. */
function emptyGuard(at: NodeOf<'if'>): Slip | undefined {
  if (at.then.statements.length > 0 || at.else) return undefined;
  const rest = routineOf(at).file.source.slice({ start: at.condition.end, end: at.end });
  // A declaration is no statement.
  if (/^\s*(\w+ )?(class|interface|trait|function) \w/m.test(rest)) return undefined;
  const exit = /(?:\/\/|#|\/\*)\s*(return|throw|continue|break)\b[^\n]*;/.exec(rest)?.[1];
  if (exit) {
    const message = `The \`${exit}\` of this branch is commented out, so the test has no effect and the code goes on. Restore it, or remove the test.`;
    // To stop returning the tested value is to switch a cache off.
    return { at: at.condition, message, isHarmless: rest.includes(`return ${textOf(at.condition)};`) };
  }
  const message = 'The `;` ends this `if`, so what follows runs whatever the test gives. Remove the `;`.';
  return /^[\s)]*;$/.test(rest) ? { at: at.condition, message } : undefined;
}

/** `$this->a = $this->a`, where the parameter `$a` was meant. */
function selfAssignment(at: NodeOf<'assign'>): Slip | undefined {
  const { operator, target, value } = at;
  if (operator !== '=' || target.kind !== 'property' || value.kind !== 'property') return undefined;
  if (shapeOf(target) !== shapeOf(value) || !isRepeatable(target)) return undefined;
  return { at, message: `${quoted(target)} is assigned to itself. Assign the value that was meant.` };
}

const sharesScope = perCode(
  (routine: Routine) => readsScope(routine) || routine.nodes('construct').some(({ name }) => name === 'include'),
);
const ownPropertiesIn = perCode((routine: Routine) => groupBy(routine.nodes('property'), ownPropertyName));

/** A variable that appears nowhere else, although it is all that a parameter is used for, or is named like a property or another variable that the method reads. */
function lostValue(at: NodeOf<'assign'>): Slip | undefined {
  const variable = at.target.kind === 'variable' ? at.target : arrayWrittenBy(at);
  const routine = routineOf(at);
  if (!variable || !routine.method || routine.variables(variable.name).length > 1 || enclosing(at, 'closure'))
    return undefined;
  const { name } = variable;
  const parameters = routine.method.parameters.map((each) => each.name);
  if (parameters.includes(name) || sharesScope(routine)) return undefined;
  const lost = `\`$${name}\` is never read`;
  // A dependency that the constructor has stored is not waiting for a value.
  const isInjected = routine.owner?.methods.some((each) => each.parameters.some(({ storedIn }) => storedIn === name));
  // An empty start or a second name for a property is a leftover.
  const isLeftover = at.value.kind === 'property' || (at.value.kind === 'array' && at.value.items.length === 0);
  const properties = isInjected || isLeftover ? [] : (ownPropertiesIn(routine).get(name) ?? []);
  if (properties.some((node) => node.start > at.end) && !properties.some((node) => writeAt(node) ?? contains(at, node)))
    return {
      at: at.target,
      message: `${lost}, so this value is lost. Did you mean \`$this->${name}\`?`,
      // The property gets its value elsewhere.
      isHarmless: routine.file.source.text.includes(`$this->${name} = `),
    };
  const twin = routine
    .nodes('variable')
    .find((other) => other.start > at.end && squashed(other.name) === squashed(name) && !writeAt(other));
  // The branch is about the twin, which gives nothing to this value.
  const mentionsTwin = (node: Node): boolean => subtree(node).some((each) => isVariable(each, twin?.name ?? ''));
  if (twin && !mentionsTwin(at) && guardsOf(at).some(({ condition }) => mentionsTwin(condition)))
    return { at: at.target, message: `${lost}, so this value is lost. Did you mean \`$${twin.name}\`?` };
  const flag = at.value.kind === 'ternary' && at.value.condition.kind === 'variable' ? at.value.condition.name : '';
  return parameters.includes(flag) && routine.variables(flag).length === 1
    ? { at: at.target, message: `${lost}, so the parameter \`$${flag}\` has no effect. Use the value, or remove both.` }
    : undefined;
}

/** An element of an array that appears nowhere else. It is a mere leftover unless its neighbours fill another. */
function strayElement(at: NodeOf<'assign'>): Slip | undefined {
  const array = arrayWrittenBy(at);
  if (!array || at.parent?.kind !== 'block' || /^(_[A-Z]+|GLOBALS|this)$/.test(array.name)) return undefined;
  const routine = routineOf(at);
  if (!routine.method || routine.variables(array.name).length > 1 || enclosing(at, 'closure')) return undefined;
  if (sharesScope(routine)) return undefined;
  if (routine.method.parameters.some(({ name }) => name === array.name)) return undefined;
  const { statements } = at.parent;
  const position = statements.indexOf(at);
  const neighbour = [statements[position - 1], statements[position + 1]].find(arrayWrittenBy);
  const meant = arrayWrittenBy(neighbour);
  const isUsed = meant && routine.variables(meant.name).some((each) => !writeAt(each));
  // A list and a record are not mistaken for each other.
  const isAlike = isAppend(neighbour) === isAppend(at);
  return {
    at: at.target,
    // The neighbour holds the same value, or is the value.
    isHarmless:
      !isUsed ||
      isVariable(at.value, meant.name) ||
      (neighbour?.kind === 'assign' && shapeOf(neighbour.value) === shapeOf(at.value)),
    message: `\`$${array.name}\` appears nowhere else in \`${routine.method.name}()\`, so this value is lost. ${isUsed && isAlike ? `Did you mean \`$${meant.name}\`?` : 'Write to the array that was meant, or remove the line.'}`,
  };
}

function arrayWrittenBy(statement: Node | undefined): NodeOf<'variable'> | undefined {
  if (statement?.kind !== 'assign' || statement.target.kind !== 'index') return undefined;
  let array: Node = statement.target;
  while (array.kind === 'index') array = array.target;
  return array.kind === 'variable' ? array : undefined;
}

function isAppend(statement: Node | undefined): boolean {
  return statement?.kind === 'assign' && statement.target.kind === 'index' && !statement.target.key;
}

function squashed(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}
