import { DateTime } from 'luxon';
import { z } from 'zod';

const instant = z.string().transform((text, context) => {
  const spoken = DateTime.fromFormat(text.trim(), "h:mm a 'on' d MMMM, yyyy", { zone: 'utc', locale: 'en' });
  const time = (spoken.isValid ? spoken : DateTime.fromISO(text.trim().replace(' ', 'T'), { zone: 'utc' })).toISO();
  if (time === null)
    context.addIssue({ code: 'custom', message: 'must be ISO 8601, or like "1:56 pm on 8 May, 2023"' });
  return time ?? z.NEVER;
});

export const conversationSchema = z.object({
  turns: z.array(z.object({ id: z.string(), when: instant, speaker: z.string(), text: z.string() })),
  questions: z.array(z.object({ question: z.string(), evidence: z.array(z.string()) })),
});
