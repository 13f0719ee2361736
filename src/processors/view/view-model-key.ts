import { unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { keyReadBy, keyWrittenBy } from '../../model/code/data-keys';
import { routineOf } from '../../model/code/routine';
import { isAskedFor } from '../../model/contracts/unassigned-properties';
import type { Model } from '../../model/model';
import { ownFilesOf } from '../../model/packages/ownership';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { acrossFiles } from '../../model/search/summaries';
import { isOwnBlock } from '../../model/view/template-code';
import type { Node } from '../../php/node';
import { attribute, child, children, descendants, type XmlElement } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.template.view-model-key',
  subject: 'view',
  perFile: true,
  fileType: 'phtml',
  name: 'View model read under a wrong key',
  level: 'error',
  message: 'A template reads its view model under another key than the layout gives it.',
  longDescription:
    "A block's getters are magic: `getViewModel()` reads the argument `view_model`, and not `viewModel`. With any other name it gives null, and the first call on it ends the page with an error. So does an argument that the module's other blocks are given and this one is not, which is a warning.",
  howToFix: "Give the layout's argument the name that the template reads.",
  concepts: ['view_model', 'block'],
  example: 'view/frontend/templates/note.phtml',

  *process(files, { model }) {
    for (const file of files) {
      const renderings = model.layout.renderingsOf(file);
      const given = unique(renderings.flatMap(({ objects }) => Object.keys(objects)));
      const classes = model.layout.blockClassesOf(file);
      const isKnown = renderings.every(({ blockClass }) => blockClass && model.classes.ancestry(blockClass).known);
      if (given.length === 0 || !isKnown) continue;
      const reads = model
        .code(file)
        .nodes('methodCall')
        .filter(({ target }) => isOwnBlock(target))
        .map((call) => ({ call, key: keyReadBy(call, classes, model) }));
      const unread = given.filter((name) => !reads.some(({ key }) => key === name));
      for (const { call, key } of reads.filter((read) => reads.find((other) => other.key === read.key) === read)) {
        if (!key || given.includes(key) || call.parent?.kind === 'ternary' || call.parent?.kind === 'binary') continue;
        if (isGivenOtherwise(key, file, model)) continue;
        const meant =
          unread.find((name) => isSpeltLike(name, key)) ?? unread.find((name) => isViewModel(name) && isViewModel(key));
        if (!meant && isForgotten(call, key, file, model))
          yield {
            file,
            at: call,
            level: 'warning',
            message: `No layout that renders this template passes \`${key}\`, which other blocks of the module are given, so the template calls a method on null. Add the argument to its block.`,
            metadata: { key },
          };
        if (!meant || (keysSetElsewhere(model).has(key) && !isSpeltLike(meant, key))) continue;
        const isOptional = isTested(call) || isDropped(call);
        const hasUnseenLayout = model.moduleOf(file)?.kind === 'theme' && model.templates.lacksParentTheme();
        // Another name is only a guess, and a key that the template can do without may be for someone else to pass.
        if (!isSpeltLike(meant, key) && (isOptional || hasUnseenLayout)) continue;
        const origin = renderings.find(({ objects }) => meant in objects)?.block.origin;
        const argument = children(child(origin?.element, 'arguments'), 'argument').find(
          (each) => attribute(each, 'name') === meant,
        );
        yield {
          file,
          at: call,
          level: isOptional || hasUnseenLayout ? 'warning' : undefined,
          message: `This reads the key \`${key}\`, but the layout passes \`${meant}\`, so it gives null when the template is rendered. Rename the argument to \`${key}\`.`,
          related: argument ? [{ message: 'The argument.', file: origin?.file, at: argument }] : [],
          metadata: { key, argument: meant },
        };
      }
    }
  },
};

export default processor;

/** Not as an object of the layout: as another kind of argument, by an `<action>`, or by the block's own class or di.xml. */
function isGivenOtherwise(key: string, file: ProjectFile, model: Model): boolean {
  const gives = (element: XmlElement): boolean =>
    element.name === 'action'
      ? isSpeltLike(attribute(element, 'method') ?? '', `set${key}`)
      : attribute(element, 'name') === key;
  const isInLayout = model.layout
    .renderingsOf(file)
    .some(({ block: { origin } }) =>
      [...children(child(origin?.element, 'arguments'), 'argument'), ...children(origin?.element, 'action')].some(
        gives,
      ),
    );
  const isSetByClass = (name: string): boolean =>
    model.di
      .area('frontend')
      .arguments(name)
      .some(({ name, items }) => name === 'data' && items?.some((item) => item.name === key)) ||
    ownFilesOf(model.classes.ancestry(name).lineage).some((own) =>
      model
        .code(own)
        .nodes('methodCall')
        .some((call) => keyWrittenBy(call) === key),
    );
  return isInLayout || model.layout.blockClassesOf(file).some(isSetByClass);
}

/** An object that the module's layout gives only to other blocks, and that the template uses without a test. */
function isForgotten(read: Node, key: string, file: ProjectFile, model: Model): boolean {
  const { parent } = read;
  const variable = parent?.kind === 'assign' && parent.target.kind === 'variable' ? parent.target : undefined;
  const uses = variable ? routineOf(read).variables(variable.name) : [read];
  const isCalled = uses.some((use) => use.parent?.kind === 'methodCall' && use.parent.target === use);
  const module = model.moduleOf(file);
  if (!isCalled || isTested(read) || module?.kind !== 'module') return false;
  const isPassed = [...module.files.values()]
    .filter(({ kind, source }) => kind === 'xml' && source.text.includes(`"${key}"`))
    .flatMap((each) => (model.layout.of(each) ? descendants(each.facts.xml?.root, 'argument') : []))
    .some((argument) => attribute(argument, 'name') === key && attribute(argument, 'xsi:type') === 'object');
  return isPassed && !keysSetElsewhere(model).has(key);
}

/** The template asks whether there is a value, at once or through the variable that it is given to. */
function isTested(read: Node): boolean {
  const { parent } = read;
  const variable = parent?.kind === 'assign' && parent.target.kind === 'variable' ? parent.target : undefined;
  const uses = variable ? [parent ?? read, ...routineOf(read).variables(variable.name)] : [read];
  return uses.some((use) => {
    const { parent: user } = use;
    if (user?.kind === 'methodCall') return user.target === use && user.nullsafe;
    if (user?.kind === 'construct') return isAskedFor(use);
    if (user?.kind === 'binary') return user.operator !== '.';
    return user?.kind === 'unary' || (user !== undefined && 'condition' in user && user.condition === use);
  });
}

/** It goes into a variable that nothing reads. */
function isDropped({ parent }: Node): boolean {
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable') return false;
  return routineOf(parent).variables(parent.target.name).length === 1;
}

const bare = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();

function isSpeltLike(a: string, b: string): boolean {
  return bare(a) === bare(b);
}

function isViewModel(name: string): boolean {
  return bare(name).includes('viewmodel');
}

/** A parent template, a plugin or di.xml can give a block data too. */
const keysInCode = acrossFiles('data keys', (file, model) => {
  const code = model.code(file);
  return unique([
    ...code.nodes('methodCall').map(keyWrittenBy),
    ...code.nodes('pair').map(({ key }) => (key.kind === 'string' ? key.value : undefined)),
  ]);
});

const keysSetElsewhere = perModel((model): ReadonlySet<string | undefined> => {
  const items = model.files
    .filter(({ role }) => role !== 'vendor')
    .filter(({ path }) => path.endsWith('/di.xml'))
    .flatMap((file) => descendants(file.facts.xml?.root, 'item'));
  return new Set([...keysInCode(model), ...items.map((item) => attribute(item, 'name'))]);
});
