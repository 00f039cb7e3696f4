import { setTimeout as sleep } from 'node:timers/promises';
import { FakeOllama, type HeldAnswer } from '@edgeai/testing';

const WORDS = 8;
const WORD_MILLISECONDS = 100;

/** A simulated node that can die and hang. It echoes a batch's line, and gives no two answers to a question alike. */
export class TalkingNode {
  lineMs = 0;
  /** It still answers probes, but an answer that is due meanwhile never goes on. */
  isHung = false;
  /** The calls that it has left hanging. */
  hungCalls = 0;
  private readonly generated = new Set<string>();
  private takes = 0;

  private constructor(private fake: FakeOllama) {
    fake.alwaysAnswer((held) => void this.answer(held));
  }

  static async start(): Promise<TalkingNode> {
    return new TalkingNode(await FakeOllama.start());
  }

  get url(): string {
    return this.fake.url;
  }

  hasGenerated(marker: string, reply: string): boolean {
    return reply.startsWith(marker) && this.generated.has(reply);
  }

  /** Its connections are reset, as those of a killed process are. */
  stop(): Promise<void> {
    return this.fake.stop();
  }

  async revive(): Promise<void> {
    this.fake = await FakeOllama.start(Number(new URL(this.url).port));
    this.fake.alwaysAnswer((held) => void this.answer(held));
  }

  private async answer(held: HeldAnswer): Promise<void> {
    const prompt = held.body.messages?.at(-1)?.content ?? '';
    const line = /line-\d+$/.exec(prompt)?.[0];
    const topic = /Explain how (\w+) works$/.exec(prompt)?.[1];
    const take = ` take${new URL(this.url).port}x${++this.takes}`;
    const tokens = topic ? [topic, ...Array<string>(WORDS).fill(take)] : [line ?? 'Nothing.'];
    for (const token of tokens) {
      await sleep(topic ? WORD_MILLISECONDS : line ? this.lineMs : 0);
      if (this.isHung) this.hungCalls++;
      if (this.isHung || held.response.destroyed) return;
      held.send(token);
    }
    this.generated.add(tokens.join(''));
    held.finish();
  }
}
