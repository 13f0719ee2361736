import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets work that must not stop half-way run to its end. Gives the signal that came meanwhile, if one did. */
export async function uninterrupted(work: () => void): Promise<NodeJS.Signals | undefined> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received ??= signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    work();
    // A signal is handed over when the event loop next polls, which may be after the first of these.
    await setImmediate();
    await setImmediate();
    return received;
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
}

/** As a shell reports a command that the signal ended. */
export function exitCodeAfter(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}
