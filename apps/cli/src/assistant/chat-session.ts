import { homedir } from 'node:os';
import { DomainError } from '@edgeai/errors';
import { remark } from '../output/print';
import type { Dialogue } from './dialogue';
import { readImage } from './read-image';

const HELP = `/new         begin another conversation
/image FILE  send an image with the next message
/exit        leave, as Ctrl-D does
Ctrl-C stops an answer. A \\ at the end of a line continues the message. Say "undo" to take an action back.`;

const SHORT_ANSWERS = new Map([
  ['y', 'yes'],
  ['n', 'no'],
]);

/** A terminal quotes or escapes the path of a file that is dropped on it. */
function pathOf(typed: string): string {
  const bare = /^(['"])(.*)\1$/.exec(typed)?.[2] ?? typed.replaceAll('\\ ', ' ');
  return bare.replace(/^~(?=\/)/, homedir());
}

/** What the lines of a chat mean. */
export class ChatSession {
  isOver = false;
  private images: string[] = [];

  constructor(private readonly dialogue: Dialogue) {}

  async take(text: string, stop: AbortSignal): Promise<void> {
    const line = text.trim();
    const [, command, argument = ''] = /^\/([a-z]+)(?:\s+(.*))?$/.exec(line) ?? [];
    if (command !== undefined) return this.obey(command, argument);
    if (line === '') return;
    const answer = this.dialogue.awaiting === 'needs_confirmation' ? SHORT_ANSWERS.get(line.toLowerCase()) : undefined;
    await this.dialogue.say(answer ?? line, this.images.splice(0), stop);
  }

  private async obey(command: string, argument: string): Promise<void> {
    if (command === 'exit' || command === 'quit') this.isOver = true;
    else if (command === 'help') remark(HELP);
    else if (command === 'new') {
      this.images = [];
      this.dialogue.beginAnew();
    } else if (command === 'image' && argument !== '') this.images.push(await readImage(pathOf(argument)));
    else throw new DomainError('invalid_request', `/${command} is not understood. These are:\n${HELP}`);
  }
}
