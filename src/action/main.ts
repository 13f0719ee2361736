import { UserError } from '../core/errors';
import { tuneForOneRun } from '../core/tuning';
import { Runner } from '../github/runner';
import { runAction } from './run';

tuneForOneRun();
const runner = new Runner();

runAction(runner).catch((error: unknown) => {
  runner.fail(
    error instanceof UserError ? error.message : `EasyAudit crashed. ${(error as Error).stack ?? String(error)}`,
  );
});
