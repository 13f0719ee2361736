import { type MessagePort, workerData } from 'node:worker_threads';
import { encodeFacts } from '../facts/codec';
import { extractFacts } from '../facts/extract';
import { claimBatch, type ParsedBatch, type WorkQueue } from './files/work-queue';

const { queue, port } = workerData as { queue: WorkQueue; port: MessagePort };

for (let batch = claimBatch(queue); batch.length > 0; batch = claimBatch(queue)) {
  const parsed = batch.flatMap((position): ParsedBatch => {
    const facts = extractFacts(queue.kinds[position] ?? 'json', queue.contents[position] ?? new Uint8Array());
    // Whether code is too deep depends on the thread's stack, so the main thread has the last word.
    return facts.skipped ? [] : [[position, encodeFacts(facts)]];
  });
  port.postMessage(
    parsed,
    parsed.map(([, facts]) => facts.buffer as ArrayBuffer),
  );
}
