import type { UserId } from '@edgeai/schemas';
import type { Endpoints } from './endpoints';
import type { Batch } from './engine/batch';
import type { Work } from './engine/work';
import { RequestWork } from './requests/request-work';
import { RunWork } from './runs/run-work';
import type { Shelves } from './shelves';

export function workOf(shelves: Shelves, endpoints: Endpoints): (userId: UserId, batch: Batch) => Work {
  return (userId, { spec, ...batch }) =>
    spec.kind === 'run'
      ? new RunWork(shelves, endpoints, userId, { ...batch, spec })
      : new RequestWork(shelves, endpoints, userId, { ...batch, spec });
}
