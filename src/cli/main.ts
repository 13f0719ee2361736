import { tuneForOneRun } from '../core/tuning';
import { ConsoleWriter } from './console-writer';
import { EXIT } from './exit-code';
import { cannotPrint } from './output';
import { runCli } from './run';

tuneForOneRun();

let hasLostOutput = false;
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that leaves early, as `head` does, is not a failure.
    if (error.code === 'EPIPE' || hasLostOutput) return;
    hasLostOutput = true;
    process.exitCode = EXIT.couldNotRun;
    if (stream === process.stdout) new ConsoleWriter(process.stderr).error(cannotPrint(error));
  });
}

// `process.exit` would cut off output that a pipe has not taken yet.
void runCli(process.argv.slice(2)).then((code) => {
  if (!hasLostOutput) process.exitCode = code;
});
