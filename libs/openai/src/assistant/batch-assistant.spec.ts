import { DomainError } from '@edgeai/errors';
import { BatchAssistant } from './batch-assistant';

const answer = { text: 'Yes', finishReason: 'stop', promptTokens: 5, completionTokens: 2 };
const said = (...contents) => contents.map((content, at) => ({ role: at % 2 ? 'assistant' : 'user', content }));
const ask = (respond, { request = async () => answer, expectsModel = true, ...changes } = {}) =>
  new BatchAssistant(respond, { request }, { historyTurns: 1, expectsModel }).chat(
    { userId: 'ann', requestId: 'r' },
    { messages: said('Hi'), ...changes },
    new AbortController().signal,
  );

test('every job has batch priority, usage is summed, and earlier messages are the history', async () => {
  const sent = [];
  const request = async (name, _payload, { priority }) => sent.push(`${name} ${priority}`) && answer;
  const respond = async ({ chat, search, findEvidence, history }) => {
    await Promise.all([chat({}), chat({}), search({}), findEvidence({})]);
    return { reply: history.map(({ message }) => message).join() };
  };
  const result = await ask(respond, { request, messages: said('One', '1', 'Two', '2', 'Three') });
  expect(result).toEqual({ text: 'Two', finishReason: 'stop', promptTokens: 10, completionTokens: 4 });
  expect(sent).toEqual(['model.chat batch', 'model.chat batch', 'search.query batch', 'search.evidence batch']);
});

test.each([
  ['commits a plan', ({ commit }) => commit({})],
  ['is classified as an action', async ({ onIntent }) => onIntent({ type: 'app_action', subtype: 'create_event' })],
  ['would ask to run a tool', async () => ({ reply: 'Shall I?', action: { status: 'needs_confirmation' } })],
])('a message that %s is refused', async (_name, respond) => {
  await expect(ask(respond)).rejects.toThrow('changes nothing');
});

test('an answer made without the model stands only where no model is set up', async () => {
  const request = () => Promise.reject(new DomainError('model_unavailable', 'None.'));
  const respond = ({ chat }) => chat({}).catch(() => ({ reply: 'This may help.' }));
  await expect(ask(respond, { request })).rejects.toMatchObject({ code: 'model_unavailable' });
  expect((await ask(respond, { request, expectsModel: false })).text).toBe('This may help.');
});

test("a caller's own tools are refused", async () => {
  await expect(ask(async () => ({ reply: 'Hi' }), { tools: [{ name: 'weather' }] })).rejects.toThrow(/^tools: /);
});
