import { setTimeout as sleep } from 'node:timers/promises';
import { FakeOllama, type HeldAnswer } from './fake-ollama';

/** More than can arrive in one turn of the event loop. */
const READY_SCRIPTS = 1024;

/** A node for bulk work, which answers every chat with the last line of its last message. */
export class EchoOllama {
  /** The time that each answer takes. */
  delayMs = 0;
  private allowance = Infinity;

  private constructor(readonly fake: FakeOllama) {}

  static async start(): Promise<EchoOllama> {
    const echo = new EchoOllama(await FakeOllama.start());
    for (let count = 0; count < READY_SCRIPTS; count++) void echo.serve();
    return echo;
  }

  /** Answers this many more chats. Those that come after them never get an answer. */
  passOnly(count: number): void {
    this.allowance = count;
  }

  private async serve(): Promise<void> {
    for (;;) await this.answer(await this.fake.hold());
  }

  private async answer(held: HeldAnswer): Promise<void> {
    if (this.allowance-- <= 0) return;
    const prompt = held.body.messages?.at(-1)?.content.split('\n').at(-1) ?? '';
    if (this.delayMs > 0) await sleep(this.delayMs);
    held.send(prompt);
    held.finish();
  }
}
