import { mayBeWhitelisted, type RemoteLoad, remoteLoadsIn } from '../../model/frontend/remote-hosts';
import { allowedVersionsOf } from '../../model/packages/allowed-versions';
import { isInstalledByOthers } from '../../model/packages/lowest-versions';
import type { Processor } from '../../model/processor';
import { isBeforeLine } from '../../model/packages/version';

const FIRST_WITH_POLICY = '2.3.5';
const NOUNS: Record<RemoteLoad['directive'], string> = {
  'script-src': 'script',
  'style-src': 'style sheet',
  'frame-src': 'frame',
};

const processor: Processor = {
  identifier: 'magento.layout.unlisted-host',
  subject: 'view',
  perFile: true,
  fileType: ['js', 'phtml', 'html', 'xml'],
  name: 'Host missing from csp_whitelist.xml',
  level: 'warning',
  message: 'A package loads a script, style sheet or frame from a host that its content security policy does not list.',
  longDescription:
    'Magento sends a content security policy that allows only the hosts in the csp_whitelist.xml files of its modules. Since 2.4.7 the checkout enforces it, so the browser refuses the file there, and on every page of a store that enforces it throughout. Elsewhere it logs a violation.\n\n' +
    "Only packages that others install are checked: a store's policy may come from its vendor folder or its database. In the admin it is a note.",
  howToFix: 'Add the host to etc/csp_whitelist.xml under the directive that the finding names, or ship the file.',
  concepts: ['csp'],
  example: 'view/frontend/requirejs-config.js',

  *process(files, { model }) {
    if (isBeforeLine(model.magento.version, FIRST_WITH_POLICY)) return;
    for (const file of files) {
      const area = /(?:^|\/)view\/(frontend|adminhtml|base)\/(?!email\/)/.exec(file.path)?.[1];
      if (!area || isInstalledByOthers(file, model) !== 'yes') continue;
      const allowed = allowedVersionsOf(file, model);
      if (typeof allowed === 'object' && isBeforeLine(allowed.magento.highest, FIRST_WITH_POLICY)) continue;
      for (const load of remoteLoadsIn(file).filter((each) => !mayBeWhitelisted(each, file, model))) {
        const { at, host, directive } = load;
        yield {
          file,
          at,
          key: `${directive} ${host}`,
          level: area === 'adminhtml' ? 'note' : undefined,
          message: `No csp_whitelist.xml lists \`${host}\`, so the browser refuses this ${NOUNS[directive]} on pages that enforce the policy. Add the host under \`${directive}\`.`,
          metadata: { host, directive },
        };
      }
    }
  },
};

export default processor;
