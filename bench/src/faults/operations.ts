import { setTimeout as sleep } from 'node:timers/promises';
import { type Answer, textOf } from '@edgeai/testing';
import { z } from 'zod';
import type { Random } from '../random';
import type { CarefulClient } from './careful-client';
import type { Claim, History, Shelf } from './history';

const COMMAND = '/api/edgeai/command';
/** Long enough for a fault to fall between the steps of one record's life. */
const STEP_MILLISECONDS = 1500;

export interface Actor {
  client: CarefulClient;
  random: Random;
  history: History;
  wasGenerated: (marker: string, reply: string) => boolean | undefined;
}

export type Operation = (actor: Actor) => Promise<void>;

/** A made-up word that no other record has, and that stemming leaves alone. */
function word(random: Random): string {
  const syllable = (): string => 'bdfgklmnprtvz'.charAt(random.below(13)) + 'aiou'.charAt(random.below(4));
  return `z${Array.from({ length: 5 }, syllable).join('')}k`;
}

function bodyOf({ status, body }: Pick<Answer, 'status' | 'body'>): unknown {
  if (status >= 300) throw new Error(`A valid request got ${JSON.stringify(body)}`);
  return body;
}

function idOf(answer: Pick<Answer, 'status' | 'body'>): string {
  return z.object({ id: z.string() }).parse(bodyOf(answer)).id;
}

function requireDone(answer: Pick<Answer, 'status' | 'body'>): void {
  const done = z.object({ action: z.object({ status: z.literal('done') }) });
  if (!done.safeParse(bodyOf(answer)).success) throw new Error(`An action got ${JSON.stringify(answer.body)}`);
}

/** Claimed before it is sent, so that a write which is never answered is still checked for copies. */
function claim({ history, random }: Actor, shelf: Shelf): Claim {
  const marker = word(random);
  const made = { shelf, marker, holds: marker, acknowledged: false };
  history.claims.push(made);
  return made;
}

async function change(made: Claim, holds: string | null, write: () => Promise<unknown>): Promise<void> {
  made.acknowledged = false;
  await write();
  Object.assign(made, { holds, acknowledged: true });
}

async function maybeDelete({ client, random }: Actor, made: Claim, id: string): Promise<void> {
  if (!random.chance(0.3)) return;
  await sleep(random.below(STEP_MILLISECONDS));
  const path = `/api/${made.shelf}/${id}`;
  await change(made, null, async () => {
    const first = await client.once('DELETE', path);
    const last = first ?? (await client.insist('DELETE', path));
    // Only a repeat may find that the record is gone.
    if (first || last.status !== 404) bodyOf(last);
  });
}

function recordLife(shelf: Shelf, fields: (marker: string, version: string) => object): Operation {
  return async (actor) => {
    const { client, random } = actor;
    const made = claim(actor, shelf);
    const id = idOf(await client.withKey(`/api/${shelf}`, fields(made.marker, 'first')));
    made.acknowledged = true;
    if (random.chance(0.6)) {
      await sleep(random.below(STEP_MILLISECONDS));
      const version = word(random);
      const edit = fields(made.marker, version);
      await change(made, version, async () => bodyOf(await client.insist('PATCH', `/api/${shelf}/${id}`, edit)));
    }
    await maybeDelete(actor, made, id);
  };
}

/** Half are sent under a key until they are answered. The rest have none, and so are sent once. */
async function act({ client, random }: Actor, made: Claim, message: string): Promise<void> {
  made.acknowledged = false;
  const answer = await (random.chance(0.5)
    ? client.withKey(COMMAND, { message })
    : client.once('POST', COMMAND, { message }));
  if (!answer) return;
  requireDone(answer);
  made.acknowledged = true;
}

function saying(shelf: Shelf, message: (marker: string, other: string) => string): Operation {
  return (actor) => {
    const made = claim(actor, shelf);
    return act(actor, made, message(made.marker, word(actor.random)));
  };
}

/** A relative move shows a second run, which an action that sets a value would hide. */
const postpone: Operation = async (actor) => {
  const made = claim(actor, 'events');
  const day = new Date(Date.now() + 7 * 86_400_000).toISOString().slice(0, 10);
  const start = (time: string): string => `"start":"${day}T${time}`;
  idOf(await actor.client.withKey('/api/events', { title: made.marker, start: `${day}T09:00:00Z` }));
  Object.assign(made, { holds: start('09:30'), ifRepeated: start('10:00') });
  await act(actor, made, `Push the ${made.marker} meeting back 30 minutes`);
};

/** The same content makes one document, so an upload needs no key. */
const upload: Operation = async (actor) => {
  const made = claim(actor, 'documents');
  const form = new FormData();
  form.set('file', new Blob([`# Care\n\nOil the ${made.marker} in spring.`]), `${made.marker}.md`);
  const id = idOf(await actor.client.insist('POST', '/api/documents', form));
  Object.assign(made, { holds: '"status":"ready"', acknowledged: true });
  await maybeDelete(actor, made, id);
};

const search: Operation = async ({ client, random }) => {
  bodyOf(await client.insist('POST', '/api/search', { query: random.pick(['oil', 'walked', 'market']) }));
};

export const ask: Operation = async ({ client, random, history, wasGenerated }) => {
  const marker = word(random);
  const events = await client.stream(`Explain how ${marker} works`, random.below(12));
  const { reply } = z.object({ reply: z.string() }).parse(events.at(-1)?.data);
  history.answers.push({ marker, shown: textOf(events), reply, wasGenerated: wasGenerated(marker, reply) });
};

export const operations: readonly Operation[] = [
  recordLife('journal', (marker, version) => ({ text: `Walked to ${marker}, ${version}.` })),
  recordLife('connections', (marker, version) => ({ name: `Ida ${marker}`, notes: `From the market, ${version}.` })),
  saying('journal', (marker) => `Journal: walked to ${marker} and back`),
  saying('knowledge', (marker, other) => `Remember that ${marker} means ${other}`),
  postpone,
  upload,
  search,
  ask,
  ask,
];
