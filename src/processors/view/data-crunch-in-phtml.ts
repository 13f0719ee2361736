import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { NodeOf } from '../../php/node';
import { calledName } from '../../model/code/call-arguments';
import { isBlockTemplate, isOwnBlock } from '../../model/view/template-code';

const QUERY_METHODS = /^(add(Field|Attribute)To(Filter|Select|Sort)|addStoreFilter|setPageSize|setCurPage)$/;

const processor: Processor = {
  identifier: 'dataCrunchInPhtml',
  subject: 'view',
  perFile: true,
  fileType: 'phtml',
  name: 'Data access in a template',
  level: 'note',
  message: 'A template fetches its own data instead of being given it.',
  longDescription:
    'Code that loads models, builds queries or works with helpers cannot be unit tested or plugged while it sits in a template. ' +
    'Each theme that overrides the template takes a copy of it, and later fixes miss those copies.',
  howToFix: 'Move the work into a view model, and let the template ask that for what it shows.',
  concepts: ['view_model', 'block'],
  example: 'view/frontend/templates/latest.phtml',
  *process(files, { model }) {
    for (const file of files.filter(isBlockTemplate)) {
      const [first, ...others] = model
        .code(file)
        .nodes('methodCall')
        .flatMap((call) => {
          const work = workDoneBy(call, model);
          return work ? { call, work } : [];
        })
        .sort((a, b) => a.call.nameStart - b.call.nameStart);
      if (!first) continue;
      yield {
        file,
        at: first.call,
        message: `The template ${first.work} with \`${first.call.name}()\`. Move that into a view model.`,
        related: others.map(({ call, work }) => ({ message: `It also ${work} here.`, file, at: call })),
        metadata: { method: first.call.name },
        key: 'template',
      };
    }
  },
};

export default processor;

function workDoneBy(call: NodeOf<'methodCall'>, { types, kinds }: Model): string | undefined {
  const { name, target } = call;
  if (QUERY_METHODS.test(name)) return 'builds a collection';
  if (/^load(By[A-Z]\w*)?$/.test(name) && call.args.length > 0)
    return types.is(target, CORE.abstractModel) || calledName(target) === 'create' ? 'loads a model' : undefined;
  if (name === 'getCollection' && types.is(target, CORE.abstractModel)) return 'builds a collection';
  if (name === 'create' && types.is(call, CORE.dbCollection)) return 'builds a collection';
  if (!name.startsWith('get')) return undefined;
  if (types.classesOf(target).some((receiver) => kinds.isRepository(receiver))) return 'queries a repository';
  // `$this->helper()` has a rule of its own.
  const isHelper = types.is(call, CORE.abstractHelper) || name.endsWith('Helper');
  return isOwnBlock(target) && name !== 'getData' && isHelper ? 'takes a helper from its block' : undefined;
}
