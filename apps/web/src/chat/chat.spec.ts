import { blocksOf } from './reply/blocks-of';
import { splitCitations } from './reply/split-citations';
import { standingActions } from './standing-actions';
import { afterEvent, isWordedByModel } from './turn';

const person = (name) => ({ id: name, name, emails: [] });
const event = (title) => ({ id: title, title, start: '2026-03-13', allDay: true });
const outline = (text, records) =>
  blocksOf(text, records).map((block) => block.text ?? block.lines ?? block.cards.map(({ result }) => result.kind));

test('cards take the place of the list items that name their records, section by section', () => {
  const text = 'Today:\n- 12:00: Lunch\nGet in touch with:\n1. Maya (long ago)\n2. Sam (never)';
  expect(outline(text, [event('Lunch'), person('Maya'), person('Sam')])).toEqual([
    'Today:',
    ['event'],
    'Get in touch with:',
    ['person', 'person'],
  ]);
});

test('a list that says something else is kept, and the cards follow it', () => {
  expect(outline('Maya\n- company: Acme', [person('Maya')])).toEqual(['Maya', ['company: Acme'], ['person']]);
  expect(outline('I know:\n- You like tea', [{ id: '1', fact: 'I like tea' }])).toEqual(['I know:', ['You like tea']]);
});

test.each([
  ['So [1].', ['So ', 1, '.']],
  ['[1, 2][2]', [1, 2, 2]],
  ['[0] [3] [1, 3]', ['[0]', ' ', '[3]', ' ', '[1, 3]']],
])('the citations in %s, of two sources', (text, parts) => {
  expect(splitCitations(text, 2)).toEqual(parts);
});

test('undo is offered for the last action that stands, and only where it is sure to mean that one', () => {
  const done = (type, text) => ({ text, action: { type, status: 'done' } });
  const [first, second] = [done('create_event', 'Added A.'), done('create_event', 'Added B.')];
  expect(standingActions([first, second, done('undo', 'Undone: Added B.')])).toEqual({
    undone: new Set([second]),
    undoable: first,
  });
  expect(standingActions([first, done('forget', 'Forgotten.')]).undoable).toBeUndefined();
  expect(standingActions([first, done('undo', 'Undone: something else')])).toEqual({
    undone: new Set(),
    undoable: undefined,
  });
});

test('a reset takes back the tokens before it, and a tool that ends replaces its beginning', () => {
  const call = { name: 'calculator', arguments: { expression: '1+1' } };
  const events = [
    { event: 'tool', data: { ...call, status: 'running' } },
    { event: 'tool', data: { ...call, status: 'done', result: '2' } },
    { event: 'token', data: { text: 'Wrong' } },
    { event: 'reset', data: {} },
    { event: 'token', data: { text: 'Two' } },
  ];
  expect(events.reduce(afterEvent, { text: '' })).toEqual({
    text: 'Two',
    toolCalls: [{ ...call, status: 'done', result: '2' }],
  });
});

test('a model that only routed a message did not word its reply', () => {
  const turn = (tier, modelCalls) => ({ intent: { type: 'app_query', tier }, usage: { modelCalls } });
  expect([turn('model', 1), turn('model', 2), turn('rules', 1), turn('rules', 0)].map(isWordedByModel)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
