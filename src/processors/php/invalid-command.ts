import { commandFaultsOf } from '../../model/contracts/command-faults';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.code.invalid-command',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Console command that Symfony rejects',
  level: 'error',
  message: 'A console command has no name, or its options and arguments do not fit together.',
  longDescription:
    '`bin/magento` builds and configures every command before it runs any, so one without a name, or with a required argument after an optional one, stops them all, `setup:upgrade` included.\n\nAn option that takes a name or a shortcut of the application, such as `--version` or `-n`, throws when its command runs. So does reading an option or argument that is not declared.',
  howToFix: 'Name the command in `configure()`, and declare there each option and argument under a name of its own.',
  example: 'Console/Export.php',

  process: (files, { model }) =>
    files.flatMap((file) =>
      model.classes.in(file).flatMap((info) => commandFaultsOf(info, model).map((fault) => ({ file, ...fault }))),
    ),
};

export default processor;
