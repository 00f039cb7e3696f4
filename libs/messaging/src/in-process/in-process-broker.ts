import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import { Broker, type Consumer, type DeadLetter, type Delivery, type Outcome, type QueuedJob } from '../broker';
import type { QueueCounts, Unsubscribe } from '../broker';
import { InProcessQueue } from './in-process-queue';
import { InProcessSlotBoard } from './in-process-slot-board';

/** The broker of a single process. It forgets everything on exit; the reconciler restores what matters. */
export class InProcessBroker extends Broker {
  readonly slots = new InProcessSlotBoard();
  private readonly queues = new Map<string, InProcessQueue>();
  private readonly channels = new EventEmitter().setMaxListeners(0);
  private readonly logs = new LRUCache<string, string[]>({ max: 10_000, ttlAutopurge: true });
  private readonly counters = new LRUCache<string, { hits: number; resetsAt: number }>({ max: 50_000 });

  async enqueue(queue: string, job: QueuedJob): Promise<void> {
    this.queue(queue).add(job);
  }

  async consume(queue: string, concurrency: number, process: (job: Delivery) => Promise<Outcome>): Promise<Consumer> {
    return this.queue(queue).consume(concurrency, process);
  }

  async withdraw(queue: string, id: string): Promise<void> {
    this.queue(queue).withdraw(id);
  }

  async withdrawAll(queue: string, opening: string): Promise<void> {
    this.queue(queue).withdrawAll(opening);
  }

  async holds(queue: string, id: string): Promise<boolean> {
    return this.queue(queue).holds(id);
  }

  async deadLetters(queue: string): Promise<DeadLetter[]> {
    return this.queue(queue).deadLetters();
  }

  async retry(queue: string, id: string): Promise<boolean> {
    return this.queue(queue).retry(id);
  }

  async counts(queue: string): Promise<QueueCounts> {
    return this.queue(queue).counts();
  }

  async waitingSince(queue: string): Promise<number | undefined> {
    return this.queue(queue).waitingSince();
  }

  async publish(channel: string, message: string): Promise<boolean> {
    return this.channels.emit(channel, message);
  }

  async subscribe(channel: string, listener: (message: string) => void): Promise<Unsubscribe> {
    this.channels.on(channel, listener);
    return () => this.channels.off(channel, listener);
  }

  async append(channel: string, message: string, keepMs: number): Promise<void> {
    const log = this.logs.get(channel) ?? [];
    log.push(message);
    this.logs.set(channel, log, { ttl: keepMs });
    this.channels.emit(channel, message);
  }

  async replay(channel: string): Promise<string[]> {
    return [...(this.logs.get(channel) ?? [])];
  }

  async dropChannels(opening: string): Promise<void> {
    for (const channel of [...this.logs.keys()]) if (channel.startsWith(opening)) this.logs.delete(channel);
  }

  async dropCounter(counter: string): Promise<void> {
    this.counters.delete(counter);
  }

  async hit(counter: string, windowMs: number): Promise<{ hits: number; resetsInMs: number }> {
    const now = Date.now();
    const known = this.counters.get(counter);
    const { hits, resetsAt } = known && known.resetsAt > now ? known : { hits: 0, resetsAt: now + windowMs };
    this.counters.set(counter, { hits: hits + 1, resetsAt });
    return { hits: hits + 1, resetsInMs: resetsAt - now };
  }

  async ping(): Promise<void> {
    // This broker is up whenever its process is.
  }

  async close(): Promise<void> {
    for (const queue of this.queues.values()) queue.close();
    this.logs.clear();
  }

  private queue(name: string): InProcessQueue {
    const queue = this.queues.get(name) ?? new InProcessQueue();
    this.queues.set(name, queue);
    return queue;
  }
}
