import { isForOlderRelease } from '../../model/frontend/release-variants';
import { scriptsIn } from '../../model/frontend/scripts';
import { swallowingTagsIn } from '../../model/frontend/self-closed-tags';
import { coreReleaseOf } from '../../model/packages/core-releases';
import { isBeforeLine } from '../../model/packages/version';
import type { Processor } from '../../model/processor';

/** Earlier releases have jQuery 1, or load jQuery Migrate. */
const FIRST_WITHOUT = '2.4.6';
/** Earlier releases have jQuery 1. Migrate does not bring this back unasked. */
const FIRST_WITH_PLAIN_HTML = '2.4.4';

const processor: Processor = {
  identifier: 'magento.js.removed-jquery',
  subject: 'view',
  perFile: true,
  fileType: ['js', 'phtml', 'html'],
  name: 'Feature that jQuery has removed',
  level: 'warning',
  message: "A script or Knockout template relies on something that Magento's jQuery no longer has.",
  longDescription:
    'Since 2.4.6 Magento loads jQuery 3 without jQuery Migrate. Requests have lost `success()`, `error()` and `complete()`, and elements `size()`, `andSelf()`, `live()`, `context` and the shorthands for the events `load`, `unload` and `error`. The browser throws at the call.\n\nA project that loads jQuery Migrate itself is not reported for these.\n\nSince 2.4.4 jQuery no longer expands `<span/>` to `<span></span>`. In a Knockout template, such an element takes in what follows it, which its binding then replaces, repeats or hides.',
  howToFix: 'Use the replacement that the finding names. It works in older releases too.',
  example: 'view/frontend/web/js/cards.js',

  *process(files, { model }) {
    const release = coreReleaseOf(model.magento.version).magento;
    for (const file of files) {
      const component = model.moduleOf(file);
      if (!component || isForOlderRelease({ file, component })) continue;
      const [tag, ...others] = swallowingTagsIn(file);
      if (tag && !isBeforeLine(release, FIRST_WITH_PLAIN_HTML))
        yield {
          file,
          at: tag,
          message: `Since Magento ${FIRST_WITH_PLAIN_HTML}, \`/>\` does not close \`<${tag.name}>\`, so what follows becomes its content and falls under its binding. Close it with \`</${tag.name}>\`.`,
          related: others.map((at) => ({ file, at, message: 'This one stays open too.' })),
        };
      const calls = scriptsIn(file).flatMap(({ facts }) => facts?.removedJquery ?? []);
      if (calls.length === 0 || isBeforeLine(release, FIRST_WITHOUT)) continue;
      if (model.files.some(({ path, role }) => role !== 'vendor' && /jquery[.-]migrate/.test(path))) continue;
      for (const at of calls)
        yield {
          file,
          at,
          message: `Since Magento ${FIRST_WITHOUT}, jQuery has no such ${at.isProperty ? `\`${at.name}\`, so using it` : `\`${at.name}()\`, so this call`} throws. Use ${at.instead}.`,
        };
    }
  },
};

export default processor;
