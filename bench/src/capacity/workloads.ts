export const NAMES = ['Maya Chen', 'Sam Okafor', 'Anna Berg', 'Luis Ortega', 'Priya Nair'];
const TOPICS = ['the move', 'the garden', 'my new job', 'the trip to Lisbon', 'running'];

export const JOURNAL = TOPICS.flatMap((topic, at) => [
  `Thought about ${topic} again today. It is taking longer than I had hoped, and the cost worries me, but ${NAMES[at] ?? ''} says that the hardest part is over.`,
  `A better day. I made a list of what is left to do for ${topic}, crossed off three things before lunch, and slept well for the first time this week.`,
]);

/** One conversation of each kind, with the intent that its messages must be given. */
export const WORKLOADS = {
  'small talk': { intent: 'chitchat', messages: ['Hello', 'Good morning', 'How are you?', 'Thanks!', 'Bye'] },
  'exact query': {
    intent: 'app_query',
    messages: [
      'Who should I reconnect with?',
      'What is on my calendar tomorrow?',
      'Am I free on Friday?',
      'Show my connections',
      'When did I last talk to Maya?',
    ],
  },
  action: {
    intent: 'app_action',
    messages: [
      'Schedule a haircut tomorrow at 9am',
      'Had coffee with Sam yesterday',
      'Remember that I am allergic to walnuts',
      'Write in my journal: a quiet day at home',
      'Schedule a review next Monday at 3pm',
    ],
  },
  'open query': {
    intent: 'app_query',
    messages: [
      'What should I get Maya?',
      'How have I been feeling about the move?',
      'Why was I worried about the garden?',
      'What should I talk about with Sam?',
      'How has my mood been lately?',
    ],
  },
  general: {
    intent: 'general',
    messages: [
      'Why is the sky blue?',
      'Explain how vaccines work',
      'What caused the fall of the Roman Empire?',
      'How do I make a good risotto?',
      'What is the difference between a virus and a bacterium?',
    ],
  },
};

/** Common words, each one token for the usual models. */
const WORDS = (
  'the of and to in is that it for was on are as with they at be this have from or one had by but not what all were ' +
  'when can said there use each which how their will other about out many then them these some would make like into ' +
  'time look more write number people water first been call find long down day come made part over sound take only ' +
  'little work know place year live back give most very after thing name good think great where help through much'
).split(' ');

/** Text that differs with the seed, in sentences of fifteen words, as tokens. */
export function prose(tokens: number, seed: number): string[] {
  let state = seed + 1;
  return Array.from({ length: tokens }, (_, at) => {
    state = (state * 48_271) % 2_147_483_647;
    return at % 16 === 15 ? '.' : ` ${WORDS[state % WORDS.length] ?? ''}`;
  });
}
