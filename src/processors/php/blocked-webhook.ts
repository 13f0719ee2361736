import { routineOf } from '../../model/code/routine';
import type { Processor } from '../../model/processor';
import { blockedBodyReadOf } from '../../model/requests/webhooks';
import { shortName } from '../../php/names';
import { isBeforeLine } from '../../model/packages/version';

const processor: Processor = {
  identifier: 'magento.code.blocked-webhook',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Webhook that the form key check blocks',
  level: 'warning',
  message: 'An action takes posts from another server, but Magento refuses posts without a form key.',
  longDescription:
    'Since 2.3, Magento answers a POST to a storefront action with a redirect unless it has the form key or comes from a script of the page. A payment provider has neither, so its notification is lost and the action never runs.\n\n' +
    'An action counts when it is named like a webhook, callback or notification and reads the posted body. One that is named just `Webhook` or `Ipn` counts when it reads any parameter.',
  howToFix: "Implement `CsrfAwareActionInterface`, and check the sender's signature in `validateForCsrf()`.",
  example: 'Controller/Payment/Webhook.php',

  *process(files, { model }) {
    if (isBeforeLine(model.magento.version, '2.3.0')) return;
    for (const file of files) {
      for (const action of model.classes.in(file)) {
        const read = blockedBodyReadOf(action, model);
        if (!read || !action.facts) continue;
        yield {
          file,
          at: action.facts.nameAt,
          message: `\`${shortName(action.name)}\` looks like an action that another server posts to, but Magento redirects a POST without a form key before it runs. Implement \`CsrfAwareActionInterface\`, and check the sender there.`,
          related: [{ file: routineOf(read).file, at: read, message: 'It reads the request here.' }],
        };
      }
    }
  },
};

export default processor;
