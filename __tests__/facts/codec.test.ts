import { encodeFacts } from '../../src/facts/codec';
import { decodeFacts } from '../../src/facts/decode';
import { extractFacts } from '../../src/facts/extract';
import { NODE_KINDS } from '../../src/facts/node-writer';
import { VALID } from '../php/unusual-syntax';

test('the facts of every kind of node survive encoding, at any alignment and size', () => {
  const samples = [...Object.values(VALID).flat(), `<?php /* ${'x'.repeat(70_000)} */ f('\ud800');`];
  const all = samples.map((text, n) => {
    const facts = extractFacts('php', Buffer.from(text));
    const shifted = Buffer.concat([Buffer.alloc(n % 4), encodeFacts(facts)]).subarray(n % 4);
    expect(decodeFacts(shifted)).toEqual(facts);
    return facts;
  });
  const json = JSON.stringify(all);
  expect(NODE_KINDS.filter((kind) => kind && !json.includes(`"kind":"${kind}"`))).toEqual([]);
});
