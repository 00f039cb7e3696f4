import { describeDistance } from '@edgeai/places';
import { z } from 'zod';
import { defineTool } from '../tool';
import { placeMeant } from './place-meant';

/** It takes names, since a model's coordinates are often far off. */
export const distance = defineTool({
  name: 'distance',
  description: 'The straight-line distance between two cities.',
  input: z.object({
    to: z.string().describe('A city and its country'),
    from: z.string().optional().describe('By default, home'),
  }),
  cue: ({ request }) =>
    /\b(how far|distance|(km|kilomet\w+|miles) (from|away|apart|between)|(closer|nearer|farther|further) (to|from))\b/i.test(
      request,
    ),
  run: ({ from, to }, context) => describeDistance(placeMeant(from, context), placeMeant(to, context)),
});
