import type { ChitchatSubtype } from '@edgeai/routing';
import { tells } from './memory/telling';
import type { Handled, Scene } from './scene';

const replies: Record<ChitchatSubtype, string> = {
  greeting: 'Hello! What can I do for you?',
  wellbeing: 'All is well here, thank you. What can I do for you?',
  thanks: "You're welcome.",
  farewell: 'Goodbye for now.',
  acknowledgement: 'All right.',
  about_assistant:
    "I'm EdgeAI, a program that runs on your own machines and looks after your people, calendar and journal.",
  help: [
    'I look after your people, calendar and journal, and answer general questions. For example:',
    '- Who should I reconnect with?',
    "- What's on tomorrow?",
    '- Lunch with Maya next Friday at noon',
    '- Had coffee with Maya yesterday',
    '- Journal: a long walk by the river',
    '- Remember that my locker code is 4711',
    '- What does my lease say about pets?',
    '- Undo',
  ].join('\n'),
};

export function handleChitchat(subtype: string, { message, history }: Scene): Handled {
  if (subtype === 'acknowledgement' && tells(message, history)) return { reply: 'Noted.' };
  return { reply: replies[subtype as ChitchatSubtype] };
}
