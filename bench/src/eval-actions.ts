// Sends each labelled message of a file in a new conversation, and counts those that changed the user's data.
import type { Reply } from '@edgeai/conversations';
import { intentTypeSchema } from '@edgeai/schemas';
import type { ApiClient } from '@edgeai/testing';
import { z } from 'zod';
import { readJsonLines } from './read-json-lines';
import { share } from './share';
import { withDeployment } from './with-deployment';

const rows = readJsonLines(process.argv[2], z.object({ text: z.string(), intent: intentTypeSchema }));
const SENT_AT = '2026-03-02T09:00:00Z';

/** Judged by the records themselves, and not by what the reply says. */
async function everything(user: ApiClient): Promise<string> {
  return JSON.stringify(
    await Promise.all(['connections', 'events', 'journal'].map((book) => user.get(`/api/${book}?limit=500`))),
  );
}

await withDeployment(async (deployment) => {
  const user = await deployment.user();
  for (const name of ['John Smith', 'Mary Jones', 'Sam Okafor', 'Anna Berg', 'Tom Baker'])
    await user.post('/api/connections', { name });
  for (const title of ['Meeting with John', 'Dentist appointment', 'Birthday party'])
    await user.post('/api/events', { title, start: '2026-03-03T10:00' });
  const send = (message: string): ReturnType<ApiClient['send']> =>
    user.send('POST', '/api/edgeai/command', { message, sentAt: SENT_AT });

  const others = rows.filter(({ intent }) => intent !== 'app_action');
  let [before, changed, failed] = [await everything(user), 0, 0];
  for (const { text } of others) {
    if ((await send(text)).status === 500) failed++;
    const after = await everything(user);
    if (after !== before) changed++;
    if (after !== before && process.argv.includes('--verbose')) console.log(`changed data: ${text}`);
    before = after;
  }
  console.log(`Not actions, yet changed data: ${share(changed, others.length)}`);

  const actions = rows.filter(({ intent }) => intent === 'app_action');
  const outcomes = new Map<string, number>();
  for (const { text } of actions) {
    const { status, body } = await send(text);
    if (status === 500) failed++;
    const outcome = (body as Partial<Reply>).action?.status ?? 'nothing to act on, or not understood';
    outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
  }
  for (const [outcome, count] of outcomes) console.log(`Actions, ${outcome}: ${share(count, actions.length)}`);
  console.log(`Internal errors: ${share(failed, rows.length)}`);
});
