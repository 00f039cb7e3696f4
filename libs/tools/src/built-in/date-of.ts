import { describeDate } from '@edgeai/calculator';
import { z } from 'zod';
import { defineTool } from '../tool';

export const dateOf = defineTool({
  name: 'date_of',
  description: 'The date and weekday of a day, and how many days it is from today.',
  input: z.object({ day: z.string().describe('Such as "4 July 2030" or "in 45 days"') }),
  cue: ({ request }) =>
    /\b(weekday|day of the week|how (many (days|weeks)|long) (until|till|since|ago|are left)|\d+ (days|weeks|months) (from|after|before|ago))\b/i.test(
      request,
    ),
  run: ({ day }, context) => describeDate(day, context),
});
