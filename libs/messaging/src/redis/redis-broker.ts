import type { Logger } from '@edgeai/telemetry';
import { Queue } from 'bullmq';
import type { ChainableCommander, Redis } from 'ioredis';
import { Broker, type Consumer, type DeadLetter, type Delivery, MAX_DEAD_LETTERS, type Outcome } from '../broker';
import type { QueueCounts, QueuedJob, Unsubscribe } from '../broker';
import { priorities } from '../job-definition';
import { BullmqWorker } from './bullmq-worker';
import { bounded, connectRedis, FAIL_FAST, type RedisTarget } from './redis-connection';
import { RedisSlotBoard } from './redis-slot-board';
import { RedisSubscriptions } from './redis-subscriptions';

/** BullMQ scores a delayed job by its due time, times this, plus a counter. */
const DELAY_SCORE_FACTOR = 0x1000;

/** And a prioritised one by its priority, times this, plus a counter. */
const PRIORITY_SCORE_FACTOR = 2 ** 32;

const KEYS_A_SCAN = 1000;

// These run for every request, model call or token, and ioredis spends far longer on a transaction than on a script.
const APPEND = `
redis.call('RPUSH', KEYS[1], ARGV[1])
redis.call('PEXPIRE', KEYS[1], ARGV[2])
redis.call('PUBLISH', KEYS[1], ARGV[1])`;
const HIT = `
redis.call('SET', KEYS[1], 0, 'PX', ARGV[1], 'NX')
return { redis.call('INCR', KEYS[1]), redis.call('PTTL', KEYS[1]) }`;
const COUNTS = `
return {
  redis.call('LLEN', KEYS[1]) + redis.call('ZCARD', KEYS[2]),
  redis.call('ZCOUNT', KEYS[3], 0, ARGV[1]), redis.call('ZCARD', KEYS[3]),
  redis.call('LLEN', KEYS[4]), redis.call('ZCARD', KEYS[5]) }`;

async function atomically(commands: ChainableCommander): Promise<unknown[]> {
  return ((await commands.exec()) ?? []).map(([error, result]) => {
    if (error) throw error;
    return result;
  });
}

/** Queues on BullMQ; channels, logs and counters on plain Redis. */
export class RedisBroker extends Broker {
  readonly slots: RedisSlotBoard;
  private readonly queues = new Map<string, Promise<Queue<string>>>();

  private constructor(
    private readonly redis: Redis,
    private readonly subscriptions: RedisSubscriptions,
    private readonly target: RedisTarget,
    private readonly logger: Logger,
  ) {
    super();
    this.slots = new RedisSlotBoard(redis, subscriptions, target, this.key('slots', 'board'));
  }

  static async connect(target: RedisTarget, logger: Logger): Promise<RedisBroker> {
    const redis = await connectRedis(target, FAIL_FAST, logger);
    try {
      const subscriber = await connectRedis(target, { ...FAIL_FAST, autoResubscribe: false }, logger);
      return new RedisBroker(redis, new RedisSubscriptions(subscriber, target, logger), target, logger);
    } catch (error) {
      redis.disconnect();
      throw error;
    }
  }

  async enqueue(queue: string, { id, name, body, priority, attempts }: QueuedJob): Promise<void> {
    await this.withQueue(queue, (jobs) =>
      jobs.add(name, body, {
        jobId: id,
        priority,
        attempts,
        backoff: { type: 'custom' },
        removeOnComplete: true,
        removeOnFail: MAX_DEAD_LETTERS,
        stackTraceLimit: 0,
      }),
    );
  }

  async consume(queue: string, concurrency: number, process: (job: Delivery) => Promise<Outcome>): Promise<Consumer> {
    const connection = await connectRedis(this.target, { maxRetriesPerRequest: null }, this.logger);
    const worker = new BullmqWorker(queue, concurrency, process, connection, this.target, this.logger);
    await worker.ready();
    return worker;
  }

  async withdraw(queue: string, id: string): Promise<void> {
    await this.withQueue(queue, (jobs) => jobs.remove(id));
  }

  async withdrawAll(queue: string, opening: string): Promise<void> {
    const ids = await this.withQueue(queue, (jobs) =>
      jobs.getRanges(['wait', 'prioritized', 'delayed', 'failed'], 0, -1),
    );
    for (const id of ids) {
      const job = await this.withQueue(queue, (jobs) => jobs.getJob(id));
      if (job?.data.startsWith(opening)) await this.withdraw(queue, id);
    }
    // BullMQ's events name the latest jobs.
    await this.withQueue(queue, (jobs) => this.redis.del(jobs.toKey('events')));
  }

  async holds(queue: string, id: string): Promise<boolean> {
    const state = await this.withQueue(queue, (jobs) => jobs.getJobState(id));
    return !['unknown', 'failed', 'completed'].includes(state);
  }

  async deadLetters(queue: string): Promise<DeadLetter[]> {
    const failed = await this.withQueue(queue, (jobs) => jobs.getFailed());
    return failed.map(({ id, name, failedReason }) => ({ id: String(id), name, reason: failedReason }));
  }

  retry(queue: string, id: string): Promise<boolean> {
    return this.withQueue(queue, async (jobs) => {
      const job = await jobs.getJob(id);
      if (!job || !(await job.isFailed())) return false;
      await job.retry('failed', { resetAttemptsMade: true, resetAttemptsStarted: true });
      return true;
    });
  }

  counts(queue: string): Promise<QueueCounts> {
    return this.withQueue(queue, async (jobs) => {
      const keys = ['wait', 'prioritized', 'delayed', 'active', 'failed'].map((state) => jobs.toKey(state));
      const counted = await this.redis.eval(COUNTS, keys.length, ...keys, (Date.now() + 1) * DELAY_SCORE_FACTOR);
      const [ready = 0, due = 0, delayed = 0, active = 0, dead = 0] = counted as number[];
      return { waiting: ready + due, active, delayed: delayed - due, dead };
    });
  }

  waitingSince(queue: string): Promise<number | undefined> {
    return this.withQueue(queue, async (jobs) => {
      const commands = this.redis
        .multi()
        .lrange(jobs.toKey('wait'), -1, -1)
        .zrangebyscore(jobs.toKey('delayed'), 0, (Date.now() + 1) * DELAY_SCORE_FACTOR, 'LIMIT', 0, 1);
      for (const priority of Object.values(priorities)) {
        commands.zrangebyscore(jobs.toKey('prioritized'), priority * PRIORITY_SCORE_FACTOR, '+inf', 'LIMIT', 0, 1);
      }
      const next = (await atomically(commands)).flat().map(String);
      const stamps = await Promise.all(next.map((id) => this.redis.hget(jobs.toKey(id), 'timestamp')));
      const times = stamps.flatMap((stamp) => (stamp === null ? [] : [Number(stamp)]));
      return times.length === 0 ? undefined : Math.min(...times);
    });
  }

  async publish(channel: string, message: string): Promise<boolean> {
    return (await bounded(this.target, this.redis.publish(this.key('channel', channel), message))) > 0;
  }

  subscribe(channel: string, listener: (message: string) => void): Promise<Unsubscribe> {
    return this.subscriptions.add(this.key('channel', channel), listener);
  }

  async append(channel: string, message: string, keepMs: number): Promise<void> {
    await bounded(this.target, this.redis.eval(APPEND, 1, this.key('channel', channel), message, keepMs));
  }

  replay(channel: string): Promise<string[]> {
    return bounded(this.target, this.redis.lrange(this.key('channel', channel), 0, -1));
  }

  async dropChannels(opening: string): Promise<void> {
    const pattern = `${this.key('channel', opening).replace(/[\\*?[\]]/g, '\\$&')}*`;
    let cursor = '0';
    do {
      const [next, keys] = await bounded(this.target, this.redis.scan(cursor, 'MATCH', pattern, 'COUNT', KEYS_A_SCAN));
      if (keys.length > 0) await bounded(this.target, this.redis.del(keys));
      cursor = next;
    } while (cursor !== '0');
  }

  async dropCounter(counter: string): Promise<void> {
    await bounded(this.target, this.redis.del(this.key('counter', counter)));
  }

  async hit(counter: string, windowMs: number): Promise<{ hits: number; resetsInMs: number }> {
    const counted = this.redis.eval(HIT, 1, this.key('counter', counter), windowMs);
    const [hits, resetsInMs] = (await bounded(this.target, counted)) as [number, number];
    return { hits, resetsInMs };
  }

  async ping(): Promise<void> {
    await bounded(this.target, this.redis.ping());
  }

  close(): Promise<void> {
    // The queues hold nothing but the connection they share.
    this.subscriptions.close();
    this.redis.disconnect();
    return Promise.resolve();
  }

  /** Channels ignore the database number, so it is part of the name. */
  private key(kind: string, name: string): string {
    return `${this.target.prefix}:${kind}:${this.redis.options.db ?? 0}:${name}`;
  }

  private withQueue<Result>(name: string, operation: (queue: Queue<string>) => Promise<Result>): Promise<Result> {
    const queue = this.queues.get(name) ?? this.openQueue(name);
    this.queues.set(name, queue);
    return bounded(this.target, queue.then(operation));
  }

  /** A queue whose first contact with Redis failed stays broken, so it is dropped and the next call makes another. */
  private async openQueue(name: string): Promise<Queue<string>> {
    const queue = new Queue<string>(name, {
      connection: this.redis,
      prefix: this.target.prefix,
      skipWaitingForReady: true,
      // Nothing reads BullMQ's event stream.
      streams: { events: { maxLen: 100 } },
    });
    queue.on('error', (error) => this.logger.debug({ error, queue: name }, 'the queue reported a fault'));
    try {
      await queue.waitUntilReady();
      return queue;
    } catch (error) {
      this.queues.delete(name);
      await queue.close();
      throw error;
    }
  }
}
