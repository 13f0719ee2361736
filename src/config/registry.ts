import { builtinProcessors } from 'builtin:processors';
import { builtinReporters } from '../report/builtin';
import type { CommandLoader, Registry } from './registry-types';

export type { Command, CommandContext, CommandLoader, Registry } from './registry-types';

export interface RegistryOptions {
  /** The only source of extension code. `EA_CONFIG` names it when absent. */
  configFile?: string;
  /** A folder that is not trusted: no code loads from it, through it, or on the word of a file in it. */
  forbiddenRoot?: string;
  builtinCommands?: Readonly<Record<string, CommandLoader>>;
}

export async function loadRegistry(options: RegistryOptions = {}): Promise<Registry> {
  const defaults: Registry = {
    reporters: new Map(Object.entries(builtinReporters)),
    defaultFormat: 'html',
    commands: new Map(Object.entries(options.builtinCommands ?? {})),
    fixer: 'local',
    processors: builtinProcessors,
    settings: undefined,
  };
  const configFile = options.configFile || process.env.EA_CONFIG;
  if (!configFile) return defaults;

  const { withExtensions } = await import('./extensions');
  return withExtensions(defaults, configFile, options.forbiddenRoot);
}
