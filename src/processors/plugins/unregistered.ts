import type { ClassInfo } from '../../model/classes/class-info';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { MethodFacts } from '../../php/facts';
import { classOfType } from '../../php/type-names';
import { hasUnreadableDi, isNamedInCode, isNamedInXml } from '../../model/classes/class-mentions';

const processor: Processor = {
  identifier: 'magento.plugin.unregistered',
  subject: 'plugins',
  perFile: true,
  fileType: 'php',
  name: 'Plugin class that is never registered',
  level: 'note',
  message: 'No di.xml names this plugin class.',
  longDescription:
    'A plugin runs only when a `<plugin>` element names it. Without one the class is dead code that looks alive: either the feature it implements is missing from the store, or the class is a leftover that readers and upgrades still have to deal with.',
  howToFix: 'Declare it with a `<plugin>` element under the type that it intercepts, or delete the class.',
  concepts: ['plugin'],
  example: 'etc/di.xml',

  *process(files, { model }) {
    for (const file of files) {
      for (const facts of file.facts.php?.classes ?? []) {
        const hooks = facts.methods.filter((method) => looksLikeHook(method, facts.name));
        if (hooks.length === 0 || !facts.name || facts.kind !== 'class' || facts.abstract) continue;
        if (!model.moduleOf(file) || isInUse(model.classes.declaredBy(file, facts), hooks, model)) continue;
        yield {
          file,
          at: facts.nameAt,
          message: `\`${facts.name}\` has plugin methods, but no di.xml names it, so they never run. Register the plugin or delete it.`,
          metadata: { class: facts.name, methods: hooks.map(({ name }) => name) },
        };
      }
    }
  },
};

export default processor;

function looksLikeHook({ name, visibility, parameters: [subject] }: MethodFacts, className: string): boolean {
  if (visibility || !subject || !/^(before|around|after)[A-Z_]/.test(name)) return false;
  return (
    subject.name === 'subject' ||
    (/\\Plugins?\\|Plugin$/.test(className) && (!subject.type || classOfType(subject.type) !== undefined))
  );
}

function isInUse(info: ClassInfo, hooks: MethodFacts[], model: Model): boolean {
  const family = [info, ...model.classes.descendantsOf(info)];
  if (family.some(({ name }) => model.di.registrationsOf(name).length > 0)) return true;
  // Methods that an interface prescribes, such as those of an attribute backend, are called by name.
  const isPrescribed = ({ name }: MethodFacts): boolean =>
    model.members.declarationsOf(info, name).some(({ owner }) => owner.declaration.kind === 'interface');
  return (
    hooks.every(isPrescribed) ||
    hasUnreadableDi(model) ||
    family.some(({ name }) => isNamedInXml(name, model)) ||
    isNamedInCode(info.name, model)
  );
}
