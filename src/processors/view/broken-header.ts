import { headerFaults, isEmailTemplate } from '../../model/frontend/email-headers';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.email.broken-header',
  subject: 'view',
  perFile: true,
  fileType: ['html', 'phtml'],
  name: 'Broken header comment in an email',
  level: 'warning',
  message: 'The `@subject`, `@vars` or `@styles` comment of an email template is missing or cannot be read.',
  longDescription:
    'Magento finds these comments by a strict pattern. With a subject that spans lines or lacks its closing `@`, the email goes out with no subject. With `@vars` that is not JSON, the admin cannot load the template to change it.',
  howToFix: 'Write `<!--@subject Text @-->` on one line, and valid JSON between `<!--@vars` and `@-->`.',
  example: 'view/frontend/email/reminder.html',

  *process(files, { model }) {
    for (const file of files) {
      const owner = model.moduleOf(file);
      if (owner && isEmailTemplate(file, owner)) yield* headerFaults(model, file).map((fault) => ({ file, ...fault }));
    }
  },
};

export default processor;
