import fc from 'fast-check';
import { decode, encode } from '../../src/core/encoding';
import { SourceText } from '../../src/core/source-text';

const SEEDED = { seed: 8 };

test('a position counts the lines and UTF-16 units before an offset, and leads back to it', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\t', '\n', '\r\n', '\r') });
  const property = fc.property(text, text, (before, after) => {
    const source = new SourceText(before + after);
    const lines = before.split('\n');
    const { line, column } = source.position(before.length);
    expect([line, column]).toEqual([lines.length, lines.at(-1)!.length + 1]);
    expect(source.offset(line, column)).toBe(before.length);
  });
  fc.assert(property, SEEDED);
});

test('any bytes of code survive decoding and encoding', () => {
  const property = fc.property(fc.constantFrom('', '\ufeff'), fc.uint8Array(), (mark, rest) => {
    const bytes = Buffer.concat([Buffer.from(`${mark}<?php`), rest]);
    const decoded = decode(bytes);
    expect(Buffer.from(encode(decoded.text, decoded))).toEqual(bytes);
  });
  fc.assert(property, SEEDED);
});
