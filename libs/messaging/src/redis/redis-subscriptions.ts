import type { Logger } from '@edgeai/telemetry';
import type { Redis } from 'ioredis';
import type { Unsubscribe } from '../broker';
import { bounded, type RedisTarget } from './redis-connection';

interface Channel {
  listeners: Set<(message: string) => void>;
  subscribed: Promise<unknown>;
}

/** Any number of listeners on one connection, subscribed again whenever it comes back. */
export class RedisSubscriptions {
  private readonly channels = new Map<string, Channel>();

  constructor(
    private readonly redis: Redis,
    private readonly target: RedisTarget,
    private readonly logger: Logger,
  ) {
    redis.on('message', (name: string, message: string) => {
      for (const listener of this.channels.get(name)?.listeners ?? []) listener(message);
    });
    redis.on('ready', () => {
      if (this.channels.size > 0) this.inBackground(redis.subscribe(...this.channels.keys()));
    });
  }

  async add(name: string, listener: (message: string) => void): Promise<Unsubscribe> {
    const channel = this.channels.get(name) ?? {
      listeners: new Set(),
      subscribed: bounded(this.target, this.redis.subscribe(name)),
    };
    this.channels.set(name, channel);
    channel.listeners.add(listener);
    const unsubscribe = (): void => {
      if (!channel.listeners.delete(listener) || channel.listeners.size > 0) return;
      this.channels.delete(name);
      if (this.redis.status === 'ready') this.inBackground(this.redis.unsubscribe(name));
    };
    try {
      await channel.subscribed;
    } catch (error) {
      unsubscribe();
      throw error;
    }
    return unsubscribe;
  }

  close(): void {
    this.redis.disconnect();
  }

  /** These fail only with the connection, and a new connection starts again from the list of channels. */
  private inBackground(command: Promise<unknown>): void {
    command.catch((error: unknown) => this.logger.debug({ error }, 'a change of subscriptions was cut off'));
  }
}
