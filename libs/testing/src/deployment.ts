import { randomUUID } from 'node:crypto';
import { join, resolve } from 'node:path';
import { SignJWT } from 'jose';
import { ApiClient } from './api-client';
import { ManagedProcess } from './managed-process';
import { type RealServer, startMongodb, startQdrant, startRedis } from './real-servers';
import { scratchFolder } from './scratch-folder';

type Environment = Record<string, string | undefined>;
type Role = 'gateway' | 'replica' | 'intent-router' | 'inference' | 'rag';

export const isCluster = process.env.EDGEAI_TEST_PROFILE === 'cluster';
export const JWT_SECRET = 'the-jwt-secret-of-the-test-suite-0123456789';

const ENTRY = resolve('dist/edgeai.js');

/** Runs the built command. Unless told otherwise it looks for no model, so it never meets a developer's Ollama. */
export function edgeai(parameters: string[], environment: Environment): ManagedProcess {
  return new ManagedProcess(process.execPath, [ENTRY, ...parameters], {
    PORT: '0',
    EDGEAI_MODE: 'none',
    EDGEAI_EMBEDDING_MODEL: 'none',
    ...environment,
  });
}

export async function startEdgeai(
  parameters: string[],
  environment: Environment,
): Promise<{ process: ManagedProcess; url: string }> {
  const started = edgeai(parameters, environment);
  try {
    const [, url = ''] = await started.printed(/(?:running at |"url":")(http[^\s"]+)[\s"]/);
    return { process: started, url };
  } catch (error) {
    await started.stop();
    throw error;
  }
}

/**
 * EdgeAI on the profile under test: one process on SQLite, or a gateway and the workers on Redis, MongoDB and
 * Qdrant's engine. When embedded, every role is the one process.
 */
export class Deployment {
  redis: RealServer | undefined;
  mongodb: RealServer | undefined;
  qdrant: (RealServer & { folder: string }) | undefined;
  readonly folder = scratchFolder();
  readonly dataFolder = join(this.folder.path, 'data');
  private readonly running = new Map<Role, { process: ManagedProcess; url: string }>();
  private readonly roles = new Set<Role>(['gateway', 'intent-router', 'inference', 'rag']);
  private readonly everStarted: ManagedProcess[] = [];

  readonly environment: Environment = {};

  private constructor(private readonly separate: boolean) {}

  static async start(settings: Environment = {}, separate = isCluster): Promise<Deployment> {
    const deployment = new Deployment(separate);
    if (separate) {
      [deployment.redis, deployment.mongodb, deployment.qdrant] = await Promise.all([
        startRedis(),
        startMongodb(),
        startQdrant(),
      ]);
    }
    const defaults = {
      JWT_SECRET,
      ENCRYPTION_KEY: 'the-encryption-key-of-the-test-suite-0123456789',
      EDGEAI_DATA_DIR: deployment.dataFolder,
      EDGEAI_CACHE_DIR: join(deployment.folder.path, 'cache'),
      EDGEAI_LOG_LEVEL: 'debug',
      EDGEAI_RECONCILE_SECONDS: '1',
      // Waiting for a condition polls faster than the default allows.
      EDGEAI_RATE_LIMIT: '1000000',
      // A busy test machine must not look like an outage.
      EDGEAI_BACKEND_TIMEOUT_MS: '15000',
      REDIS_URL: deployment.redis?.url,
      MONGODB_URI: deployment.mongodb?.url,
      QDRANT_URL: deployment.qdrant?.url,
    };
    Object.assign(deployment.environment, defaults, settings);
    await deployment.launch().catch(async (error: unknown) => {
      await deployment.remove();
      throw error;
    });
    return deployment;
  }

  /** All that the services have printed, before restarts too. */
  get logs(): string {
    return this.everStarted.map(({ output }) => output).join('\n');
  }

  url(role: Role = 'gateway'): string {
    return this.running.get(this.separate ? role : 'gateway')?.url ?? '';
  }

  process(role: Role): ManagedProcess {
    const service = this.running.get(this.separate ? role : 'gateway');
    if (!service) throw new Error(`No ${role} is running`);
    return service.process;
  }

  client(token: string | undefined, role?: Role): ApiClient {
    return new ApiClient(() => this.url(role), token);
  }

  async user(claims: object = {}): Promise<ApiClient> {
    const token = new SignJWT({ sub: randomUUID(), ...claims }).setProtectedHeader({ alg: 'HS256' });
    return this.client(await token.setExpirationTime('6h').sign(Buffer.from(JWT_SECRET)));
  }

  /** Starts whichever services are not running, or only those named. `replica`, a second gateway, runs once it is named. */
  async launch(...only: Role[]): Promise<void> {
    for (const role of only) this.roles.add(role);
    const wanted: Role[] = this.separate ? [...(only.length > 0 ? only : this.roles)] : ['gateway'];
    const roles = wanted.filter((role) => !this.running.has(role));
    const launches = roles.map(async (role) => {
      const parameters = this.separate ? ['serve', role.replace('replica', 'gateway')] : ['serve'];
      const service = await startEdgeai(parameters, this.environment);
      this.running.set(role, service);
      this.everStarted.push(service.process);
    });
    // All must have settled before a failure is reported, or one that starts later would be left running.
    await Promise.allSettled(launches);
    await Promise.all(launches);
  }

  /** Stops one role, or all, and gives the exit codes. */
  halt(signal: NodeJS.Signals, only?: Role): Promise<(number | null)[]> {
    const stopping = [...this.running].filter(([role]) => !this.separate || only === undefined || role === only);
    for (const [role] of stopping) this.running.delete(role);
    return Promise.all(stopping.map(([, service]) => service.process.stop(signal)));
  }

  async restart(settings: Environment = {}): Promise<void> {
    await this.halt('SIGTERM');
    Object.assign(this.environment, settings);
    await this.launch();
  }

  async remove(): Promise<void> {
    await this.halt('SIGKILL');
    await Promise.all([this.redis?.remove(), this.mongodb?.remove(), this.qdrant?.remove()]);
    this.folder.remove();
  }
}
