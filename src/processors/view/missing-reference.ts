import type { Processor } from '../../model/processor';
import { danglingReferences } from '../../model/references/check';
import { MISSING_EMAIL } from '../../model/references/rows/email';

const processor: Processor = {
  identifier: MISSING_EMAIL,
  subject: 'view',
  fileType: ['xml', 'php', 'phtml', 'html'],
  name: 'Email names something absent',
  level: 'error',
  message: 'The file or id of an email template, or something that the template includes, does not exist.',
  longDescription:
    'A template is looked up only when the email is sent, so a wrong file, module or id shows as an exception in the middle of an order or a form. A system.xml field with the template source model looks for the id that is its own path with underscores, and takes its whole section down without it.\n\nInside a template, a missing included template or block class replaces the email with an error message. A missing layout handle, or a setting that `{{config}}` may not read, renders as nothing.',
  howToFix:
    'Put the file in `view/<area>/email` of the module that email_templates.xml names, and use the declared id everywhere.',
  example: 'etc/email_templates.xml',

  process: (_, { model }) => danglingReferences(model, MISSING_EMAIL),
};

export default processor;
