import { setTimeout as sleep } from 'node:timers/promises';
import { type Deployment, eventually, FakeOllama, type HeldAnswer } from '@edgeai/testing';
import type { Figure } from './figure';
import { LightClient } from './light-client';
import { onProfile, type Profile } from './on-profile';

const STREAMS = 1000;
const USERS = 100;
const OPENED_A_SECOND = 50;
const TOKENS = 15;
const REPLY = 'word '.repeat(TOKENS).trim();

async function* measure(profile: Profile, deployment: Deployment, node: FakeOllama): AsyncGenerator<Figure> {
  const answers: HeldAnswer[] = [];
  node.alwaysAnswer((answer) => answers.push(answer));
  const client = new LightClient(deployment.url());
  const users = await Promise.all(Array.from({ length: USERS }, () => deployment.user()));
  const outcomes = Promise.allSettled(
    Array.from({ length: STREAMS }, async (_, at) => {
      await sleep((1000 * at) / OPENED_A_SECOND);
      const stream = await client.open('/api/edgeai/stream', users[at % USERS]?.token, {
        message: 'Why is the sky blue?',
      });
      const text = await stream.text();
      if (!text.includes('event: done') || !text.includes(REPLY) || text.includes('event: reset'))
        throw new Error(text);
    }),
  );
  let megabytes = 0;
  const weigh = (): number => (megabytes = Math.max(megabytes, deployment.process('gateway').megabytes()));
  await eventually(() => {
    if (answers.length < STREAMS) throw new Error(`Only ${answers.length} streams reached the node`);
  }, 60_000);
  for (let token = 0; token < TOKENS; token++) {
    for (const answer of answers) answer.send('word ');
    await sleep(1000);
    weigh();
  }
  // A turn that starts over is an error, and must not hold up the run.
  node.alwaysAnswer((again) => again.finish());
  for (const answer of answers) answer.finish();
  const failures = (await outcomes).filter((outcome) => outcome.status === 'rejected');
  if (failures[0]) console.error(failures[0].reason);
  await client.close();
  yield { measure: `${profile}, ${STREAMS} open streams: errors`, value: failures.length, atMost: 0 };
  yield { measure: `${profile}, ${STREAMS} open streams: most MB of the gateway`, value: weigh(), atMost: 400 };
}

/** All streams generate at once, a token a second each. */
export async function* benchStreams(profiles: readonly Profile[]): AsyncGenerator<Figure> {
  for (const profile of profiles) {
    const node = await FakeOllama.start();
    const settings = { EDGEAI_MODE: 'ollama', OLLAMA_URL: node.url, EDGEAI_NODE_SLOTS: String(STREAMS) };
    try {
      yield* onProfile(profile, settings, (deployment) => measure(profile, deployment, node));
    } finally {
      await node.stop();
    }
  }
}
