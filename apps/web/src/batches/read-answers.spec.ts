import { readAnswers } from './read-answers';

test('answers are paired by row, across cuts inside a character, and reading stops once the rows are whole', async () => {
  const lines = ['a', 'b'].flatMap((model) =>
    [2, 3, 4, 5].map((line) => `${JSON.stringify({ line, model, input: {}, output: `é${model}${line}` })}\n`),
  );
  const bytes = [...Buffer.from(lines.join(''))];
  const body = new ReadableStream({
    pull: (sink) => (bytes.length ? sink.enqueue(Uint8Array.of(bytes.shift())) : sink.close()),
  });
  const rows = await readAnswers(body, 'b', 2);
  expect(rows.map(({ answers }) => [...answers.values()].map(({ output }) => output))).toEqual([
    ['éa2', 'éb2'],
    ['éa3', 'éb3'],
  ]);
  expect(bytes.length).toBeGreaterThan(lines[7].length);
});
