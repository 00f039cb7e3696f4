import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, withTimeout } from '@edgeai/errors';
import { type ApiClient, eventually } from '@edgeai/testing';
import { z } from 'zod';
import { BatchDriver } from '../batches/batch-driver';
import { Random } from '../random';
import { CarefulClient } from './careful-client';
import { type FaultName, faults } from './faults';
import { emptyHistory, type History } from './history';
import { Load } from './load';
import { hitsFor, observe } from './observe';
import { type Actor, ask } from './operations';
import type { Stage } from './stage';

/** Only ends a hopeless wait. */
const PATIENCE_MILLISECONDS = 120_000;
/** At two lines a time, the batch outlasts the faults. */
const LINE_MILLISECONDS = 700;
const LINES_A_FAULT = 15;

export interface Round {
  seed: number;
  faults: readonly FaultName[];
  /** The time between the starts of two operations. */
  paceMs: number;
  limitMs: number;
  onRecovery?: (fault: FaultName, ms: number) => void;
}

/** A new user's write is found by search, and their question is answered by the model: that takes every service. */
async function serveNewcomer(actor: Actor): Promise<void> {
  const { client } = actor;
  const find = async (): Promise<void> => {
    const { body } = await client.withKey('/api/journal', { text: 'All is well.' });
    const { id } = z.object({ id: z.string() }).parse(body);
    for (let pause = 100; !(await hitsFor(client, 'well', 'journal')).includes(id); pause *= 1.5) await sleep(pause);
  };
  await Promise.all([find(), ask(actor)]);
}

/**
 * One user's load and one batch, through these faults in turn. After each the system has to serve a newcomer, so that
 * no later restart can cover for it. Work that a fault held up runs on into the next.
 */
export async function runRound(stage: Stage, round: Round): Promise<History> {
  const { deployment, nodes } = stage;
  const history = emptyHistory();
  const over = new AbortController();
  setMaxListeners(0, over.signal);
  const random = new Random(round.seed);
  const actorFor = (api: ApiClient): Actor => {
    const { exchanges } = history;
    const connection = { api, gateway: () => deployment.url(), limitMs: round.limitMs, exchanges, signal: over.signal };
    const wasGenerated = stage.wasGenerated.bind(stage);
    return { client: new CarefulClient(connection), random: random.fork(), history, wasGenerated };
  };
  const patiently = <Result>(what: string, work: Promise<Result>): Promise<Result> =>
    withTimeout(work, PATIENCE_MILLISECONDS, () => {
      throw new Error(`${what} did not happen in ${PATIENCE_MILLISECONDS} ms`);
    });

  for (const node of nodes) node.lineMs = LINE_MILLISECONDS;
  const lines = LINES_A_FAULT * round.faults.length;
  const batch = nodes.length > 0 ? await eventually(() => BatchDriver.submit(deployment, lines)) : undefined;
  const user = await deployment.user();
  const actor = actorFor(user);
  const load = new Load(actor, round.paceMs, over.signal);
  try {
    for (const name of round.faults) {
      await sleep(300 + random.below(700));
      await faults[name]({ stage, random, history });
      const mended = performance.now();
      await patiently(`Recovery from "${name}"`, serveNewcomer(actorFor(await deployment.user())));
      round.onRecovery?.(name, performance.now() - mended);
    }
    for (const node of nodes) node.lineMs = 0;
    await patiently('The end of every operation', load.stop());
    if (batch) history.batch = await patiently('The end of the batch', batch.audit());
    await eventually(() => user.settled(PATIENCE_MILLISECONDS), PATIENCE_MILLISECONDS);
    await patiently('Reading everything back', observe(actor.client, history));
  } catch (error) {
    // What was not read back cannot be judged.
    history.claims = [];
    history.stalls.push(messageOf(error));
  } finally {
    over.abort();
    await load.stop();
  }
  return history;
}
