import { DomainError } from '@edgeai/errors';
import { findPlace, type Weather } from '@edgeai/places';
import { z } from 'zod';
import { defineTool, type Tool } from '../tool';
import { placeMeant } from './place-meant';

export function weatherTool(weather: Weather): Tool {
  return defineTool({
    name: 'weather',
    description: 'The weather now and the forecast for a city.',
    input: z.object({
      place: z.string().optional().describe('By default, home'),
      day: z.string().optional().describe('YYYY-MM-DD'),
    }),
    cue: ({ request }) =>
      /\b(weather|forecast|umbrella|(will|going to) (it )?(rain|snow)|raining|snowing|(hot|cold|warm|temperature) (outside|today|tomorrow))\b/i.test(
        request,
      ),
    async run({ place: name, day }, context) {
      const place = await findPlace(placeMeant(name, context));
      if (!place) throw new DomainError('invalid_request', 'I do not know that place. Give a town and its country.');
      return `${await weather.describe(place, day, context.signal)} (Weather data by Open-Meteo.com.)`;
    },
  });
}
