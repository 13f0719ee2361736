import { fixedStaticPathsIn } from '../../model/frontend/static-paths';
import type { Processor } from '../../model/processor';
import { danglingReferences } from '../../model/references/check';
import { MISSING_ASSET } from '../../model/references/rows/assets';

const processor: Processor = {
  identifier: MISSING_ASSET,
  subject: 'view',
  fileType: ['xml', 'phtml', 'html', 'js'],
  name: 'Missing style sheet, script or image',
  level: 'warning',
  message: 'Layout, a template or an email names a static file that no module or theme has.',
  longDescription:
    "Magento writes the URL without looking for the file, and static deployment does not notice. The browser gets a 404, and the page lacks its styles, script or image.\n\nFiles are sought as Magento does: in the themes, then in the module or in `lib/web`, with a `.less` file standing for its `.css`. A file that a build step or an absent theme may supply is not reported.\n\nIn a module that is not a store's own, a URL that spells out the static path of one theme and locale is reported too.",
  howToFix:
    'Write `Vendor_Module::` and the path below `view/<area>/web`. Give a file on another host `src_type="url"`.',
  example: 'view/frontend/layout/catalog_product_view.xml',

  *process(files, { model }) {
    yield* danglingReferences(model, MISSING_ASSET);
    for (const file of files)
      for (const { at, theme, locale } of fixedStaticPathsIn(file, model)) {
        const instead = file.kind === 'phtml' ? '$block->getViewFileUrl()' : 'require.toUrl()';
        const message = `This URL gives a 404 in a store that has not deployed \`${theme}\` for \`${locale}\`. Build it with \`${instead}\`.`;
        yield { file, at, message };
      }
  },
};

export default processor;
