import { silentWav } from '../finding';

const REQUEST = { custom_id: '1', method: 'POST', url: '/v1/embeddings', body: { model: 'all-minilm', input: 'Tea' } };

/** One of each thing that a route can name, by the path that leads up to its id. */
export async function seedRecords(user) {
  const uploaded = async (path, content, fields = {}) => {
    const { status, body } = await user.upload(path, content, 'sample', fields);
    if (status >= 300) throw new Error(`${path} answered ${JSON.stringify(body)}`);
    return body.id;
  };
  const turn = await user.say('add connection Maya Chen');
  const file = await uploaded('/v1/files', JSON.stringify(REQUEST), { purpose: 'batch' });
  const batch = { input_file_id: file, endpoint: REQUEST.url, completion_window: '24h' };
  const series = { title: 'Run', start: '2026-03-02T07:00', recurrence: 'FREQ=DAILY' };
  return {
    '/api/edgeai/turns/': turn.turnId,
    '/api/chat-history/': turn.conversationId,
    '/api/connections/': turn.action.record.id,
    '/api/journal/': (await user.post('/api/journal', { text: 'Tea with Maya' })).id,
    '/api/events/': (await user.post('/api/events', series)).id,
    '/api/documents/': await uploaded('/api/documents', 'The boiler is serviced in May.'),
    '/api/voice-notes/': await uploaded('/api/voice-notes', silentWav('sample')),
    '/api/knowledge/': (await user.post('/api/knowledge', { fact: 'I like tea' })).id,
    '/api/runs/': await uploaded('/api/runs', 'Name\nMaya', { template: '{{Name}}' }),
    '/v1/files/': file,
    '/v1/batches/': (await user.post('/v1/batches', batch)).id,
    '/v1/models/': 'edgeai',
  };
}
