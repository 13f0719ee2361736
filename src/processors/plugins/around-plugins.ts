import type { Processor } from '../../model/processor';
import { proceedUsesOf, rewriteOf } from '../../model/plugins/around-body';
import { chainsOf, type Hook, hooksIn, runsHook, targetMethodsOf } from '../../model/plugins/hooks';
import { hookLabel, hookMetadata } from './hook-findings';
import { isCore } from '../../model/packages/component';
import type { ChainLink } from '../../model/plugins/interception';
import { aftersAwaiting } from '../../model/plugins/plugin-order';
import type { Model } from '../../model/model';

const COST =
  'An around plugin wraps the method and every later plugin in a closure. That lengthens each call and each stack trace, and a reader has to study the body to learn whether the original still runs.';
const ORDER = 'Check the order of other plugins on the method: without the around, their after methods may run later.';

const processor: Processor = {
  identifier: 'aroundPlugins',
  subject: 'plugins',
  perFile: true,
  fileType: 'php',
  rules: [
    {
      identifier: 'aroundToBeforePlugin',
      name: 'Around plugin that can be a before plugin',
      level: 'warning',
      message: 'An around plugin does all its work before it calls `$proceed`.',
      longDescription: `${COST}\n\nThis one always calls \`$proceed\` last and hands its result back untouched, which is what a before plugin does without the wrapping.`,
      howToFix: `Rename the method to \`before…\`, drop \`$proceed\`, and return the arguments as an array, or \`null\` to keep them. ${ORDER}`,
      concepts: ['around_plugin', 'plugin', 'interceptor'],
      example: 'Plugin/TrimCouponCode.php',
    },
    {
      identifier: 'aroundToAfterPlugin',
      name: 'Around plugin that can be an after plugin',
      level: 'warning',
      message: 'An around plugin does all its work after it calls `$proceed`.',
      longDescription: `${COST}\n\nThis one always calls \`$proceed\` first, with the arguments it was given, which is what an after plugin does without the wrapping.`,
      howToFix: `Rename the method to \`after…\` and take \`$result\` in place of \`$proceed\`. The original arguments follow it. ${ORDER}`,
      concepts: ['around_plugin', 'plugin', 'interceptor'],
      example: 'Plugin/MarkProductName.php',
    },
    {
      identifier: 'overrideNotPlugin',
      name: 'Around plugin that never proceeds',
      level: 'note',
      message: 'An around plugin never calls `$proceed`, so it replaces the method.',
      longDescription:
        "The original method never runs, and neither does any plugin that sorts after this one. Other modules' plugins stop working without an error, and fixes that Magento ships for the method have no effect.",
      howToFix:
        'Call `$proceed` for the cases that the plugin does not handle. To replace the method outright, use a preference, which keeps all plugins running.',
      concepts: ['around_plugin', 'di_preference'],
      example: 'Plugin/HideGiftCards.php',
    },
  ],

  *process(files, { model }) {
    for (const hook of hooksIn(files, model)) {
      // A plugin on a class that is gone never runs, which magento.config.missing-class reports.
      if (hook.kind !== 'around' || hook.registrations.every(({ target }) => isGone(target, model))) continue;
      if (lacksTarget(hook, model)) continue;
      const rewrite = rewriteOf(hook, model);
      if (!rewrite && proceedUsesOf(hook)?.length !== 0) continue;
      const place = { file: hook.file, at: hook.method.nameAt, metadata: hookMetadata(hook, model) };
      const label = hookLabel(hook);
      const suffix = hook.method.name.slice('around'.length);
      if (!rewrite) {
        const skipped = skippedPluginOf(hook, model);
        const message = `${label} never calls \`$proceed\`, so \`${hook.target}()\` and all later plugins on it are skipped${skipped ? `, among them \`${skipped.name}\` of \`${skipped.component.name}\`` : ''}. Call it, or replace the method with a preference.`;
        yield { ...place, rule: 'overrideNotPlugin', message, level: skipped ? 'warning' : undefined };
      } else if (rewrite.to === 'before') {
        const message = rewrite.isIdle
          ? `${label} does nothing but call \`$proceed\`. Remove it.`
          : `${label} has nothing left to do once it calls \`$proceed\`. Make it \`before${suffix}()\`.`;
        yield { ...place, rule: 'aroundToBeforePlugin', message };
      } else {
        const awaiting = aftersAwaiting(hook, model);
        // Only as an around does it change a page before the cache saves it.
        if (awaiting.some(({ component }) => component.name === 'Magento_PageCache')) continue;
        const proviso = awaiting[0] ? `, if the plugin \`${awaiting[0].name}\` may then run before it` : '';
        const message = `${label} calls \`$proceed\` first, with unchanged arguments. Make it \`after${suffix}()\`${proviso}.`;
        yield { ...place, rule: 'aroundToAfterPlugin', message, level: proviso ? 'note' : undefined };
      }
    }
  },
};

export default processor;

function isGone(target: string, { classes, di }: Model): boolean {
  return classes.exists(di.realClass(target)) === 'no';
}

/** Nor does a hook on a method that is not there. */
function lacksTarget(hook: Hook, model: Model): boolean {
  const isKnown = hook.registrations.every(({ target }) => model.classes.ancestry(model.di.realClass(target)).known);
  return isKnown && targetMethodsOf(hook, model).length === 0;
}

/** Replacing a method, with core's plugins on it, may be the intent. So may replacing the same vendor's around. Switching off others hardly is. */
function skippedPluginOf(hook: Hook, model: Model): ChainLink['plugin'] | undefined {
  return chainsOf(hook, model).flatMap(({ links }) => {
    const own = links.findIndex((link) => runsHook(link, hook));
    const module = links[own]?.plugin.component;
    const isOthers = ({ plugin: { component }, hooks }: ChainLink): boolean =>
      component !== module &&
      !isCore(component) &&
      !(hooks.around && component.name.split('_')[0] === module?.name.split('_')[0]);
    return own >= 0 ? links.slice(own + 1).filter(isOthers) : [];
  })[0]?.plugin;
}
