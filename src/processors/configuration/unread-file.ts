import type { ProjectFile } from '../../facts/project-file';
import { properLayoutPathOf, properPathOf } from '../../model/config/config-places';
import type { Model } from '../../model/model';
import type { Component } from '../../model/packages/component';
import type { Processor } from '../../model/processor';
import { scannedComponents } from '../../model/references/scanned';
import { actionsOf, rendersPage } from '../../model/usage/page-actions';
import { isReadByModule } from '../../model/usage/unread-xml';
import { openingTag } from '../../xml/document';

/** Renamed so that Magento does not read it, or kept for another release. */
const SET_ASIDE = /\/[_.=~-]+[^/]*$|[_.=~-]\.xml$|[_-]\d+(\.\d+)+\.xml$/;

const processor: Processor = {
  identifier: 'magento.config.unread-file',
  subject: 'configuration',
  fileType: ['xml', 'graphql'],
  name: 'Configuration file that is never read',
  level: 'warning',
  message: 'A configuration file is in a place, or under a name, that Magento never reads.',
  longDescription:
    'Each reader opens one file name in certain folders of each module: `menu.xml` and `system.xml` in `etc/adminhtml`, `routes.xml` in the folder of an area, `acl.xml` and most others in `etc` alone. A layout file is read by the name of its page: route id, controller and action. Anything else is passed over without a message, and what it configures is simply absent.',
  howToFix: 'Move or rename the file, or merge it into the file that is read.',
  example: 'etc/menu.xml',

  *process(_, { model }) {
    for (const module of scannedComponents(model).filter(({ kind }) => kind === 'module')) {
      for (const [path, file] of module.files) {
        const proper =
          file.kind === 'php'
            ? undefined
            : (properPathOf(model, path, file) ?? properLayoutPathOf(model, module, path));
        if (!proper || isEmpty(file) || isReadByModule(module, path)) continue;
        if (module.files.has(proper) && SET_ASIDE.test(path)) continue;
        const root = file.facts.xml?.root;
        const isCopy = module.files.get(proper)?.source.text.trim() === file.source.text.trim();
        const action = isCopy ? 'Remove this copy of' : module.files.has(proper) ? 'Merge it into' : 'Move it to';
        yield {
          file,
          at: root ? openingTag(root) : { start: 0, end: 0 },
          level: isCopy || SET_ASIDE.test(path) || isOfPagelessAction(proper, module, model) ? 'note' : undefined,
          message: `Magento never reads \`${path}\`, so nothing in it takes effect. ${action} \`${proper}\`.`,
          metadata: { expected: proper },
          key: 'unread',
        };
      }
    }
  },
};

export default processor;

/** Under its proper name the layout would not be used either. */
function isOfPagelessAction(proper: string, module: Component, model: Model): boolean {
  const [, area = '', handle] = /^view\/(\w+)\/layout\/(\w+)\.xml$/.exec(proper) ?? [];
  const actions = handle ? actionsOf(module, area, model).filter(({ action }) => handle.endsWith(`_${action}`)) : [];
  return actions.length > 0 && actions.every(({ file }) => rendersPage(file, model) === 'no');
}

function isEmpty({ kind, facts }: ProjectFile): boolean {
  return kind === 'xml' && !facts.xml?.root.children.length;
}
