import { Readable } from 'node:stream';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { byteLines } from '../text/byte-lines';
import { readRequests } from './read-requests';
import { CHAT, requestLine, workshop } from '../workshop.fixture';

const outcomeOf = async (content) => {
  const shop = workshop();
  return { ...(await shop.finish((await shop.submit(content)).id)), asked: shop.asked };
};

test('every fault is reported by its line, blank lines counted, and nothing is run', async () => {
  const lines = [
    requestLine('a'),
    '',
    '{"custom_id": "b",',
    '[]',
    requestLine('a'),
    requestLine('c', { custom_id: undefined }),
    requestLine('d', { custom_id: 4 }),
    requestLine('e', { method: 'GET' }),
    requestLine('f', { url: '/v1/embeddings' }),
    requestLine('g', { body: 'text' }),
    requestLine('Zoë'),
    'x'.repeat(21 * 2 ** 20),
    requestLine('h'),
  ];
  const { status, errors, asked } = await outcomeOf(Buffer.from(lines.join('\r\n'), 'latin1'));
  expect([status, asked]).toEqual(['failed', []]);
  expect(errors.data.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '3 invalid_json_line',
    '4 invalid_json_line',
    '5 duplicate_custom_id',
    '6 missing_required_parameter',
    '7 invalid_custom_id',
    '8 invalid_method',
    '9 mismatched_endpoint',
    '10 invalid_request',
    '11 invalid_encoding',
    '12 line_too_long',
  ]);
  expect(errors.data[2].message).toBe('Line 5: Its custom_id is already on line 1.');
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s with a byte-order mark is read', async (encoding) => {
  const content = iconv.encode(`${requestLine('Zoë')}\r\n\r\n${requestLine('\ufffd')}\r\n`, encoding, { addBOM: true });
  expect((await outcomeOf(content)).asked).toEqual(['Zoë', '\ufffd']);
});

test('a blank file fails', async () => {
  expect((await outcomeOf('\n \n')).errors.data).toMatchObject([{ code: 'empty_file' }]);
});

test('lines are the same wherever the pieces end', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n'), maxLength: 4 })),
      async (pieces) => {
        const expected = pieces.join('').split(/\r\n|\r|\n/);
        if (expected.at(-1) === '') expected.pop();
        const lines = await Readable.from(byteLines(pieces.map((piece) => Buffer.from(piece)))).toArray();
        expect(lines.map(String)).toEqual(expected);
      },
    ),
    { seed: 1 },
  ));

test('any requests read back, in any encoding and wherever a piece ends', () => {
  const ids = fc.array(fc.string({ unit: fc.constantFrom(...'a"\\\r\n\u2028\ufeffé🌍\x1a'), minLength: 1 }), {
    minLength: 1,
  });
  const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be');
  const property = fc.asyncProperty(
    ids,
    encodings,
    fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    fc.nat(),
    async (given, encoding, end, at) => {
      const bytes = iconv.encode(given.map((id) => requestLine(id)).join(end), encoding, { addBOM: true });
      const cut = 3 + (at % bytes.length);
      const read = await Readable.from(readRequests([bytes.subarray(0, cut), bytes.subarray(cut)], CHAT)).toArray();
      expect(read.map(({ customId }) => customId)).toEqual(given);
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 200 });
});
