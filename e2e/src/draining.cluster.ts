import { setTimeout as sleep } from 'node:timers/promises';
import { ApiClient, eventually, textOf } from '@edgeai/testing';
import { openSocket } from './socket';
import { withFakeModel } from './with-fake-model';

// The drain is longer than a test may take, so a process that waited it out would fail the test.
const world = withFakeModel({
  EDGEAI_RATE_LIMIT: '0',
  EDGEAI_SHUTDOWN_DELAY_SECONDS: '1',
  EDGEAI_DRAIN_SECONDS: '3600',
  EDGEAI_LOG_LEVEL: 'info',
});
beforeAll(() => world.deployment.launch('replica'));
const QUESTION = 'What do my documents say about the Zorblax boiler?';
const ANSWER = ['Every ', '14 ', 'months ', '[1].'];
const chat = (stream) => ({ model: 'llama3.2:3b', messages: [{ role: 'user', content: 'Hi' }], stream });

function streamedText(body) {
  expect(body).toMatch(/data: \[DONE\]\s*$/);
  return [...body.matchAll(/^data: (\{.*)$/gm)]
    .map(([, json]) => JSON.parse(json).choices[0].delta.content ?? '')
    .join('');
}

test('a worker that leaves finishes the call it has begun, and hands back the one that waits for the slot', async () => {
  const { deployment, ollama } = world;
  const user = await deployment.user({ role: 'admin' });
  const begun = ollama.hold();
  const first = user.post('/v1/chat/completions', chat(true));
  const held = await begun;
  held.send('First ');
  const second = user.post('/v1/chat/completions', chat(true));
  await eventually(async () => expect((await user.get('/api/admin/nodes')).waiting.interactive).toBe(1));

  const worker = deployment.process('inference');
  const halted = deployment.halt('SIGTERM', 'inference');
  await worker.printed(/job handed back/);
  held.send('answer');
  held.finish();
  expect([streamedText(await first), await halted]).toEqual(['First answer', [0]]);
  expect((await user.get('/api/admin/demand')).interactive).toBe(1);

  ollama.willAnswer('Second answer');
  await deployment.launch();
  expect(streamedText(await second)).toBe('Second answer');
});

test('a socket that is never idle is refused new work, gets the answer it follows, and is closed', async () => {
  const { deployment, ollama } = world;
  const user = await deployment.user();
  const [busy, idle] = await Promise.all([1, 2].map(() => openSocket(deployment.url('replica'), user.token)));
  const begun = ollama.hold();
  busy.send({ message: 'Why is the sky blue?' });
  const held = await begun;
  const halted = deployment.halt('SIGTERM', 'replica');
  expect(await idle.closed).toBe(1001);

  busy.send({ message: 'add connection Ida Berg', ref: 'late' });
  expect((await busy.until('error')).at(-1)).toMatchObject({ ref: 'late', data: { code: 'interrupted' } });
  held.send('Scattering.');
  held.finish();
  expect((await busy.until('done')).at(-1).data.reply).toBe('Scattering.');
  expect([await busy.closed, await halted]).toEqual([1001, [0]]);
  expect((await user.get('/api/connections')).items).toEqual([]);
});

test('each service is replaced under load, and every request is answered, and carried out once', async () => {
  const { deployment, ollama } = world;
  ollama.alwaysAnswer(async (answer) => {
    for (const token of ANSWER) await sleep(10).then(() => answer.send(token));
    answer.finish();
  });
  const relaunched = deployment.launch();
  let front = deployment.url();
  const user = new ApiClient(() => front, (await deployment.user()).token);
  await user.post('/api/documents', { title: 'Manual', text: 'The Zorblax boiler is serviced every 14 months.' });
  await user.settled();

  const written = [];
  const note = () => `Add to my journal: entry ${written.push(`entry ${written.length + 1}`)}`;
  let link;
  /** As a client should: a frame that got no event before the socket closed is sent again on a new one. */
  async function overSocket(message) {
    for (;;) {
      link ??= await openSocket(front, user.token);
      const { socket, closed, send } = link;
      const frames = [];
      const ended = new Promise((resolve) =>
        socket.on('message', (bytes) => {
          frames.push(JSON.parse(String(bytes)));
          if (['done', 'error'].includes(frames.at(-1).event)) resolve(undefined);
        }),
      );
      send({ message });
      const code = await Promise.race([ended, closed]);
      socket.removeAllListeners('message');
      if (code === undefined) return frames;
      expect([code, frames]).toEqual([1001, []]);
      link = undefined;
    }
  }
  const expectAnswer = (events) => {
    expect(events.at(-1)).toMatchObject({ event: 'done', data: { reply: ANSWER.join('') } });
    expect(textOf(events)).toBe(ANSWER.join(''));
  };
  const kinds = {
    write: async () => expect((await user.say(note())).action.status).toBe('done'),
    stream: async () => expectAnswer(await (await user.stream('Why is the sky blue?')).read()),
    socket: async () => {
      expectAnswer(await overSocket('Why is the sky blue?'));
      expect((await overSocket(note())).at(-1).data.action.status).toBe('done');
    },
    // With no rag worker in time it answers all the same, without the document.
    passages: () => user.say(QUESTION),
    search: async () =>
      expect((await user.post('/api/search', { query: 'Zorblax', in: ['documents'] })).items).toHaveLength(1),
    completion: async () =>
      expect((await user.post('/v1/chat/completions', chat(false))).choices[0].message.content).toBe(ANSWER.join('')),
    completionStream: async () =>
      expect(streamedText(await user.post('/v1/chat/completions', chat(true)))).toBe(ANSWER.join('')),
  };

  const failures = [];
  const answered = new Set();
  let isLoading = true;
  const load = Object.entries(kinds).map(async ([kind, request]) => {
    while (isLoading && failures.length === 0) {
      await request().then(
        () => answered.add(kind),
        (error) => failures.push(`${kind}: ${error.message} ${error.cause ?? ''}`),
      );
      await sleep(80);
    }
  });
  const everyKindIsAnswered = async () => {
    answered.clear();
    await eventually(() => expect(failures.length > 0 || answered.size === load.length).toBe(true));
    expect(failures).toEqual([]);
  };

  try {
    await Promise.all([everyKindIsAnswered(), relaunched]);
    front = deployment.url('replica');
    expect(await deployment.halt('SIGTERM', 'gateway')).toEqual([0]);
    await everyKindIsAnswered();
    for (const role of ['intent-router', 'inference', 'rag']) {
      const [codes] = await Promise.all([deployment.halt('SIGTERM', role), deployment.launch(role)]);
      expect([role, codes]).toEqual([role, [0]]);
      await everyKindIsAnswered();
    }
  } finally {
    isLoading = false;
    await Promise.all(load);
    link?.socket.close();
  }
  expect(failures).toEqual([]);
  const stored = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await user.get(`/api/journal?limit=500${cursor && `&cursor=${cursor}`}`);
    stored.push(...page.items.map(({ text }) => text.toLowerCase()));
    cursor = page.nextCursor;
  }
  expect(stored.sort()).toEqual(written.sort());
  expect(deployment.logs).not.toMatch(/"level":"(error|fatal)"|left unfinished/);
});
