import { attemptsOn, limit, listOf, MODEL, text } from './attempts';

const PURPOSE = { purpose: 'batch' };

export function batchCases(world) {
  const { post, get, upload } = attemptsOn(world);
  const batch = (restOf) =>
    post('/v1/batches', async (size, user) => ({
      input_file_id: (await user.upload('/v1/files', '{}', 'file', PURPOSE)).body.id,
      endpoint: '/v1/embeddings',
      completion_window: '24h',
      ...restOf(size),
    }));
  const run = (restOf) =>
    upload(
      '/api/runs',
      () => 'Name\nAnn',
      (size) => ({ template: '{{Name}}', ...restOf(size) }),
    );
  const expiring = (days) => ({
    ...PURPOSE,
    'expires_after[anchor]': 'created_at',
    'expires_after[seconds]': String(days * 86_400),
  });
  const exporting = post('/api/export/conversations.jsonl', async (size, user) => {
    const { conversationId } = await user.say('Hi');
    return { conversationIds: listOf(size, () => conversationId) };
  });

  return {
    'File of a batch or a run': limit(
      /200 MB/,
      upload(
        '/v1/files',
        (size) => Buffer.alloc(size),
        () => PURPOSE,
      ),
    ),
    'Expiry of a file': limit(
      /expires_after/,
      upload('/v1/files', () => '{}', expiring),
    ),
    'Time for a batch or a run, waiting included': limit(
      /336/,
      batch((hours) => ({ completion_window: `${hours}h` })),
      run((hours) => ({ hours: String(hours) })),
    ),
    'Keys of `metadata`': limit(
      /keys/,
      batch((size) => ({ metadata: Object.fromEntries(listOf(size, (at) => [at, 'x'])) })),
    ),
    'One key of `metadata`, `purpose` in a query': limit(
      /metadata|purpose/,
      batch((size) => ({ metadata: { [text(size)]: 'x' } })),
      get((size) => `/v1/files?purpose=${text(size)}`),
    ),
    'One value of `metadata`': limit(
      /metadata\.key/,
      batch((size) => ({ metadata: { key: text(size) } })),
    ),
    'Page of `/v1/files`': limit(
      /limit/,
      get((size) => `/v1/files?limit=${size}`),
    ),
    'Page of `/v1/batches`': limit(
      /limit/,
      get((size) => `/v1/batches?limit=${size}`),
    ),
    'Models of a run': limit(
      /at most 8 models/,
      run((size) => ({ models: listOf(size, (at) => `${MODEL}${at}`).join() })),
    ),
    '`template` or `system` of a run': limit(
      /32,000 characters/,
      run((size) => ({ template: '{{Name}}'.padEnd(size, 'x') })),
      run((size) => ({ system: text(size) })),
    ),
    'Conversations in a training export': limit(/conversationIds/, exporting),
  };
}
