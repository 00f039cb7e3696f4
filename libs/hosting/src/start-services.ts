import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '@edgeai/config';
import { Keyring } from '@edgeai/crypto';
import { DomainError, messageOf } from '@edgeai/errors';
import { Broker, catalogue, IndexRequests, JobClient, JobObserver, JobServer } from '@edgeai/messaging';
import { Store } from '@edgeai/store';
import { type Logger, Metrics, openTracer, Tracer } from '@edgeai/telemetry';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { Departure } from './departure';
import { HealthController } from './health.controller';
import { createHttpAdapter } from './http-adapter';
import { MetricsController } from './monitoring/metrics.controller';
import { observeRequests } from './monitoring/observe-requests';
import { serveMonitoring } from './monitoring/serve-monitoring';
import { watchProcess } from './monitoring/watch-process';
import { nestLogger } from './nest-logger';
import { openBackends } from './open-backends';
import { LOGGER, SETTINGS } from './providers';
import type { ServiceDefinition } from './service-definition';

export interface RunningServices {
  app: NestFastifyApplication;
  url: string;
  /**
   * Serves on for `EDGEAI_SHUTDOWN_DELAY_SECONDS` without being ready, lets requests and jobs in progress finish for up
   * to `EDGEAI_DRAIN_SECONDS`, and closes everything.
   */
  stop(): Promise<void>;
}

export interface StartOptions {
  /** Names the process in its metrics and traces. */
  role?: string;
  /** Runs just before the first request or job can arrive. Until then, exiting loses nothing. */
  beforeServing?: () => void;
}

@Module({ controllers: [HealthController] })
class HostModule {}

async function listen(app: NestFastifyApplication, { HOST, PORT }: Settings): Promise<string> {
  await app.init();
  try {
    await app.listen(PORT, HOST);
  } catch (cause) {
    const message = `Cannot listen on ${HOST}:${PORT}; choose another HOST or PORT. (${messageOf(cause)})`;
    throw new DomainError('misconfigured', message, { cause });
  }
  const host = ['0.0.0.0', '::'].includes(HOST) ? '127.0.0.1' : HOST;
  return `http://${host.includes(':') ? `[${host}]` : host}:${(app.getHttpServer().address() as AddressInfo).port}`;
}

async function drain(
  app: NestFastifyApplication,
  services: readonly ServiceDefinition[],
  server: JobServer,
  drainMs: number,
): Promise<void> {
  const http = app.getHttpServer();
  const cutOff = setTimeout(() => http.closeAllConnections(), drainMs);
  // Node closes only the connections that are idle when it is asked, and a kept-alive one goes idle later.
  const sweep = setInterval(() => http.closeIdleConnections(), 100);
  try {
    // Jobs stop after requests, which may be waiting for them, and before the modules that they run on.
    await app.getHttpAdapter().close();
    for (const service of services) service.stopping?.(app);
    await server.close();
    await app.close();
  } finally {
    clearTimeout(cutOff);
    clearInterval(sweep);
  }
}

/** Runs the services in this process, on one listener and one set of backends. */
export async function startServices(
  services: readonly ServiceDefinition[],
  settings: Settings,
  logger: Logger,
  { role = 'all', beforeServing }: StartOptions = {},
): Promise<RunningServices> {
  const metrics = await Metrics.open(role, logger);
  const tracer = await openTracer(settings.OTEL_EXPORTER_OTLP_ENDPOINT, `edgeai-${role}`, logger);
  const { store, broker } = await openBackends(settings, logger);
  watchProcess(metrics, store, broker);
  const departure = new Departure();
  const { keyring } = store;
  const jobs = new JobClient(catalogue, broker, keyring, logger, settings.EDGEAI_BACKLOG, tracer);
  const indexRequests = new IndexRequests(jobs, logger);
  store.onChange((userId, collection) => indexRequests.soon(userId, collection));
  const drainMs = settings.EDGEAI_DRAIN_SECONDS * 1000;
  const queues = Object.fromEntries(services.flatMap((service) => Object.entries(service.queues?.(settings) ?? {})));
  const observer = new JobObserver(metrics, tracer);
  const server = new JobServer({ jobs: catalogue, queues, drainMs, broker, keyring, logger, observer });
  const providers = [
    { provide: SETTINGS, useValue: settings },
    { provide: LOGGER, useValue: logger },
    { provide: Metrics, useValue: metrics },
    { provide: Tracer, useValue: tracer },
    { provide: Departure, useValue: departure },
    { provide: Store, useValue: store },
    { provide: Keyring, useValue: keyring },
    { provide: Broker, useValue: broker },
    { provide: JobClient, useValue: jobs },
    { provide: IndexRequests, useValue: indexRequests },
  ];

  let app: NestFastifyApplication | undefined;
  let monitoring: FastifyInstance | undefined;
  const close = async (): Promise<void> => {
    if (app) await drain(app, services, server, drainMs);
    await monitoring?.close();
    indexRequests.close();
    await jobs.close();
    await broker.close();
    await store.close();
    await tracer.close();
  };
  const stop = async (): Promise<void> => {
    departure.hasBegun = true;
    await sleep(settings.EDGEAI_SHUTDOWN_DELAY_SECONDS * 1000);
    await close();
  };
  try {
    const created = (app = await NestFactory.create<NestFastifyApplication>(
      {
        module: HostModule,
        global: true,
        imports: services.map(({ module }) => module),
        controllers: settings.EDGEAI_METRICS_PORT === undefined ? [MetricsController] : [],
        providers,
        exports: providers,
      },
      createHttpAdapter(services.find(({ refuseAddress }) => refuseAddress)?.refuseAddress),
      { logger: nestLogger(logger), abortOnError: false, bodyParser: false },
    ));
    await store.ensureCollections();
    observeRequests(app.getHttpAdapter().getInstance(), metrics, tracer);
    departure.endKeepAlive(app.getHttpAdapter().getInstance());
    for (const service of services) await service.configureHttp?.(app);
    app.connectMicroservice({ strategy: server });
    const routes = services.flatMap((service) => Object.entries(service.monitoringRoutes?.(created) ?? {}));
    monitoring = await serveMonitoring(settings, metrics, Object.fromEntries(routes), logger);
    beforeServing?.();
    const url = await listen(app, settings);
    await app.startAllMicroservices();
    for (const service of services) await service.started?.(app);
    return { app, url, stop };
  } catch (error) {
    await close();
    throw error;
  }
}
