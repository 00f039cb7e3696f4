import { timeIn } from '@edgeai/calculator';
import { z } from 'zod';
import { defineTool } from '../tool';

export const currentTime = defineTool({
  name: 'current_time',
  description: 'The time, date and weekday now in a city or time zone.',
  input: z.object({ place: z.string() }),
  // The prompt has the user's own time already.
  cue: ({ request }) =>
    /\b(time ?zones?|time difference|local time|(time|date|day) (is it|it is)( now)? (in|there)|time in)\b/i.test(
      request,
    ),
  run: ({ place }, context) => timeIn(place, context),
});
