import { Command as Parser, InvalidArgumentError } from 'commander';
import type { Command, CommandContext, Registry } from '../config/registry';
import { ConsoleWriter } from './console-writer';

export interface ParsedArguments<Flags> {
  /** The positional arguments, as typed. */
  args: string[];
  flags: Flags;
}

export interface CommandDefinition<Flags> {
  description: string;
  /** Declares the arguments and flags, from which the help text is made. */
  configure: (parser: Parser, registry: Registry) => Parser;
  run: (parsed: ParsedArguments<Flags>, context: CommandContext) => ReturnType<Command['run']>;
}

/** A command whose arguments commander parses. A usage error ends in exit code 3. */
export function defineCommand<Flags>({ description, configure, run }: CommandDefinition<Flags>): Command {
  const parserFor = ({ name, registry }: CommandContext): Parser =>
    configure(createParser(`easyaudit ${name}`).description(description), registry);
  return {
    description,
    help: (context) => parserFor(context).helpInformation(),
    run(argv, context) {
      const parser = parserFor(context).parse(argv, { from: 'user' });
      return run({ args: parser.args, flags: parser.opts() as Flags }, context);
    },
  };
}

export function createParser(name: string): Parser {
  return new Parser(name)
    .exitOverride()
    .option('--config <file>', 'JSON file with extensions and settings (default: $EA_CONFIG)')
    .helpOption('-h, --help', 'show this help')
    .configureOutput({ outputError: (text) => new ConsoleWriter(process.stderr).line(text.trimEnd()) });
}

/** Reads `a,b`. A flag that is given again adds to its list. */
export function commaList(value: string, earlier: readonly string[] = []): string[] {
  // A comma between braces belongs to a glob.
  const items = value.split(/,(?![^{]*})/).map((item) => item.trim());
  return [...earlier, ...items.filter(Boolean)];
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}
