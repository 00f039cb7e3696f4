import { addAbortSignal } from 'node:stream';
import { EXIT } from '../exit-codes';
import { readLines } from '../files/read-lines';
import { interruption } from '../interruption';
import { chatAtTerminal } from './chat-at-terminal';
import { ChatSession } from './chat-session';
import { Dialogue, type DialogueOptions } from './dialogue';
import { exitCodeOf } from './exit-code-of';

/** The first failure ends it, as a later "yes" could otherwise answer the wrong question. */
async function chatFromPipe(dialogue: Dialogue): Promise<void> {
  const [session, stop] = [new ChatSession(dialogue), interruption()];
  try {
    for await (const line of readLines(addAbortSignal(stop, process.stdin))) {
      await session.take(line, stop);
      if (session.isOver) return;
    }
  } catch (error) {
    stop.throwIfAborted();
    throw error;
  }
}

/** Gives the exit code. */
export async function chat(options: DialogueOptions): Promise<number> {
  const dialogue = await Dialogue.open(options);
  if (process.stdin.isTTY && process.stdout.isTTY) {
    await chatAtTerminal(dialogue, options.json);
    return EXIT.done;
  }
  await chatFromPipe(dialogue);
  return exitCodeOf(dialogue, options.json);
}
