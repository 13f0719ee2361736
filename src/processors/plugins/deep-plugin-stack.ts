import { memoize } from '../../core/collections';
import type { ChainLink } from '../../model/plugins/interception';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { type Chain, chainsOf, hooksOf } from '../../model/plugins/hooks';
import { areaPhrase, methodLabel } from '../../model/labels';
import { hookLabel, hookMetadata } from './hook-findings';

const processor: Processor = {
  identifier: 'deepPluginStack',
  subject: 'plugins',
  fileType: 'php',
  name: 'Several around plugins on one method',
  level: 'note',
  message: 'Two or more around plugins wrap the same method.',
  longDescription:
    'Around plugins nest: each one decides whether the next runs, and with which arguments. The outcome then depends on sort order and module load order, which differ between stores, and every call pays for each layer.',
  howToFix:
    'Turn the around plugins that you own into before or after plugins, or merge them. Give those that must stay an explicit `sortOrder`.',
  concepts: ['around_plugin', 'interceptor'],
  example: 'etc/di.xml',

  *process(_files, { model }) {
    const hooks = hooksOf(model).filter(({ kind }) => kind === 'around');
    const reported = new Set<string>();
    const stackOf = memoize((chain: Chain) => {
      const arounds = chain.links.filter((link) => link.hooks.around);
      return { chain, arounds, types: arounds.map(({ plugin }) => plugin.type).join(' ') };
    });
    for (const hook of hooks) {
      const [deepest] = chainsOf(hook, model)
        .filter(({ subject }) => model.members.method(subject, hook.target))
        .map(stackOf)
        .sort((a, b) => b.arounds.length - a.arounds.length);
      if (!deepest || deepest.arounds.length < 2) continue;
      const { chain, arounds, types } = deepest;
      const stack = `${hook.target} ${types}`;
      if (reported.has(stack)) continue;
      reported.add(stack);
      const own = arounds.find((link) => link.hooks.around?.declaration === hook.method);
      yield {
        file: hook.file,
        at: hook.method.nameAt,
        message: `${hookLabel(hook)} is one of ${arounds.length} around plugins on ${methodLabel(chain.subject, hook.target)}${areaPhrase(chain.area)}. Use a before or after plugin where one will do, or merge them.`,
        related: arounds.filter((link) => link !== own).map((link) => describeAround(link, model)),
        metadata: { ...hookMetadata(hook, model, chain), depth: arounds.length },
      };
    }
  },
};

export default processor;

function describeAround({ plugin, hooks }: ChainLink, model: Model): NonNullable<FindingInput['related']>[number] {
  const routine = model.members.routineOf(hooks.around);
  return {
    message: `\`${plugin.type}\` of ${plugin.component.name} also wraps it.`,
    file: routine?.file,
    at: routine?.method?.nameAt,
  };
}
