import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { messageOf } from '../../core/errors';
import { packagePath } from '../../core/package';
import type { CheckoutFile } from './checkout-file';
import { claimBatch, createQueue, type ParsedBatch } from './work-queue';

/** The stack is smaller than the main thread's, so that a worker accepts no file that the main thread would refuse. */
const WORKER_LIMITS = { stackSizeMb: 0.7, maxYoungGenerationSizeMb: 48 };

export interface ParseSink {
  /** Parses a file on the calling thread. */
  parseHere(file: CheckoutFile): void;
  accept(file: CheckoutFile, encodedFacts: Uint8Array): void;
}

/** Shares files between worker threads and the calling one. Returns why workers failed; their files are parsed here. */
export async function parseOnThreads(
  files: readonly CheckoutFile[],
  threads: number,
  sink: ParseSink,
): Promise<string[]> {
  const queue = createQueue(files);
  const failures: string[] = [];
  const workers = Array.from({ length: threads }, () => {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(packagePath('dist/worker.js'), {
      workerData: { queue, port: port2 },
      transferList: [port2],
      resourceLimits: WORKER_LIMITS,
    });
    worker.on('error', (error) => failures.push(messageOf(error)));
    return { port: port1, worker, exit: new Promise((resolve) => worker.once('exit', resolve)) };
  });
  const collect = (): void => {
    for (const { port } of workers) {
      for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
        for (const [position, facts] of received.message as ParsedBatch) {
          const file = files[position];
          if (file && !file.hasFacts) sink.accept(file, facts);
        }
      }
    }
  };

  for (let batch = claimBatch(queue); batch.length > 0; batch = claimBatch(queue)) {
    for (const file of batch.flatMap((position) => files[position] ?? [])) sink.parseHere(file);
    collect();
  }
  // Taking over what is left costs less than waiting for it, and a worker that crashed or hangs then loses nothing.
  for (const file of files) {
    if (!file.hasFacts) collect();
    if (!file.hasFacts) sink.parseHere(file);
  }
  await Promise.all(workers.map(({ worker, exit }) => worker.terminate().then(() => exit)));
  for (const { port } of workers) port.close();
  return failures;
}
