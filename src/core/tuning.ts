import { setFlagsFromString } from 'node:v8';

/** For the programs, not the library. A scan ends before the compiler's inlining has paid for itself. */
export function tuneForOneRun(): void {
  setFlagsFromString('--no-turbo-inlining');
}
