import { setFlagsFromString } from 'node:v8';

/** By Node's major version, since V8 renames these flags and complains of one that it does not know. */
const OPTIMISE_LATER: Record<string, string[] | undefined> = {
  20: ['--interrupt-budget=500000'],
  24: ['--invocation-count-for-maglev=2000', '--invocation-count-for-turbofan=30000'],
};

/**
 * For the programs, not the library. A scan runs much code for a short time, so it ends before inlining has paid for
 * itself, or the optimising of all but its hottest functions.
 */
export function tuneForOneRun(): void {
  const later = OPTIMISE_LATER[parseInt(process.versions.node)] ?? [];
  for (const flag of ['--no-turbo-inlining', ...later]) setFlagsFromString(flag);
}
