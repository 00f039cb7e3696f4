import { priorityNames } from '@edgeai/schemas';
import type { Catalogue, JobDefinition, Priority } from './job-definition';

/** The broker's queue for a job of this priority. */
export function laneOf(definition: JobDefinition, priority: Priority = 'interactive'): string {
  return 'lanes' in definition && priority !== 'interactive' ? `${definition.queue}-${priority}` : definition.queue;
}

/** The broker's queues behind one queue of the catalogue, or behind all of them. */
export function lanesOf(jobs: Catalogue, queue?: string): string[] {
  const definitions = Object.values(jobs).filter((definition) => queue === undefined || definition.queue === queue);
  return [
    ...new Set(definitions.flatMap((definition) => priorityNames.map((priority) => laneOf(definition, priority)))),
  ];
}
