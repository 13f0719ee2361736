import { UserError } from '../../core/errors';
import { isResource } from '../../facts/file-facts';
import { buildTables } from '../../model/index/build';
import { writeVersion } from '../../model/index/store';
import { lockedRelease } from '../../model/packages/locked-release';
import { checkVersion } from '../../model/packages/version';
import { COMPONENTS_TABLE } from '../../model/index/view';
import { Checkout } from '../../scan/checkout';
import { ConsoleWriter } from '../console-writer';
import { commaList, defineCommand } from '../define-command';

interface Flags {
  output: string;
  magentoVersion?: string;
  exclude?: string[];
}

/** The label of an index that is used whatever the Magento version. */
const ANY_VERSION = 'any';

export default defineCommand<Flags>({
  description: 'Write an index of the names and relations in a Magento tree or in packages',
  configure: (parser) =>
    parser
      .argument('<path>', 'a store, a vendor folder, or one package')
      .requiredOption('--output <dir>', 'the index to create, or to add this version to')
      .option('--magento-version <version>', 'the release that the tree belongs to (default: from composer.lock)')
      .option('--exclude <list>', 'folder names, paths or globs to leave out', commaList),
  async run({ args: [path = '.'], flags }) {
    if (flags.magentoVersion) checkVersion(flags.magentoVersion);
    const checkout = await Checkout.open({ path, exclude: flags.exclude });
    const { files, notices } = await checkout.load();
    const isInPath = (file: { path: string }): boolean =>
      checkout.path === '.' || file.path.startsWith(`${checkout.path}/`);
    const tables = buildTables(files, (file) => isInPath(file) && file.role !== 'context');
    const count = tables.get(COMPONENTS_TABLE)?.size ?? 0;
    if (count === 0) throw new UserError(`${path} holds no Magento module, theme or Composer package to index.`);

    const version = flags.magentoVersion ?? lockedRelease(files)?.magentoVersion ?? ANY_VERSION;
    writeVersion(flags.output, version, tables);
    const console = new ConsoleWriter();
    for (const { file, message } of notices) console.line(file ? `${file}: ${message}` : message);
    for (const file of files.filter(
      (candidate) => isInPath(candidate) && !isResource(candidate) && candidate.facts.syntaxError,
    )) {
      console.line(`${file.path}: left out, because it does not parse (${file.facts.syntaxError?.message}).`);
    }
    console.line(`Indexed ${count} modules, themes and libraries in ${flags.output} (Magento version: ${version}).`);
  },
});
