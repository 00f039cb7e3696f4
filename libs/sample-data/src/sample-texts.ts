import type { NewDocument } from '@edgeai/documents';
import type { NewFact } from '@edgeai/memory';

export const sampleEntries: { daysAgo: number; about: string[]; text: string }[] = [
  {
    daysAgo: 74,
    about: ['Sam Okafor'],
    text: 'Long walk with Sam. He has signed up for the spring marathon, and I promised to cheer at mile twenty. We said we would not leave it so long next time.',
  },
  {
    daysAgo: 38,
    about: ['Omar Haddad'],
    text: 'The move is done. Omar handed over the keys to Alder Road at nine, and the sofa only fitted through the door with its legs off. I am tired, but the morning light in the kitchen is worth it.',
  },
  {
    daysAgo: 24,
    about: [],
    text: 'Two weeks since the move, and I miss the old bakery less than I feared. The ride to work takes twelve minutes along the river. Saw a heron by the lock.',
  },
  {
    daysAgo: 12,
    about: ['Daniel Mensah'],
    text: 'Climbing with Daniel. Finished the yellow overhang at last, by trusting my feet. Lent him the blue rope for his trip.',
  },
  {
    daysAgo: 5,
    about: ['Anna Lindqvist'],
    text: 'Anna rang about the trip to Lisbon. She wants to see the tile museum, and I want one day with no plan at all. She mentioned binoculars twice, so that is her birthday sorted.',
  },
  {
    daysAgo: 2,
    about: ['Maya Chen', 'Tomas Novak'],
    text: 'Design review with Maya went well. She thinks the Harbour project should launch with half the features, and she is right. I need to ask Tomas whether the budget covers another round of testing.',
  },
];

export const sampleDocument: NewDocument = {
  title: 'Tenancy summary: 14 Alder Road',
  text: `# Tenancy summary: 14 Alder Road

A fictional document, part of the sample data.

## Rent and deposit

The rent is 1,150 a month, due on the first day of the month. The deposit is 1,725, and is returned within 14 days of moving out.

## Notice

The notice period is two months, in writing. The landlord gives 24 hours of warning before any visit.

## Pets

One cat or one small dog is allowed with written permission.

## Repairs

Report repairs to Omar Haddad at Riverside Lettings. The boiler is serviced every October. The stopcock is under the kitchen sink.

## Bins

Recycling is collected on Tuesdays, and other waste on Fridays.
`,
};

/** In the order they are stated. The second replaces the first, so that one fact has a history. */
export const sampleFacts: NewFact[] = [
  { fact: 'I live in Leeds' },
  { fact: 'I live in Bristol', verified: true },
  { fact: 'I work at Acme', verified: true },
  { fact: "My sister's name is Anna", verified: true },
  { fact: 'I am allergic to peanuts', verified: true },
  { fact: 'I prefer window seats' },
  { fact: 'I want to learn Portuguese' },
  { fact: 'I cycle to work every day' },
];
