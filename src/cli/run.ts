import { parseArgs } from 'node:util';
import { CommanderError } from 'commander';
import { loadRegistry, type CommandContext, type Registry } from '../config/registry';
import { messageOf, UserError } from '../core/errors';
import { TOOL_VERSION } from '../core/package';
import { builtinCommands } from './commands/builtin';
import { ConsoleWriter } from './console-writer';
import { createParser } from './define-command';
import { EXIT } from './exit-code';

/** Runs `easyaudit` with these arguments and returns its exit code. Never throws. */
export async function runCli(args: readonly string[]): Promise<number> {
  try {
    const { configFile, argv } = takeConfigFlag(args);
    return await dispatch(argv, await loadRegistry({ configFile, builtinCommands }));
  } catch (error) {
    // Commander has already printed its help or its complaint.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.couldNotRun;
    new ConsoleWriter(process.stderr).error(describe(error));
    return EXIT.couldNotRun;
  }
}

async function dispatch([name = '', ...argv]: readonly string[], registry: Registry): Promise<number> {
  const load = registry.commands.get(name);
  if (!load) {
    if (name === 'help') return dispatch([...argv.slice(0, 1), '--help'], registry);
    return showOverview(name ? [name] : [], registry);
  }

  const { default: command } = await load();
  const context: CommandContext = {
    name,
    registry,
    scan: async (scanArgv, options) => (await import('./commands/scan-command')).runScan(scanArgv, context, options),
  };
  if (tokensOf(argv).some((token) => token.kind === 'option' && ['--help', '-h'].includes(token.rawName))) {
    const help = typeof command.help === 'string' ? command.help : command.help(context);
    new ConsoleWriter().line(help.trimEnd());
    return EXIT.passed;
  }
  const code = await command.run(argv, context);
  return typeof code === 'number' ? code : EXIT.passed;
}

/** Answers `--help` and `--version`, or says that the command is unknown. */
async function showOverview(argv: readonly string[], registry: Registry): Promise<number> {
  const parser = createParser('easyaudit')
    .description('Static review of Magento 2 code.')
    .version(TOOL_VERSION, '-v, --version', 'print the version')
    .helpCommand('help [command]', 'show the flags of a command');
  for (const [name, load] of registry.commands) parser.command(name).description((await load()).default.description);
  parser.parse(argv, { from: 'user' });
  return EXIT.couldNotRun;
}

/** The configuration decides which commands and formats exist, so its flag is read before the rest. */
function takeConfigFlag(args: readonly string[]): { configFile?: string; argv: string[] } {
  const taken = new Set<number>();
  let configFile: string | undefined;
  for (const token of tokensOf(args)) {
    if (token.kind !== 'option' || token.name !== 'config') continue;
    if (!token.value) throw new UserError('--config needs the path of a JSON file.');
    configFile = token.value;
    taken.add(token.index).add(token.inlineValue ? token.index : token.index + 1);
  }
  return { configFile, argv: args.filter((_, index) => !taken.has(index)) };
}

function tokensOf(args: readonly string[]): NonNullable<ReturnType<typeof parseArgs>['tokens']> {
  return parseArgs({ args: [...args], options: { config: { type: 'string' } }, strict: false, tokens: true }).tokens;
}

/** A stack is shown only for a fault of the program. */
function describe(error: unknown): string {
  return error instanceof Error && !(error instanceof UserError) && error.stack ? error.stack : messageOf(error);
}
