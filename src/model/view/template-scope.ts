import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { isVariable, type Node, subtree } from '../../php/node';
import type { Answer } from '../answer';
import { enclosing, loopsAround } from '../code/control';
import { originsOf, writeAt } from '../code/definitions';
import { perCode, type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { includesIn } from '../search/nodes';

export const TEMPLATE_ENGINE = 'Magento\\Framework\\View\\TemplateEngine\\Php';

/** Whether a template is run by `include`, with the variables and the `$this` of the code that includes it. */
export function isIncluded(template: ProjectFile, model: Model): Answer {
  // The page result includes its root template itself.
  if (template.path.endsWith('/root.phtml')) return 'yes';
  const module = model.moduleOf(template);
  const { names, computedIn } = includesOf(model);
  if (names.has(baseName(template.path))) return 'yes';
  const mayBeMeant = computedIn.some((file) => model.moduleOf(file) === module);
  return mayBeMeant && model.layout.blockClassesOf(template).length === 0 ? 'unknown' : 'no';
}

/** Whether a variable of the template engine is in scope at a node, and still holds what the engine put there. */
export function hasEngineVariable(name: string, node: Node): boolean {
  const routine = routineOf(node);
  if (routine.method || mayWrite(routine)(name)) return false;
  for (let closure = enclosing(node, 'closure'); closure; closure = enclosing(closure, 'closure')) {
    const isCaptured = closure.arrow ?? closure.uses.some((use) => isVariable(use, name));
    if (!isCaptured || closure.parameters.some((parameter) => parameter.name === name)) return false;
  }
  return true;
}

/** The offset from which a template may have written to a variable: after a write, or in a later round of its loop. */
export function reassignedFrom(name: string, file: ProjectFile, model: Model): number {
  const takesEffect = (write: Node): number => {
    const loop = loopsAround(write).at(-1);
    if (loop) return loop.kind === 'foreach' ? loop.source.end : loop.start;
    return (enclosing(write, 'assign') ?? write).end;
  };
  return model
    .code(file)
    .nodes('variable')
    .filter((each) => each.name === name && writeAt(each) && !routineOf(each).method)
    .reduce((first, write) => Math.min(first, takesEffect(write)), Infinity);
}

const mayWrite = perCode((routine: Routine) => {
  const isRebound = ({ parent }: Node): boolean =>
    parent?.kind === 'construct' && ['unset', 'global', 'static'].includes(parent.name);
  const mayWriteAny =
    routine.nodes('functionCall').some((call) => call.name === 'extract') ||
    routine.nodes('construct').some((construct) => construct.name === 'include' || construct.name === 'eval') ||
    routine.nodes('assign').some(({ target }) => target.kind === 'other');
  return memoize(
    (name: string) => mayWriteAny || routine.variables(name).some((use) => writeAt(use) ?? isRebound(use)),
  );
});

/** The file names of included templates, and the files that include a path whose name they do not spell out. */
const includesOf = perModel((model) => {
  const names = new Set<string>();
  const computedIn: ProjectFile[] = [];
  for (const include of includesIn(model.words)) {
    const { file } = routineOf(include);
    const parts = include.args
      .flatMap(subtree)
      .flatMap((part) => originsOf(part))
      .flatMap(subtree);
    const spelt = fileNamesIn(parts);
    if (spelt.length === 0) computedIn.push(file);
    // A computed path is mostly put together from a constant or a property nearby.
    for (const name of spelt.length > 0 ? spelt : fileNamesIn(model.code(file).nodes('string'))) names.add(name);
  }
  return { names, computedIn };
});

function fileNamesIn(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) =>
    node.kind === 'string' && /\w\.phtml$|\.(php|inc)$/.test(node.value) ? baseName(node.value) : [],
  );
}

function baseName(path: string): string {
  return path.replace(/.*(\/|::)/, '');
}
