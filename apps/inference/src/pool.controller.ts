import { Keyring } from '@edgeai/crypto';
import { Broker, type ContextOf, HandlesJob, type PayloadOf, Relay, type ResultOf } from '@edgeai/messaging';
import { Pool } from '@edgeai/pool';
import { Controller } from '@nestjs/common';

@Controller()
export class PoolController {
  constructor(
    private readonly pool: Pool,
    private readonly broker: Broker,
    private readonly keyring: Keyring,
  ) {}

  @HandlesJob('pool.report')
  report(): ResultOf<'pool.report'> {
    return this.pool.control.report();
  }

  @HandlesJob('pool.act')
  async act(request: PayloadOf<'pool.act'>, { send, signal }: ContextOf<'pool.act'>): ResultOf<'pool.act'> {
    return { nodes: await this.pool.actions.onAllNodes(request, send, signal) };
  }

  @HandlesJob('pool.upload')
  async upload(
    { digest, relay }: PayloadOf<'pool.upload'>,
    { caller, send, signal }: ContextOf<'pool.upload'>,
  ): ResultOf<'pool.upload'> {
    const content = new Relay(this.broker, await this.keyring.keyOf(caller.userId), relay).receive(
      () => send({}),
      signal,
    );
    return { nodes: await this.pool.actions.upload(digest, content, signal) };
  }
}
