import { directiveFaults } from '../../model/frontend/email-directives';
import { declarationsOf, isEmailTemplate } from '../../model/frontend/email-headers';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.email.broken-directive',
  subject: 'view',
  perFile: true,
  fileType: ['html', 'phtml'],
  name: 'Broken directive in an email',
  level: 'warning',
  message: 'An email template has a directive that fails, renders as nothing, or is sent as it is written.',
  longDescription:
    'Since 2.4.4 email templates call no methods: `order.getStatusLabel()` reads the data key `status_label`, and is empty if there is none. Nor do they have operators, `else if`, or a block inside one of its own kind.\n\nIt is an error where the filter throws, as on an unclosed `{{if}}` or a space after `{{`. The customer then gets an error message in place of the email.',
  howToFix: 'Work out values and conditions in PHP, and pass them as plain variables.',
  example: 'view/frontend/email/reminder.html',

  *process(files, { model }) {
    for (const file of files) {
      const owner = model.moduleOf(file);
      if (!owner || !isEmailTemplate(file, owner)) continue;
      // A template that nothing declares is never sent.
      const isSent = owner.kind === 'theme' || declarationsOf(model, file).length > 0;
      for (const { at, level, message } of directiveFaults(model, file))
        yield { file, at, message, level: isSent ? level : 'note' };
    }
  },
};

export default processor;
