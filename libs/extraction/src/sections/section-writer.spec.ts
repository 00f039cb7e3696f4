import fc from 'fast-check';
import { read } from '../read.fixture';
import { SectionWriter } from './section-writer';

function written(write) {
  const sections = [];
  const writer = new SectionWriter((batch) => sections.push(...batch));
  write(writer);
  writer.end();
  return sections;
}

test.each([
  ['a paragraph', 'One two. Three\nfour.\n\n', /four\.$/],
  ['a line', 'One two. Three four\n', /four$/],
  ['a sentence', 'One two three. ', /three\.$/],
  ['a word', 'seventeen ', /seventeen$/],
  ['a whole character', 'a🙂🙂🙂', /(a|🙂)$/u],
])('cuts long text after %s', async (_name, unit, ending) => {
  const whole = unit.repeat(30_000);
  const { sections, text } = await read(whole);
  expect(sections.filter(({ text }) => text.length > 16_000 || !ending.test(text))).toEqual([]);
  expect(text.replace(/\s/g, '')).toBe(whole.replace(/\s/g, ''));
});

test('sends bounded batches with rising progress', async () => {
  const { batches } = await read('A line of text.\r\n'.repeat(60_000));
  const fractions = batches.map(({ fractionDone }) => fractionDone);
  expect(fractions).toEqual(fractions.toSorted((one, other) => one - other));
  expect(new Set(fractions).size).toBeGreaterThan(10);
  expect(fractions.indexOf(1)).toBe(batches.length - 1);
  for (const { sections } of batches) {
    const text = sections.map((section) => section.text).join('');
    expect(text.length).toBeLessThanOrEqual(64_000);
    expect(text).not.toContain('\n\n');
  }
});

test('loses no heading and bounds every path', () => {
  const block = fc.record({ level: fc.integer({ min: 0, max: 6 }), length: fc.integer({ min: 0, max: 250 }) });
  fc.assert(
    fc.property(fc.array(block), (blocks) => {
      const texts = blocks.map(({ length }, index) => `<${index}>${'x'.repeat(length)}`);
      const sections = written((writer) =>
        blocks.forEach(({ level }, index) =>
          level === 0 ? writer.paragraph(texts[index]) : writer.heading(level, texts[index]),
        ),
      );
      expect(texts.filter((text) => !JSON.stringify(sections).includes(text))).toEqual([]);
      expect(sections.filter(({ heading = '' }) => heading.length > 300)).toEqual([]);
    }),
    { seed: 1 },
  );
});
