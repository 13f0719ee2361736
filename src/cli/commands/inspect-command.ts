import { Option } from 'commander';
import { UserError } from '../../core/errors';
import { inspect } from '../../model/inspection/inspect';
import { linkModels } from '../../model/link';
import { describeVersion } from '../../report/summary';
import { Checkout } from '../../scan/checkout';
import { sectionsOf } from '../console/inspection';
import { ConsoleWriter } from '../console-writer';
import { defineCommand } from '../define-command';
import { STANDARD_OUTPUT, writeOutput } from '../output';
import { scanOptionsFrom } from '../scan-flags';

interface Flags {
  area?: string;
  format: 'text' | 'json';
  path: string;
  magentoVersion?: string;
  cache: boolean;
}

export default defineCommand<Flags>({
  description: 'Show how a class, an event or a template is wired',
  configure: (parser) =>
    parser
      .argument('<name>', 'a class, interface, virtual type, event, or Module_Name::template.phtml')
      .option('--area <area>', 'frontend, adminhtml, crontab, webapi_rest, webapi_soap or graphql (default: global)')
      .addOption(new Option('--format <name>').choices(['text', 'json']).default('text'))
      .option('--path <path>', 'the project', '.')
      .option('--magento-version <version>', 'default: composer.lock, else the newest')
      .option('--no-cache', 'neither read nor write a cache'),
  async run({ args: [name = ''], flags }, { registry }) {
    const { area, cache, magentoVersion } = flags;
    const options = scanOptionsFrom(
      flags.path,
      { cache, magentoVersion: magentoVersion ? [magentoVersion] : undefined },
      registry,
    );
    const { files, notices } = await (await Checkout.open(options)).load();
    const model = linkModels(files, options).at(-1);
    if (!model) throw new UserError('There is no Magento version to inspect.');
    const found = inspect(name, area, model);

    const warnings = new ConsoleWriter(process.stderr);
    for (const { file, message } of [...notices, ...model.notices])
      warnings.line(file ? `${file}: ${message}` : message);
    if (flags.format === 'json') {
      writeOutput(
        STANDARD_OUTPUT,
        `${JSON.stringify({ ...found, area: area ?? 'global', magento: model.magento }, null, 2)}\n`,
      );
      return;
    }
    const console = new ConsoleWriter();
    console.heading(`${found.name}${area ? ` in ${area}` : ''}, on Magento ${describeVersion(model.magento)}`);
    for (const [title, lines] of sectionsOf(found)) {
      console.heading(`\n${title}`);
      console.line(lines.join('\n') || '  none');
    }
  },
});
