import type { ClassInfo } from '../../model/classes/class-info';
import { GLOBAL } from '../../model/di/declarations';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { type PluginElement, pluginElementsOf } from '../../model/plugins/hooks';
import { elementMetadata } from './hook-findings';

/** The code of a plugin with this many targets would have to be copied into each. */
const CROSS_CUTTING = 4;

const processor: Processor = {
  identifier: 'sameModulePlugin',
  subject: 'plugins',
  fileType: 'di',
  name: "Plugin on the module's own class",
  level: 'note',
  message: 'A module intercepts a class that it could edit.',
  longDescription:
    "Plugins exist to change code that you do not own. On the module's own class, a plugin splits one behaviour over two files and a di.xml entry, hides it from anyone who reads or unit-tests the class, and sends every call through an interceptor.",
  howToFix: "Move the plugin's code into the class, or into a collaborator or decorator that is injected.",
  concepts: ['plugin', 'interceptor'],
  example: 'etc/di.xml',

  *process(_files, { model }) {
    for (const plugin of pluginElementsOf(model)) {
      const target = plugin.area === GLOBAL ? model.classes.get(plugin.target) : undefined;
      if (!target?.file || target.component !== plugin.component || !hasOneImplementation(target, model)) continue;
      // Reusing another module's plugin, such as a cache cleaner, leaves no code to move.
      if (model.classes.get(model.di.realClass(plugin.type))?.component !== plugin.component) continue;
      if (!runsInEveryArea(plugin, model) || model.di.registrationsOf(plugin.type).length >= CROSS_CUTTING) continue;
      yield {
        file: plugin.file,
        at: plugin.at,
        key: `${plugin.target} ${plugin.name}`,
        message: `The plugin \`${plugin.name}\` intercepts \`${target.name}\`, which belongs to the same module. Put its code in that module's class instead.`,
        metadata: elementMetadata(plugin, model),
      };
    }
  },
};

export default processor;

/** A plugin on an interface or base class with several implementations has no single place to move to. */
function hasOneImplementation(target: ClassInfo, model: Model): boolean {
  if (target.declaration.kind === 'class' && !target.declaration.abstract) return true;
  const [first, ...others] = model.classes.descendantsOf(target).filter(({ declaration }) => !declaration.abstract);
  return first?.component === target.component && others.length === 0;
}

function runsInEveryArea({ target, name }: PluginElement, model: Model): boolean {
  return model.di.areasUnder(GLOBAL).every((area) => area.plugin(target, name));
}
