import { createLogger } from './index';

function logged(error) {
  let line = '';
  createLogger('test', 'info', { write: (text) => (line += text) }).error({ error }, 'failed');
  return line;
}

test('an error is logged with its cause and stack, but not with the data a driver hung on it', () => {
  const line = logged(Object.assign(new Error('outer', { cause: new TypeError('inner') }), { command: 'diary' }));
  expect(JSON.parse(line).error).toMatchObject({ message: 'outer', cause: { type: 'TypeError', message: 'inner' } });
  expect(JSON.parse(line).error.stack[0]).toContain('create-logger.spec');
  expect(line).not.toContain('diary');
});

test("a parser's message is left out, as it quotes its input", () => {
  const line = logged(new Error('outer', { cause: new SyntaxError('"my diary\n    at home" is not JSON') }));
  expect(line).toContain('SyntaxError');
  expect(line).not.toMatch(/diary|at home/);
});
