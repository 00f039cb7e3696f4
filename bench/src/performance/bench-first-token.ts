import { type Deployment, FakeOllama, startOllama, TEST_MODEL } from '@edgeai/testing';
import { percentile } from '../percentile';
import type { Figure } from './figure';
import { LightClient, timeOf } from './light-client';
import { onProfile, type Profile } from './on-profile';

const QUESTION = 'Why is the sky blue?';
const SOME_TEXT = /"(content|text)":"[^"]/;
const [WARM_UP, SAMPLES] = [60, 100];
const chat = { model: TEST_MODEL, messages: [{ role: 'user', content: QUESTION }], stream: true };
/** As EdgeAI sends them. Any other would make Ollama load the model again. */
const loadOptions = { num_ctx: 4096, num_thread: 1 };

const ROUTES = {
  '/v1/chat/completions': { ...chat, max_tokens: 1, temperature: 0 },
  '/api/edgeai/stream': { message: QUESTION },
};

/** The median of the differences between calls that take turns. */
async function addedMs(deployment: Deployment, nodeUrl: string, route: keyof typeof ROUTES): Promise<number> {
  const [node, gateway, { token }] = [
    new LightClient(nodeUrl),
    new LightClient(deployment.url()),
    await deployment.user(),
  ];
  const firstToken = async (client: LightClient, path: string, body: object): Promise<number> => {
    const began = performance.now();
    return (await timeOf(SOME_TEXT, await client.open(path, client === node ? undefined : token, body))) - began;
  };
  const direct = {
    ...chat,
    truncate: false,
    shift: false,
    options: { ...loadOptions, num_predict: 1, temperature: 0 },
  };
  const added: number[] = [];
  for (let sample = 0; sample < WARM_UP + SAMPLES; sample++) {
    added.push((await firstToken(gateway, route, ROUTES[route])) - (await firstToken(node, '/api/chat', direct)));
  }
  await Promise.all([node.close(), gateway.close()]);
  return percentile(added.slice(WARM_UP), 0.5);
}

export async function* benchFirstToken(profiles: readonly Profile[]): AsyncGenerator<Figure> {
  const [real, instant] = await Promise.all([startOllama(), FakeOllama.start()]);
  instant.installed = [TEST_MODEL];
  instant.alwaysAnswer((answer) => {
    answer.send('Blue.');
    answer.finish();
  });
  // The assistant writes its own prompt, so only a node that takes no time can be compared with it.
  const cases = [
    { name: 'Ollama', url: real.url, routes: ['/v1/chat/completions'] },
    { name: 'an instant node', url: instant.url, routes: ['/v1/chat/completions', '/api/edgeai/stream'] },
  ] as const;
  try {
    for (const profile of profiles) {
      for (const { name, url, routes } of cases) {
        const settings = {
          EDGEAI_MODE: 'ollama',
          OLLAMA_URL: url,
          EDGEAI_MODEL: TEST_MODEL,
          EDGEAI_MODEL_THREADS: '1',
        };
        yield* onProfile(profile, settings, async function* (deployment) {
          for (const route of routes) {
            const value = await addedMs(deployment, url, route);
            yield { measure: `${profile}, ${route} over ${name}: p50 ms added`, value, atMost: 15 };
          }
        });
      }
    }
  } finally {
    await Promise.all([real.remove(), instant.stop()]);
  }
}
