#!/usr/bin/env node
import { tuneForOneRun } from '../core/tuning';
import { runCli } from './run';

tuneForOneRun();

// A reader that leaves early, as `head` does, is not a failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// `process.exit` would cut off output that a pipe has not taken yet.
void runCli(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
