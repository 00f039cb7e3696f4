import { Redis } from 'ioredis';

/** Sends the commands of one turn of the event loop in one packet, as a write costs more than Redis's work on it. */
export class CorkedRedis extends Redis {
  override sendCommand(...command: Parameters<Redis['sendCommand']>): unknown {
    const { stream, status } = this;
    if (status === 'ready' && stream.writableCorked === 0) {
      stream.cork();
      setImmediate(() => stream.uncork());
    }
    return super.sendCommand(...command);
  }
}
