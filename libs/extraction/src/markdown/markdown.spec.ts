import { read } from '../read.fixture';

const markdown = (text) => read(text, { fileName: 'a.md' });

test.each([
  [
    'ATX headings',
    'Intro\n# A #\none\n### C#\ntwo\n## B\nthree',
    [
      [undefined, 'Intro'],
      ['A', 'one'],
      ['A > C#', 'two'],
      ['A > B', 'three'],
    ],
  ],
  [
    'setext headings',
    'A\r\n===\r\none\r\n\r\nB\r\n---\r\ntwo',
    [
      ['A', 'one'],
      ['A > B', 'two'],
    ],
  ],
  [
    'headings with nothing under them',
    '# A\n## B\n## C\none\n# D',
    [
      ['A', 'B'],
      ['A > C', 'one'],
      [undefined, 'D'],
    ],
  ],
  [
    'a fence',
    '# A\n````sh\n# note\n```\n**x**\n````\n# B\none',
    [
      ['A', '# note\n```\n**x**'],
      ['B', 'one'],
    ],
  ],
  ['a rule after a list', '- one\n---\ntwo', [[undefined, '- one\n\ntwo']]],
  ['a table', '| a | b |\n|---|:-:|\n| 1 | 2 | 3 |', [[undefined, '| a | b |\n| 1 | 2 | 3 |']]],
  ['marks', '# **A**\n**b**, *c*, `*d*` [e](http://f.example)', [['A', 'b, c, *d* e (http://f.example)']]],
  ['an embedded picture', 'See ![a cat](data:image/png;base64,AAAA).', [[undefined, 'See a cat.']]],
])('reads %s', async (_name, text, expected) => {
  expect((await markdown(text)).sections.map(({ heading, text }) => [heading, text])).toEqual(expected);
});

test.each([
  'a <b> c',
  '2 * 3 * 4',
  '2*3*4',
  '__init__ and snake_case',
  '#hashtag',
  '[door]: 4711',
  'rm *.a *.b',
  '<!-- mine -->',
  '    # code',
  `${'>'.repeat(500)} deep`,
])('keeps the words of case %#', async (text) =>
  expect((await markdown(`x\n\n${text}`)).sections).toEqual([{ text: `x\n\n${text}` }]),
);

test.each([
  ['---\ntitle: "Trip: Rome"\ntags:\n  - travel\n---\n# Day 1\none', 'Trip: Rome'],
  ["+++\ntitle = 'Rome'\n+++\none", 'Rome'],
  ['---\ntitle: >\n  Old\n  Rome\n---\none', 'Old Rome'],
  ['# Rome\none', 'Rome'],
  ['one\n# Rome', undefined],
  ['# Untitled\none', undefined],
])('takes the title of %j', async (text, title) => expect((await markdown(text)).title).toBe(title));

test('keeps front matter as text, not as a heading', async () => {
  expect((await markdown('---\nauthor: Ada\n---\none')).sections).toEqual([{ text: 'author: Ada\n\none' }]);
});

test('reads lines that straddle the pieces it is decoded in', async () => {
  const { sections } = await markdown('Año\r\n==\r\nuno\r\n\r\n'.repeat(70_000));
  expect(sections).toHaveLength(70_000);
  expect(sections.filter(({ heading, text }) => heading !== 'Año' || text !== 'uno')).toEqual([]);
});
