import { randomUUID } from 'node:crypto';
import { errorOf, failureOf, withTimeout } from '@edgeai/errors';
import type { Broker, Unsubscribe } from '@edgeai/messaging';
import type { NodeProgress } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { type Answer, type PeerMessage, peerMessageSchema, type Question } from './peer-messages';

const CHANNEL = 'inference-workers';
const RECOUNT_MILLISECONDS = 250;

export type Respond = (question: Question, onProgress: (progress: NodeProgress) => void) => Promise<Answer>;

interface Asking {
  /** By default it lasts as long as a worker that has not answered is alive. */
  patienceMs?: number;
  signal?: AbortSignal;
  onProgress?: (progress: NodeProgress) => void;
}

/** Puts a question to every other inference worker. */
export class Peers {
  private readonly listeners = new Map<string, (message: PeerMessage) => void>();
  private unsubscribe: Unsubscribe | undefined;

  constructor(
    private readonly broker: Broker,
    private readonly roster: { id: string; peers: string[] },
    private readonly logger: Logger,
  ) {}

  async open(respond: Respond): Promise<void> {
    this.unsubscribe = await this.broker.subscribe(CHANNEL, (text) => {
      this.receive(text, respond).catch((error: unknown) =>
        this.logger.warn({ error }, 'another worker was not answered'),
      );
    });
  }

  async ask(question: Question, { patienceMs = Infinity, signal, onProgress }: Asking): Promise<Answer[]> {
    const awaited = new Set(this.roster.peers);
    if (awaited.size === 0) return [];
    const id = randomUUID();
    const answers: Answer[] = [];
    let wake: (() => void) | undefined;
    this.listeners.set(id, ({ from, progress, answer }) => {
      if (progress) onProgress?.(progress);
      if (!answer) return;
      answers.push(answer);
      awaited.delete(from);
      wake?.();
    });
    try {
      await this.send({ id, question });
      const giveUpAt = Date.now() + patienceMs;
      while (Date.now() < giveUpAt && this.roster.peers.some((peer) => awaited.has(peer))) {
        signal?.throwIfAborted();
        await withTimeout(new Promise<void>((resolve) => (wake = resolve)), RECOUNT_MILLISECONDS, () => undefined);
      }
    } finally {
      this.listeners.delete(id);
    }
    const failure = answers.find((answer) => answer.failure)?.failure;
    if (failure) throw errorOf(failure);
    return answers;
  }

  close(): void {
    this.unsubscribe?.();
  }

  private async receive(text: string, respond: Respond): Promise<void> {
    const message = peerMessageSchema.parse(JSON.parse(text));
    const { from, id, question } = message;
    if (from === this.roster.id) return;
    if (!question) return this.listeners.get(id)?.(message);
    const onProgress = (progress: NodeProgress): void => {
      this.send({ id, progress }).catch((error: unknown) => this.logger.debug({ error }, 'progress was not relayed'));
    };
    const answer = await respond(question, onProgress).catch((error: unknown): Answer => {
      this.logger.warn({ error }, 'what another worker asked for failed');
      return { failure: failureOf(error) };
    });
    await this.send({ id, answer });
  }

  private async send(message: Omit<PeerMessage, 'from'>): Promise<void> {
    await this.broker.publish(CHANNEL, JSON.stringify({ ...message, from: this.roster.id }));
  }
}
