import { inZone, type Occurrence } from '@edgeai/calendar';
import { readPeriod } from '@edgeai/dates';
import { DomainError } from '@edgeai/errors';
import { excerpt, freeText } from '@edgeai/schemas';
import { z } from 'zod';
import { defineTool, type ToolContext } from '../tool';

const LISTED = 30;
const USUAL_DAYS = 14;

function lineOf({ title, start, end, allDay, location }: Occurrence, { now }: ToolContext): string {
  const local = (time: string): ReturnType<typeof inZone> => inZone(time, now.zoneName).setLocale('en');
  const [from, to] = [local(start), local(end)];
  const until = to.toFormat(from.hasSame(to, 'day') ? 'HH:mm' : 'yyyy-MM-dd HH:mm');
  const when = from.toFormat('ccc yyyy-MM-dd') + (allDay ? ', all day' : ` ${from.toFormat('HH:mm')} to ${until}`);
  return `- ${when}: ${excerpt(title, 120)}${location ? ` (${excerpt(location, 80)})` : ''}`;
}

export const listEvents = defineTool({
  name: 'list_events',
  description: "Lists the events and reminders in the user's calendar.",
  input: z.object({
    period: freeText(200).optional().describe('Such as "tomorrow", "next week" or "2026-03-02 to 2026-03-08"'),
  }),
  cue: ({ request }) => /\bmy (calendar|schedule|agenda|meetings|appointments|week|day)\b/i.test(request),
  async run({ period = '' }, context) {
    const { userId, calendar, now, locale } = context;
    const reading = period.trim() === '' ? undefined : readPeriod(period, { now, locale, prefer: 'future' });
    if (reading && reading.status !== 'found') {
      throw new DomainError('invalid_request', 'I cannot read that period. Write it like "2026-03-02 to 2026-03-08".');
    }
    const { from, to } = reading?.value ?? { from: now, to: now.plus({ days: USUAL_DAYS }) };
    const events = await calendar.occurrences(userId, { from, to, zone: now.zoneName, limit: LISTED + 1 });
    const more = events.length > LISTED ? ['There are more.'] : [];
    return (
      [...events.slice(0, LISTED).map((event) => lineOf(event, context)), ...more].join('\n') ||
      'There are no events then.'
    );
  },
});
