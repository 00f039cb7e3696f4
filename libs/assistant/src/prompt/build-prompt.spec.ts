import { buildPrompt } from './build-prompt';

const history = ['first', 'second', 'third'].map((message) => ({ message, reply: 'word '.repeat(70) }));
const asked = (tokens) =>
  buildPrompt({ persona: 'Be dry.', history, context: '(now)', message: 'last' }, tokens)
    .filter(({ role }) => role !== 'assistant')
    .map(({ content }) => content.split('\n').at(-1));

test.each([
  [1000, ['Be dry.', 'first', 'second', 'third', 'last']],
  [300, ['Be dry.', 'second', 'third', 'last']],
  [1, ['Be dry.', 'last']],
])('a budget of %i tokens drops the oldest exchanges, never the persona or the message', (tokens, expected) => {
  expect(asked(tokens)).toEqual(expected);
});
