import { groupBy } from '../../core/collections';
import { originsOf } from '../../model/code/definitions';
import { nameOf } from '../../model/code/flow/field-names';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { contains, type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';

type MethodCall = NodeOf<'methodCall'>;

const FEWEST_CALLS = 3;

const processor: Processor = {
  identifier: 'magento.template.repeated-call',
  subject: 'view',
  perFile: true,
  fileType: 'phtml',
  name: 'Repeated view model call',
  level: 'note',
  optIn: true,
  message: 'A template makes the same view model call three or more times.',
  longDescription:
    'The method does its work again on each call. When that is a query or a request to another service, the page pays for it every time, and the answers may differ.',
  howToFix: 'Call the method once and keep the result in a variable.',
  concepts: ['view_model'],
  example: 'view/frontend/templates/points.phtml',
  *process(files, { model }) {
    for (const file of files) {
      const candidates = model.code(file).nodes('methodCall').filter(hasFixedArguments);
      for (const same of groupBy(candidates, (call) => file.source.slice(call).replace(/\s+/g, '')).values()) {
        const calls = onOnePath(same);
        const [first, ...repeats] = calls;
        if (!first || calls.length < FEWEST_CALLS || !isViewModel(first.target, model) || isCheap(first, model))
          continue;
        yield {
          file,
          at: first,
          message: `\`${first.name}()\` is called ${calls.length} times. Call it once and keep the result in a variable.`,
          related: repeats.map((at) => ({ message: 'It is called again here.', file, at })),
          metadata: { method: first.name, calls: calls.length },
        };
      }
    }
  },
};

export default processor;

function hasFixedArguments({ args, parent }: MethodCall): boolean {
  return parent?.kind !== 'block' && args.flatMap(subtree).every(({ kind }) => kind !== 'variable');
}

/** The most calls that one rendering can make: of two that are in opposite branches, only one runs. */
function onOnePath(calls: readonly MethodCall[]): MethodCall[] {
  if (calls.length < FEWEST_CALLS) return [];
  const paths = calls.map((start) =>
    calls.reduce(
      (path, call) => (call === start || path.some((other) => exclude(other, call)) ? path : [...path, call]),
      [start],
    ),
  );
  return paths
    .reduce((longest, path) => (path.length > longest.length ? path : longest))
    .sort((a, b) => a.start - b.start);
}

function exclude(a: Node, b: Node): boolean {
  let fork = a.parent;
  while (fork && !contains(fork, b)) fork = fork.parent;
  const test =
    fork?.kind === 'if' || fork?.kind === 'ternary' ? fork.condition : fork?.kind === 'switch' && fork.subject;
  return test !== false && !contains(test, a) && !contains(test, b);
}

function isViewModel(target: Node, { types }: Model): boolean {
  if (types.is(target, CORE.viewModel)) return !types.is(target, CORE.block);
  return (
    types.classesOf(target).length === 0 &&
    [target, ...originsOf(target)].some((node) => /view_?model/i.test(nameOf(node)))
  );
}

/** It only returns what it holds, or remembers its result. */
function isCheap(call: MethodCall, model: Model): boolean {
  return model.calls
    .targetsOf(call)
    .some(
      (routine) =>
        routine.nodes('methodCall').length + routine.nodes('staticCall').length === 0 ||
        routine.nodes('assign').some(({ target }) => subtree(target).some(ownPropertyName)),
    );
}
