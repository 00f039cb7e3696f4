import { startInstantOpenAi, startLiteLlm } from '@edgeai/testing';
import type { Figure } from './figure';
import { LightClient, underLoad } from './light-client';
import { onProfile, type Profile } from './on-profile';

const MODEL = 'instant';
const CALLERS = 32;
const SECONDS = 8;
const KEY = 'sk-of-the-benchmark';

async function completionsASecond(url: string, token: string | undefined): Promise<number> {
  const client = new LightClient(url);
  const chat = { model: MODEL, messages: [{ role: 'user', content: 'What colour is the sky?' }] };
  const call = async (): Promise<void> => {
    const answer = JSON.stringify(await client.post('/v1/chat/completions', token, chat));
    if (!answer.includes('"content":"Blue."')) throw new Error(`The upstream's answer is not in ${answer}`);
  };
  const callers = Array.from({ length: CALLERS }, () => call);
  await underLoad(callers, SECONDS / 2);
  const { perSecond } = await underLoad(callers, SECONDS);
  await client.close();
  return perSecond;
}

/** LiteLLM at its best, with one worker or with one for each of two cores. */
async function liteLlmRate(upstream: string): Promise<number> {
  const rates: number[] = [];
  for (const workers of [1, 2]) {
    const proxy = await startLiteLlm({ model: MODEL, upstream, key: KEY, workers });
    rates.push(await completionsASecond(proxy.url, KEY).finally(() => proxy.remove()));
  }
  return Math.max(...rates);
}

export async function* benchProxy(profiles: readonly Profile[]): AsyncGenerator<Figure> {
  const upstream = await startInstantOpenAi(MODEL);
  try {
    const theirs = await liteLlmRate(upstream.url);
    yield { measure: 'LiteLLM: chat completions a second', value: theirs };
    const pools = `cpu=openai+${upstream.url}/v1?slots=${CALLERS}`;
    for (const profile of profiles) {
      const settings = { EDGEAI_MODE: 'ollama', EDGEAI_POOLS: pools, EDGEAI_MODEL: MODEL };
      yield* onProfile(profile, settings, async function* (deployment) {
        const ours = await completionsASecond(deployment.url(), (await deployment.user()).token);
        yield { measure: `${profile}: chat completions a second`, value: ours };
        yield { measure: `${profile}: times LiteLLM's`, value: ours / theirs, atLeast: 2 };
      });
    }
  } finally {
    await upstream.stop();
  }
}
