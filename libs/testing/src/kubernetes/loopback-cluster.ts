import { randomInt } from 'node:crypto';
import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { located } from '../located';
import { scratchFolder } from '../scratch-folder';
import { LoopbackPod, type StandIn } from './loopback-pod';
import { componentOf, type Labels, type Manifest, matches, ofKind, podOf } from './manifests';

interface ServiceSpec {
  selector: Labels;
  clusterIP?: string;
  ports: { port: number; targetPort: string }[];
}

/**
 * Runs rendered manifests without a kubelet. Each pod has an address of its own in 127.0.0.0/8, which takes Linux, so
 * ports and URLs stay as they are written. A Service's name resolves to its Ready pods.
 */
export class LoopbackCluster {
  /** Every pod that was ever started. */
  readonly history: LoopbackPod[] = [];
  private readonly running = new Map<string, LoopbackPod[]>();
  private hosts: Record<string, string[]> = {};
  private readonly network = `127.${randomInt(1, 255)}.${randomInt(1, 255)}`;
  private readonly folder = scratchFolder();
  private readonly hostsFile = join(this.folder.path, 'hosts.json');
  private readonly programs = join(this.folder.path, 'bin');

  /** A change to `manifests` applies to the pods that start after it. */
  constructor(
    public manifests: Manifest[],
    private readonly standIns: Record<string, StandIn> = {},
  ) {
    mkdirSync(this.programs);
    for (const name of ['redis-server', 'mongod', 'mongosh', 'ollama'] as const)
      symlinkSync(located(name), join(this.programs, name));
    const edgeai = `#!/bin/sh\nexec '${process.execPath}' '${resolve('dist/edgeai.js')}' "$@"\n`;
    writeFileSync(join(this.programs, 'edgeai'), edgeai, { mode: 0o755 });
    this.publish();
  }

  /** Those that are not stopping, oldest first. */
  pods(component: string): LoopbackPod[] {
    return this.running.get(component) ?? [];
  }

  /** A StatefulSet loses its last pods. A Deployment may lose any, so here it loses the oldest, which have the work. */
  async scale(component: string, replicas: number): Promise<void> {
    const isStateful = this.workload(component).kind === 'StatefulSet';
    const pods = [...this.pods(component)];
    const excess = Math.max(0, pods.length - replicas);
    const leaving = pods.splice(isStateful ? replicas : 0, excess);
    const joining = Array.from({ length: replicas - pods.length }, (_, index) =>
      this.create(component, isStateful ? pods.length + index : undefined),
    );
    this.running.set(component, [...pods, ...joining]);
    for (const pod of leaving) pod.isStopping = true;
    this.publish();
    const starts = joining.map(async (pod) => {
      await pod.start();
      await pod.becomeReady();
      this.publish();
    });
    const stops = leaving.map(async (pod) => {
      const code = await pod.stop();
      if (code !== 0) throw new Error(`${component} stopped with ${String(code)}:\n${pod.output}`);
    });
    await Promise.all([...starts, ...stops]);
  }

  /** Runs the pod of a Job, a CronJob or a test to its end. */
  async run(component: string): Promise<{ code: number | null; output: string }> {
    const pod = this.create(component);
    await pod.start();
    return { code: await pod.exited, output: pod.output };
  }

  /** The same URL with the address of a Ready pod. Outside the release's namespace, a short name does not resolve. */
  reach(url: string, { fromOutside = false } = {}): string {
    const { hostname } = new URL(url);
    const [address] = fromOutside && !hostname.includes('.') ? [] : (this.hosts[hostname] ?? []);
    if (address === undefined) throw new Error(`${hostname} has no Ready pod`);
    return url.replace(hostname, address);
  }

  async remove(): Promise<void> {
    await Promise.all(this.history.map((pod) => pod.kill()));
    this.folder.remove();
  }

  private workload(component: string): Manifest {
    const found = this.manifests.find((manifest) => podOf(manifest) && componentOf(manifest) === component);
    if (!found) throw new Error(`Nothing makes pods for ${component}`);
    return found;
  }

  /** A pod with an ordinal gets the volumes of the last one that had it. */
  private create(component: string, ordinal?: number): LoopbackPod {
    const template = podOf(this.workload(component));
    if (!template || this.history.length >= 250) throw new Error(`No pod can be made for ${component}`);
    const number = this.history.length + 1;
    const path = [this.programs, dirname(process.execPath), dirname(located('redis-server')), process.env.PATH];
    const pod = new LoopbackPod(template, {
      manifests: this.manifests,
      address: `${this.network}.${number}`,
      folder: join(this.folder.path, `${component}-${ordinal ?? number}`),
      standIn: this.standIns[component],
      environment: {
        PATH: path.join(delimiter),
        NODE_OPTIONS: `--import=${pathToFileURL('tools/servers/cluster-dns.js').href}`,
        TEST_CLUSTER_HOSTS: this.hostsFile,
      },
    });
    this.history.push(pod);
    return pod;
  }

  private publish(): void {
    const ready = [...this.running.values()].flat().filter(({ isReady }) => isReady);
    this.hosts = {};
    for (const { metadata, spec } of ofKind<ServiceSpec>(this.manifests, 'Service')) {
      const pods = ready.filter(({ template }) => matches({ matchLabels: spec.selector }, template.metadata.labels));
      if (pods.some((pod) => spec.ports.some(({ port, targetPort }) => pod.port(targetPort) !== port))) {
        throw new Error(`${metadata.name} maps one port to another, which is not simulated`);
      }
      const addresses = pods.map(({ address }) => address).slice(0, spec.clusterIP === 'None' ? undefined : 1);
      this.hosts[metadata.name] = this.hosts[`${metadata.name}.${metadata.namespace ?? ''}.svc`] = addresses;
    }
    writeFileSync(`${this.hostsFile}.new`, JSON.stringify(this.hosts));
    renameSync(`${this.hostsFile}.new`, this.hostsFile);
  }
}
