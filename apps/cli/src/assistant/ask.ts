import { fstatSync } from 'node:fs';
import { DomainError } from '@edgeai/errors';
import { readText } from '../files/read-text';
import { interruption } from '../interruption';
import { Dialogue, type DialogueOptions } from './dialogue';
import { exitCodeOf } from './exit-code-of';
import { readImage } from './read-image';

export interface AskOptions extends DialogueOptions {
  image?: string[];
  yes: boolean;
}

/** A program that starts this one often leaves it a socket that never ends, so beside a message only a shell's input counts. */
function isRedirected(): boolean {
  const input = fstatSync(0);
  return input.isFIFO() || input.isFile();
}

async function messageOf(words: string[]): Promise<string> {
  const typed = words.filter((word) => word !== '-').join(' ');
  const readsInput = words.includes('-') || (words.length === 0 ? !process.stdin.isTTY : isRedirected());
  const parts = [typed, readsInput ? await readText('-') : ''].map((part) => part.trim()).filter(Boolean);
  if (parts.length === 0)
    throw new DomainError('invalid_request', 'Give a message, as arguments or on standard input.');
  return parts.join('\n\n');
}

/** Gives the exit code. */
export async function ask(words: string[], options: AskOptions): Promise<number> {
  const images = await Promise.all((options.image ?? []).map(readImage));
  const message = await messageOf(words);
  const dialogue = await Dialogue.open(options);
  const stop = interruption();
  await dialogue.say(message, images, stop);
  if (options.yes && dialogue.awaiting === 'needs_confirmation') await dialogue.say('yes', [], stop);
  return exitCodeOf(dialogue, options.json);
}
