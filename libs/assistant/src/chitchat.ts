import type { Handled } from './scene';

const replies: Record<string, string> = {
  greeting: 'Hello! What can I do for you?',
  wellbeing: 'All is well here, thank you. What can I do for you?',
  thanks: "You're welcome.",
  farewell: 'Goodbye for now.',
  help:
    "I'm EdgeAI, your private assistant. Ask me who to reconnect with, or about your calendar or journal. " +
    'Tell me to add a connection, or ask me a general question.',
};

export function handleChitchat(subtype: string): Handled {
  return { reply: replies[subtype] ?? "I'm listening. What can I do for you?" };
}
