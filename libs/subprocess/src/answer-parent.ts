import { failureOf } from '@edgeai/errors';
import type { ChildMessage } from './protocol';

/** The child's half of a `Subprocess`. Only a `DomainError`'s message crosses over, as others can quote user text. */
export function answerParent(answer: (request: never, send: (part: unknown) => void) => Promise<unknown>): void {
  const send = (message: ChildMessage<unknown, unknown>): void => void process.send?.(message);
  process.on('message', (request: unknown) => {
    answer(request as never, (value) => send({ kind: 'part', value })).then(
      (value) => send({ kind: 'result', value }),
      (error: unknown) => send({ kind: 'failure', failure: failureOf(error) }),
    );
  });
  process.on('disconnect', () => process.exit(0));
  // The parent may have gone while this program was loading.
  if (!process.connected) process.exit(0);
  // A terminal or a supervisor signals the whole group, and the parent still needs this process while it drains.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
}
