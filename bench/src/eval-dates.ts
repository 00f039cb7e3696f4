// Sends "Schedule a call with Sam" plus each phrase of a file, and compares the event's start with the accepted ones.
import type { CalendarEvent } from '@edgeai/calendar';
import type { Reply } from '@edgeai/conversations';
import { z } from 'zod';
import { readJsonLines } from './read-json-lines';
import { share } from './share';
import { withDeployment } from './with-deployment';

const rows = readJsonLines(
  process.argv[2],
  z.object({ phrase: z.string(), now: z.string(), accepted: z.array(z.string()) }),
);
const counts = { right: 0, asked: 0, 'silently wrong': 0, 'not understood': 0 };

await withDeployment(async (deployment) => {
  const user = await deployment.user();
  await user.post('/api/connections', { name: 'Sam Okafor' });
  for (const { phrase, now, accepted } of rows) {
    const command = { message: `Schedule a call with Sam ${phrase}`, sentAt: `${now}Z`, timeZone: 'UTC' };
    const { action, reply } = (await user.send('POST', '/api/edgeai/command', command)).body as Partial<Reply>;
    // Date and time must both agree: an all-day event for a phrase with a time is wrong, and the other way round.
    const start = (action?.record as CalendarEvent | undefined)?.start.slice(0, 19) ?? '';
    const written = accepted.includes(start) ? 'right' : 'silently wrong';
    const verdict = action === undefined ? 'not understood' : action.status === 'done' ? written : 'asked';
    counts[verdict]++;
    if (verdict !== 'right' && process.argv.includes('--verbose'))
      console.log({ verdict, phrase, now, accepted, reply });
  }
});
for (const [verdict, count] of Object.entries(counts)) console.log(`${verdict}: ${share(count, rows.length)}`);
