import { withoutCourtesies } from './courtesies';

test.each([
  ['Hi there, could you please add Maya?', 'add Maya'],
  ['I’d like you to  add\nMaya, please. Thanks!', 'add Maya'],
  ['ok so, cancel it for me', 'cancel it'],
  ['Sophie says hi', 'Sophie says hi'],
  ['Thanks!', 'Thanks'],
  ['please please', 'please'],
  [' ?! ', ''],
])('%j is %j', (message, request) => {
  expect(withoutCourtesies(message)).toBe(request);
});

test('any number of courtesies comes off', () => {
  expect(withoutCourtesies(`${'hi, '.repeat(8000)}undo${', thanks!'.repeat(8000)}${'?'.repeat(8000)}`)).toBe('undo');
});
