import type { Processor } from '../../model/processor';
import { hooksIn } from '../../model/plugins/hooks';
import { breachesOf } from '../../model/plugins/breaches';
import { hookLabel, hookMetadata } from './hook-findings';

const processor: Processor = {
  identifier: 'magento.plugin.broken-contract',
  subject: 'plugins',
  perFile: true,
  fileType: 'php',
  name: "Plugin that breaks its target's contract",
  level: 'error',
  message: 'A plugin method loses the arguments or the result of the method that it intercepts, or cannot accept them.',
  longDescription:
    "Whatever an after or around plugin returns becomes the method's result, `null` included, and whatever a before or around plugin passes on becomes its arguments. Magento forwards only the arguments that the caller gave, so a plugin must accept every call that its target accepts. One that calls the intercepted method on its subject runs itself again.\n\n`setup:di:compile` checks none of this. The fault shows at run time, as a `TypeError` or as lost data, in code far from the plugin. A lost result is a warning when the method only returns itself or a flag of success, or when just some paths lose it.",
  howToFix:
    "Repeat the target's parameters with their defaults, pass them all on, and return the result on every path. Type the subject as the class that the plugin is declared on.",
  concepts: ['plugin', 'around_plugin', 'interceptor'],
  example: 'Plugin/LogSavedPage.php',

  *process(files, { model }) {
    for (const hook of hooksIn(files, model)) {
      for (const breach of breachesOf(hook, model)) {
        yield {
          file: hook.file,
          at: breach.at,
          level: breach.level,
          key: `${hook.method.name} ${breach.kind}`,
          message: `${hookLabel(hook)} ${breach.text}`,
          metadata: { ...hookMetadata(hook, model), breach: breach.kind },
        };
      }
    }
  },
};

export default processor;
