import { didYouMean } from '../../core/suggest';
import type { Model } from '../../model/model';
import { type StrayEntry, strayEntriesOf } from '../../model/plugins/stray-entries';
import type { Processor } from '../../model/processor';
import { attributeSpan } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.plugin.stray-entry',
  subject: 'plugins',
  fileType: 'di',
  name: 'Plugin entry that refers to nothing',
  level: 'warning',
  message: 'A plugin entry has no class, and its type has no plugin of that name.',
  longDescription:
    'An entry without `type` disables or reorders a plugin that its class or interface declares or inherits under the same name. If there is none, Magento drops the entry. In particular, `disabled="true"` on an interface or a parent does not reach a plugin that is declared on the class, which keeps running.',
  howToFix: 'Put the entry on the type that declares the plugin, under the same name. A new plugin needs a `type`.',
  concepts: ['plugin'],
  example: 'etc/di.xml',

  *process(_files, { model }) {
    for (const stray of strayEntriesOf(model)) {
      const { name, target, origin } = stray.entry;
      const message = messageOf(stray, model);
      if (!message) continue;
      yield {
        file: origin.file,
        at: attributeSpan(origin.element, 'name'),
        key: `${target} ${name}`,
        message,
        metadata: { plugin: name, target },
      };
    }
  },
};

export default processor;

function messageOf({ entry, declaredOn, present }: StrayEntry, { classes }: Model): string | undefined {
  const { name, target, disabled } = entry;
  const start = `\`${target}\` has no plugin \`${name}\`, so Magento drops this entry`;
  const owner = declaredOn.find((other) => classes.is(other, target));
  if (owner) return `${start}${disabled ? ' and the plugin keeps running' : ''}. Move it to \`${owner}\`.`;
  const near = didYouMean(name, present);
  if (near) return `${start}.${near}`;
  // It may be meant for an optional module, or for another release.
  return disabled ? undefined : `${start}. Name the plugin's class in \`type\`.`;
}
