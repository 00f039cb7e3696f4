import { eventually, pdfFile } from '@edgeai/testing';
import { silentWav } from '../finding';

const PNG = Buffer.from('\x89PNG\r\n\x1a\n and some pixels', 'latin1').toString('base64');

export const PDF = pdfFile(['The warranty of the quince press lasts nine years.']);

async function ended(user, path) {
  await eventually(async () => {
    const { status } = await user.get(path);
    if (status !== 'completed') throw new Error(`${path} is ${status}`);
  });
}

/** Some of everything that is stored about a user. The model must answer whatever it is asked. */
export async function seedEverything(user) {
  await user.patch('/api/me', { timeZone: 'Europe/Berlin', persona: 'Be brief.', welcomed: true });
  await user.post('/api/sample-data');
  const { conversationId } = await user.say('add connection Zoë Quillfeather');
  await user.say('I play the bassoon.', { conversationId });
  await user.say('What is the capital of France?');
  await user.send('POST', '/api/edgeai/command', { message: 'What is this?', images: [PNG] });
  await user.post('/v1/chat/completions', { model: 'edgeai', messages: [{ role: 'user', content: 'hi' }] });
  const document = (await user.upload('/api/documents', PDF, 'Garantie für <Presse>.pdf')).body;
  const note = (await user.upload('/api/voice-notes', silentWav('note'), 'note.wav')).body;
  await user.patch(`/api/voice-notes/${note.id}`, { transcript: 'Order more medlars.' });

  const body = { model: 'llama3.2:3b', messages: [{ role: 'user', content: 'Name a fruit.' }] };
  const request = JSON.stringify({ custom_id: 'one', method: 'POST', url: '/v1/chat/completions', body });
  const file = (await user.upload('/v1/files', request, 'requests.jsonl', { purpose: 'batch' })).body;
  const submission = { input_file_id: file.id, endpoint: '/v1/chat/completions', completion_window: '24h' };
  const batch = await user.post('/v1/batches', submission);
  const run = (await user.upload('/api/runs', 'fruit\nquince\nmedlar', 'fruit.csv', { template: '{{fruit}}?' })).body;
  await ended(user, `/v1/batches/${batch.id}`);
  await ended(user, `/api/runs/${run.id}`);

  const { key } = await user.post('/api/keys', { name: 'script' });
  await eventually(async () => {
    const { items } = await user.get('/api/chat-history');
    if (items.some(({ summary }) => summary === undefined)) throw new Error('A conversation has no summary yet');
  });
  await user.settled();
  return { key, conversationId, documentId: document.id, noteId: note.id, runId: run.id };
}

export function answerEverything(ollama, text = () => 'Paris.') {
  ollama.alwaysAnswer((answer) => {
    answer.send(text(answer.body));
    answer.finish();
  });
}
