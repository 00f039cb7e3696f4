import type { Settings } from '@edgeai/config';
import type { QueueName } from '@edgeai/messaging';
import type { Type } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply } from 'fastify';
import type { MonitoringRoutes } from './monitoring/serve-monitoring';

/** What an app hands to the host, which runs it alone or beside the others in the same way. */
export interface ServiceDefinition {
  module: Type;
  /** The queues it works on, each with the number of jobs it may run at once. */
  queues?: (settings: Settings) => Partial<Record<QueueName, number>>;
  /** Runs before the routes are registered. */
  configureHttp?: (app: NestFastifyApplication) => Promise<void>;
  /** Answers a request whose address cannot be decoded, which reaches no route and no filter. */
  refuseAddress?: (reply: FastifyReply) => void;
  /** What it serves on `EDGEAI_METRICS_PORT` besides the metrics. */
  monitoringRoutes?: (app: NestFastifyApplication) => MonitoringRoutes;
  /** Runs once the process is listening. */
  started?: (app: NestFastifyApplication) => Promise<void> | void;
  /** Runs before the jobs drain, to cut short those that would run on and can be taken up again. */
  stopping?: (app: NestFastifyApplication) => void;
}
