import { hasCode } from '@edgeai/errors';
import { type NewConnection, newConnectionSchema } from '@edgeai/people';
import { withoutCourtesies } from '@edgeai/routing';
import { type Intent, intentSchema } from '@edgeai/schemas';
import { z } from 'zod';
import type { Handled, Scene } from '../scene';
import { asName, extractName, readConnection } from './connection-fields';

const type = 'create_connection';
const planSchema = z.object({ intent: intentSchema, connection: newConnectionSchema });
const memoSchema = z.discriminatedUnion('awaiting', [
  z.object({ awaiting: z.literal('name') }),
  z.object({ awaiting: z.literal('confirmation'), connection: newConnectionSchema }),
]);

const YES = /^(yes|yeah|yep|sure|ok|okay|do it|go ahead|confirm)$/i;
const NO = /^(no|nope|don't|cancel|never ?mind|forget it)$/i;

function ask(reply: string, memo: z.infer<typeof memoSchema>): Handled {
  return { reply, memo, action: { type, status: memo.awaiting === 'name' ? 'needs_input' : 'needs_confirmation' } };
}

/** The record's id comes from the turn's, so a second run finds the first one's record. */
async function carryOut(scene: Scene, plan: unknown): Promise<Handled> {
  const { connection } = planSchema.parse(plan);
  const record = await scene.connections.create(scene.userId, connection, { key: scene.turnId, request: connection });
  return { reply: `Added ${record.name} to your connections.`, action: { type, status: 'done', record } };
}

async function add(scene: Scene, intent: Intent, connection: NewConnection): Promise<Handled> {
  return carryOut(scene, await scene.commit({ intent, connection }));
}

async function addUnlessKnown(scene: Scene, intent: Intent, connection: NewConnection): Promise<Handled> {
  const [known] = await scene.connections.named(scene.userId, connection.name);
  if (!known) return add(scene, intent, connection);
  return ask(`${known.name} is already in your connections. Add another?`, { awaiting: 'confirmation', connection });
}

export async function handleAction(scene: Scene, intent: Intent): Promise<Handled> {
  const recognised = intent.subtype === type;
  const connection = recognised ? readConnection(scene.message) : undefined;
  if (connection) return addUnlessKnown(scene, intent, connection);

  const isBare = /\b(connection|contact)$/i.test(withoutCourtesies(scene.message));
  const name = isBare
    ? undefined
    : await extractName(scene.message, scene.chat).catch((error: unknown) => {
        if (!hasCode(error, 'model_unavailable')) throw error;
      });
  // What a model read out of the message is never written without the user's word.
  if (name) return ask(`Add ${name} to your connections?`, { awaiting: 'confirmation', connection: { name } });
  if (recognised) return ask('What is their name?', { awaiting: 'name' });
  return { reply: 'I changed nothing. From a message I can add a connection, as in "add connection Maya Chen".' };
}

/** Picks up an action: one that an earlier run of this turn committed to, or one that asked the user a question. */
export function resumeAction(scene: Scene): { intent: Intent; run: () => Handled | Promise<Handled> } | undefined {
  if (scene.plan !== undefined) {
    return { intent: planSchema.parse(scene.plan).intent, run: () => carryOut(scene, scene.plan) };
  }
  const memo = memoSchema.safeParse(scene.history.at(-1)?.memo).data;
  if (!memo) return undefined;
  const intent: Intent = { type: 'app_action', subtype: type, tier: 'rules', confidence: 1 };
  const answer = withoutCourtesies(scene.message);
  if (NO.test(answer)) return { intent, run: () => ({ reply: 'All right, I changed nothing.' }) };
  if (memo.awaiting === 'confirmation') {
    return YES.test(answer) ? { intent, run: () => add(scene, intent, memo.connection) } : undefined;
  }
  const name = scene.message.includes('?') || YES.test(answer) ? undefined : asName(answer);
  return name === undefined ? undefined : { intent, run: () => addUnlessKnown(scene, intent, { name }) };
}
