import { createInterface } from 'node:readline';
import { DomainError, hasCode } from '@edgeai/errors';
import { EXIT } from '../exit-codes';
import { print, remark } from '../output/print';
import { oneLine } from '../output/printable';
import { reportFailure } from '../output/report-failure';
import { ChatSession } from './chat-session';
import type { Dialogue } from './dialogue';

const { stdin: input, stdout: output } = process;

/** A prompt, at which a failure ends only its own message. */
export async function chatAtTerminal(dialogue: Dialogue, asJson: boolean): Promise<void> {
  const session = new ChatSession(dialogue);
  const reader = createInterface({ input, output, historySize: 500 });
  const state = { isClosed: false, begun: '', answering: undefined as AbortController | undefined };
  const prompt = (): void => {
    if (state.isClosed) return;
    reader.setPrompt(state.begun === '' ? (dialogue.awaiting === 'needs_confirmation' ? '[y/n] > ' : '> ') : '… ');
    reader.prompt();
  };
  reader.on('close', () => (state.isClosed = true));
  reader.on('SIGINT', () => {
    if (state.answering?.signal.aborted) process.exit(EXIT.interrupted);
    if (state.answering) state.answering.abort(new DomainError('cancelled', 'Stopped.'));
    else if (reader.line === '' && state.begun === '') reader.close();
    else {
      state.begun = '';
      reader.write(null, { ctrl: true, name: 'e' });
      reader.write(null, { ctrl: true, name: 'u' });
      prompt();
    }
  });

  print(
    `${dialogue.earlier ? `Continuing "${oneLine(dialogue.earlier.title)}".` : 'Ask, or say what to do.'} /help lists the keys.\n`,
  );
  prompt();
  for await (const line of reader) {
    if (line.endsWith('\\')) state.begun += `${line.slice(0, -1)}\n`;
    else {
      const text = state.begun + line;
      [state.begun, state.answering] = ['', new AbortController()];
      await session.take(text, state.answering.signal).catch((error: unknown) => {
        if (hasCode(error, 'cancelled')) remark(error.message);
        else reportFailure(error, asJson);
      });
      state.answering = undefined;
      if (session.isOver) break;
      if (text.trim() !== '') print('');
    }
    prompt();
  }
  reader.close();
  const id = dialogue.conversationId;
  remark(id === undefined ? '' : `\nTo go on later: edgeai chat --conversation ${id}`);
}
