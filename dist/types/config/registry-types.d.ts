import type { Reporter } from '../core/report';
import type { Fixer } from '../fix/fixer';
import type { Processor } from '../model/processor';
import type { ScanOptions } from '../scan/options';
import type { Settings } from './settings-types';
/** The built-in defaults with the user's configuration file laid over them. */
export interface Registry {
    /** By format name. */
    readonly reporters: ReadonlyMap<string, Reporter>;
    readonly defaultFormat: string;
    /** By name. Built-in commands load on first use. */
    readonly commands: ReadonlyMap<string, CommandLoader>;
    readonly fixer: 'local' | 'remote' | Fixer;
    readonly processors: readonly Processor[];
    /** The keys of `.easyaudit.json` that the configuration file holds. */
    readonly settings: Settings | undefined;
}
export type CommandLoader = () => Promise<{
    default: Command;
}>;
export interface Command {
    /** One line for the list of commands. */
    description: string;
    /** What `easyaudit NAME --help` prints. */
    help: string | ((context: CommandContext) => string);
    /** `argv` follows the command's name and lacks `--config`. Returns the exit code; none means 0. */
    run(argv: readonly string[], context: CommandContext): number | void | Promise<number | void>;
}
export interface CommandContext {
    /** The name that the command was called by. */
    readonly name: string;
    readonly registry: Registry;
    /** Does what `easyaudit scan` does with `argv`, with `options` laid over the flags. Returns the exit code. */
    scan(argv: readonly string[], options?: Partial<ScanOptions>): Promise<number>;
}
