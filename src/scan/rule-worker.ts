import { parentPort, workerData } from 'node:worker_threads';
import { builtinProcessors } from 'builtin:processors';
import { linkModels } from '../model/link';
import { checksOf } from './checks/checks';
import { doJobs, jobsOf } from './checks/jobs';
import { NOTHING_STANDS } from './checks/ledger';
import { claimJobs, type WorkerInput, type WorkerOutput } from './checks/shares';
import { CheckoutFile } from './files/checkout-file';

const input = workerData as WorkerInput;
const files = input.files.map((file) => CheckoutFile.from(file));
const processors = input.processors.flatMap(
  (id) => builtinProcessors.find(({ identifier }) => identifier === id) ?? [],
);
const checks = linkModels(files, input).flatMap((model) => checksOf(processors, { model, mode: input.mode }));
const work = doJobs(
  claimJobs(jobsOf(checks, NOTHING_STANDS), input.claims, input.thread, input.threads),
  checks,
  files,
);
const output: WorkerOutput = { work, filesRead: files.flatMap(({ isRead }, position) => (isRead ? position : [])) };
parentPort?.postMessage(output);
