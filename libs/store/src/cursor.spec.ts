import fc from 'fast-check';
import { decodeCursor, encodeCursor } from './cursor';

const quick = { seed: 1, numRuns: 300 };
const invalid = expect.objectContaining({ code: 'invalid_cursor' });

test('a cursor is safe in an address, and reads back only for its own order', () => {
  const text = fc.string({ unit: 'binary' });
  const property = fc.property(fc.oneof(text, fc.maxSafeInteger()), text, (value, id) => {
    const [cursor, numeric] = [encodeCursor({ id, keys: { at: value } }, 'at'), typeof value === 'number'];
    expect([encodeURIComponent(cursor), decodeCursor(cursor, 'at', numeric)]).toEqual([cursor, { value, id }]);
    expect(() => decodeCursor(cursor, 'other', numeric)).toThrow(invalid);
    expect(() => decodeCursor(cursor, 'at', !numeric)).toThrow(invalid);
  });
  fc.assert(property, quick);
});

test('nothing but a number and an id can reach a query through a forged cursor', () => {
  const forged = fc
    .tuple(fc.jsonValue(), fc.jsonValue())
    .filter(([value, id]) => typeof value !== 'number' || typeof id !== 'string')
    .map((members) => Buffer.from(JSON.stringify(['at', ...members])).toString('base64url'));
  fc.assert(
    fc.property(fc.oneof(forged, fc.string()), (cursor) =>
      expect(() => decodeCursor(cursor, 'at', true)).toThrow(invalid),
    ),
    quick,
  );
});
