import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.code.empty-phrase',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Empty phrase',
  level: 'warning',
  message: '`__(\'\')` makes `i18n:collect-phrases` stop with "Missed phrase". Use a plain empty string.',
  longDescription:
    'The command that builds a translation dictionary rejects an empty phrase, and does not say where it is. One is enough to stop it for the whole store.',
  howToFix: "Write `''` without `__()`.",
  example: 'Model/Options.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const call of model.code(file).nodes('functionCall')) {
        const [phrase] = call.args;
        if (call.name === '__' && phrase?.kind === 'string' && phrase.value === '') yield { file, at: call };
      }
    }
  },
};

export default processor;
