import { UserError } from '../../core/errors';
import { storeCredentials } from '../../fix/remote/user-files';
import { ConsoleWriter } from '../console-writer';
import { defineCommand } from '../define-command';
import { Prompt } from '../prompt';

export default defineCommand<{ key?: string; hash?: string }>({
  description: 'Store the credentials for a remote fixer',
  configure: (parser) =>
    parser.option('--key <key>', 'asked for when absent').option('--hash <hash>', 'asked for when absent'),
  async run({ flags }) {
    const prompt = new Prompt();
    try {
      const key = flags.key ?? (await prompt.ask('Key:', { secret: true }));
      const hash = flags.hash ?? (key && (await prompt.ask('Hash:', { secret: true })));
      if (!key || !hash) throw new UserError('Both a key and a hash are needed. Nothing was stored.');
      new ConsoleWriter().success(`Stored in ${storeCredentials(`${key}:${hash}`)}, which only you can read.`);
    } finally {
      prompt.close();
    }
  },
});
