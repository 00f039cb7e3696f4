import type { Reply } from '@edgeai/conversations';
import { type ApiClient, type Deployment, realEmbedder } from '@edgeai/testing';
import { percentile } from '../percentile';
import { conversations, type Line } from './conversations';
import type { Figure } from './figure';
import { moveIn, NOW } from './household';
import { LightClient, underLoad } from './light-client';
import { onProfile, type Profile } from './on-profile';

const TARGETS = { embedded: { ms: 5, perSecond: 800 }, cluster: { ms: 15, perSecond: 250 } };
const CALLERS = 32;
const SECONDS = 6;
const KINDS = {
  'small talk': ['chitchat'],
  'exact queries': ['exact'],
  'all three kinds': ['chitchat', 'exact', 'action'],
};

/** Goes round the workload's conversations, leaving out the lines of other kinds. */
function caller(client: LightClient, user: ApiClient, kinds: readonly string[], first: number): () => Promise<void> {
  let [at, left, conversationId]: [number, Line[], string | undefined] = [first, [], undefined];
  return async () => {
    while (left.length === 0) {
      left = conversations[at++ % conversations.length]?.filter(({ kind }) => kinds.includes(kind)) ?? [];
      conversationId = undefined;
    }
    const command = { message: left.shift()?.message, conversationId, sentAt: NOW };
    ({ conversationId } = (await client.post('/api/edgeai/command', user.token, command)) as Reply);
  };
}

async function* measure(profile: Profile, deployment: Deployment): AsyncGenerator<Figure> {
  const client = new LightClient(deployment.url());
  const { ms, perSecond } = TARGETS[profile];
  // Actions add to a user's records, so they come last, and each run of them has a user of its own.
  const [one, many] = [await deployment.user(), await deployment.user()];
  for (const user of [one, many]) await moveIn(user);
  for (const [name, kinds] of Object.entries(KINDS)) {
    const crowd = Array.from({ length: CALLERS }, (_, first) => caller(client, many, kinds, first));
    await underLoad(crowd, SECONDS / 2);
    await many.settled(300_000);
    const { milliseconds } = await underLoad([caller(client, one, kinds, 0)], SECONDS / 2);
    yield { measure: `${profile}, ${name}, one at a time: p50 ms`, value: percentile(milliseconds, 0.5), atMost: ms };
    await one.settled(300_000);
    const load = await underLoad(crowd, SECONDS);
    yield { measure: `${profile}, ${name}, ${CALLERS} at once: a second`, value: load.perSecond, atLeast: perSecond };
    await many.settled(300_000);
  }
  await client.close();
}

/** There is no model, so a message that needed one would end the run with its 503. */
export async function* benchCommands(profiles: readonly Profile[]): AsyncGenerator<Figure> {
  for (const profile of profiles) yield* onProfile(profile, realEmbedder, (deployment) => measure(profile, deployment));
}
