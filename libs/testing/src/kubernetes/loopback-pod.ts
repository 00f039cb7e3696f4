import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ManagedProcess } from '../managed-process';
import { environmentOf, expand } from './container-environment';
import type { Action, Container, Manifest, PodTemplate } from './manifests';

const PROBE_MILLISECONDS = 200;
const HOPELESS_MILLISECONDS = 120_000;

/** Serves in place of a program that cannot be had, or that a test must script. Gives the way to stop it. */
export type StandIn = (
  address: string,
  port: number,
  environment: Record<string, string>,
) => Promise<() => Promise<void>>;

export interface PodSurroundings {
  manifests: Manifest[];
  address: string;
  /** Holds a folder for each volume. */
  folder: string;
  /** What an image and a node would provide: programs on PATH, and DNS. */
  environment: Record<string, string>;
  standIn: StandIn | undefined;
}

/** A pod as plain processes. Its own loopback address replaces 0.0.0.0 and 127.0.0.1, and folders replace its mounts. */
export class LoopbackPod {
  isReady = false;
  isStopping = false;
  readonly address: string;
  private readonly container: Container;
  private readonly processes: ManagedProcess[] = [];
  private main: ManagedProcess | undefined;
  private stopStandIn: (() => Promise<void>) | undefined;

  constructor(
    readonly template: PodTemplate,
    private readonly surroundings: PodSurroundings,
  ) {
    const [container, ...others] = template.spec.containers;
    if (!container || others.length > 0) throw new Error('Only pods with one container are simulated');
    this.container = container;
    this.address = surroundings.address;
  }

  get output(): string {
    return this.processes.map(({ output }) => output).join('');
  }

  port(name: string): number {
    const found = this.container.ports?.find((port) => port.name === name);
    if (!found) throw new Error(`${this.container.name} has no port named ${name}`);
    return found.containerPort;
  }

  /** Runs the init containers and starts the container. */
  async start(): Promise<void> {
    const { standIn, manifests } = this.surroundings;
    if (standIn) {
      this.stopStandIn = await standIn(this.address, this.port('server'), environmentOf(this.container, manifests));
      return;
    }
    for (const container of this.template.spec.initContainers ?? []) {
      if ((await this.launch(container).exited) !== 0) throw new Error(`${container.name} failed:\n${this.output}`);
    }
    this.main = this.launch(this.container);
  }

  /** Returns once all three probes have passed. */
  async becomeReady(): Promise<void> {
    const { startupProbe, readinessProbe, livenessProbe } = this.container;
    const giveUpAt = Date.now() + HOPELESS_MILLISECONDS;
    for (const probe of this.main ? [startupProbe, readinessProbe, livenessProbe] : []) {
      while (probe && !(await this.perform(probe))) {
        const hasEnded = await Promise.race([this.exited.then(() => true), sleep(PROBE_MILLISECONDS, false)]);
        if (hasEnded || Date.now() > giveUpAt)
          throw new Error(`${this.container.name} did not get ready:\n${this.output}`);
      }
    }
    this.isReady = true;
  }

  get exited(): Promise<number | null> {
    return this.main?.exited ?? Promise.resolve(0);
  }

  /** The preStop hook and then SIGTERM. Gives the exit code. */
  async stop(): Promise<number | null> {
    const hook = this.container.lifecycle?.preStop;
    if (hook && !(await this.perform(hook))) throw new Error(`The preStop hook of ${this.container.name} failed`);
    await this.stopStandIn?.();
    this.main?.signal('SIGTERM');
    return this.exited;
  }

  /** A script must be asked, so that it stops the server that it started. */
  async kill(): Promise<void> {
    await this.stopStandIn?.();
    await Promise.all(this.processes.map((each) => each.stop(this.container.command ? 'SIGTERM' : 'SIGKILL')));
  }

  /** As `kubectl exec`. */
  exec(command: string[], container = this.container): ManagedProcess {
    const own = Object.entries(environmentOf(container, this.surroundings.manifests));
    const environment = Object.fromEntries(own.map(([name, value]) => [name, this.localise(value, container)]));
    const [program = '', ...parameters] = command.map((part) => this.localise(part, container));
    const scratch = { HOME: this.surroundings.folder, EDGEAI_DATA_DIR: this.surroundings.folder };
    return new ManagedProcess(program, parameters, { ...this.surroundings.environment, ...scratch, ...environment });
  }

  private launch(container: Container): ManagedProcess {
    if (!container.command && !/^edgeai:/.test(container.image)) throw new Error(`${container.image} needs a stand-in`);
    const environment = environmentOf(container, this.surroundings.manifests);
    const command = [...(container.command ?? ['edgeai']), ...(container.args ?? [])];
    const launched = this.exec(
      command.map((part) => expand(part, environment)),
      container,
    );
    this.processes.push(launched);
    return launched;
  }

  private localise(text: string, { volumeMounts = [] }: Container): string {
    const replacements = new Map([
      ['0.0.0.0', this.address],
      ['127.0.0.1', this.address],
    ]);
    for (const { name, mountPath } of volumeMounts) {
      mkdirSync(join(this.surroundings.folder, name), { recursive: true });
      replacements.set(mountPath, join(this.surroundings.folder, name));
    }
    const pattern = [...replacements.keys()].map((key) => key.replaceAll('.', '\\.')).join('|');
    return text.replace(new RegExp(`(?<![\\w.])(${pattern})(?![\\w.])`, 'g'), (key) => replacements.get(key) ?? key);
  }

  private async perform({ exec, httpGet, tcpSocket }: Action): Promise<boolean> {
    if (exec) return (await this.exec(exec.command).exited) === 0;
    const port = this.port((httpGet ?? tcpSocket)?.port ?? '');
    try {
      if (httpGet) {
        const response = await fetch(`http://${this.address}:${port}${httpGet.path}`);
        await response.arrayBuffer();
        return response.ok;
      }
      const socket = connect(port, this.address);
      await once(socket, 'connect');
      socket.destroy();
      return true;
    } catch {
      // Nothing listens yet, which is what a probe is there to find out.
      return false;
    }
  }
}
