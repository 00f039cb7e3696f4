import { newEventSchema } from '@edgeai/calendar';
import { defineTool } from '../tool';

export const addEvent = defineTool({
  name: 'add_event',
  description:
    "Adds an event to the user's calendar. Times are ISO 8601, and in the user's zone when they have no offset.",
  input: newEventSchema.pick({ title: true, start: true, end: true, location: true, recurrence: true }),
  writes: true,
  async run(input, { userId, calendar }) {
    const { title, start, end } = await calendar.create(userId, input);
    return `Added ${title}, from ${start} to ${end}.`;
  },
});
