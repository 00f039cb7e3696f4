import { provide } from '@edgeai/hosting';
import { Broker } from '@edgeai/messaging';
import { QueueAdmin } from '@edgeai/pool';
import type { Provider, Type } from '@nestjs/common';
import { NodesController } from './nodes.controller';
import { PoolRequests } from './pool-requests';
import { QueuesController } from './queues.controller';

export const poolControllers: Type[] = [NodesController, QueuesController];
export const poolProviders: Provider[] = [
  PoolRequests,
  provide(QueueAdmin, [Broker], (broker) => new QueueAdmin(broker)),
];
