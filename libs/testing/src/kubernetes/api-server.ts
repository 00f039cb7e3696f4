import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Agent, fetch } from 'undici';
import { eventually } from '../eventually';
import { located } from '../located';
import { freePort } from '../loopback';
import { ManagedProcess } from '../managed-process';
import { scratchFolder } from '../scratch-folder';
import { customResources } from './custom-resources';
import { helm } from './helm';
import type { Manifest } from './manifests';

interface Reply {
  status: number;
  body: unknown;
  warning: string | null;
}

function collectionOf(manifest: Manifest, namespace: string | undefined): string {
  const { apiVersion, kind } = manifest as Manifest & { apiVersion: string };
  const plural = `${kind.toLowerCase().replace(/y$/, 'ie').replace(/s$/, 'se')}s`;
  const scope = namespace === undefined ? '' : `/namespaces/${namespace}`;
  return `/${apiVersion === 'v1' ? 'api' : 'apis'}/${apiVersion}${scope}/${plural}`;
}

/** A real kube-apiserver on etcd. It validates and stores objects; with no kubelet or controller, nothing runs. */
export class ApiServer {
  private url = '';
  private agent: Agent | undefined;
  private readonly token = randomUUID();
  private readonly folder = scratchFolder();
  private readonly processes: ManagedProcess[] = [];

  static async start(): Promise<ApiServer> {
    const server = new ApiServer();
    try {
      await server.launch(await server.launchEtcd());
      for (const definition of customResources()) await server.define(definition);
      return server;
    } catch (cause) {
      const output = server.processes.map((each) => each.output.slice(-2000)).join('\n');
      await server.remove();
      throw new Error(`The API server did not start:\n${output}`, { cause });
    }
  }

  helm(namespace: string, ...parameters: string[]): ReturnType<typeof helm> {
    return helm(...parameters, '--namespace', namespace, '--kubeconfig', this.file('kubeconfig'));
  }

  async get(path: string): Promise<unknown> {
    const { status, body } = await this.send('GET', path);
    if (status !== 200) throw new Error(`${path} answered ${JSON.stringify(body)}`);
    return body;
  }

  /** Refuses unknown fields, as kubectl does. */
  create(manifest: Manifest, namespace?: string, { dryRun = false } = {}): Promise<Reply> {
    const query = `fieldValidation=Strict${dryRun ? '&dryRun=All' : ''}`;
    return this.send('POST', `${collectionOf(manifest, namespace)}?${query}`, manifest);
  }

  /** It refuses a pod that breaks the restricted profile, and warns of a workload whose pods would. */
  async restrictedNamespace(name: string): Promise<void> {
    const labels = {
      'pod-security.kubernetes.io/enforce': 'restricted',
      'pod-security.kubernetes.io/warn': 'restricted',
    };
    const namespace = await this.send('POST', '/api/v1/namespaces', { metadata: { name, labels } });
    // A controller would make this, and no pod is admitted without it.
    const account = await this.send('POST', `/api/v1/namespaces/${name}/serviceaccounts`, {
      metadata: { name: 'default' },
    });
    if (namespace.status !== 201 || account.status !== 201) throw new Error(JSON.stringify([namespace, account]));
  }

  async remove(): Promise<void> {
    await this.agent?.destroy();
    await Promise.all(this.processes.map((each) => each.stop()));
    this.folder.remove();
  }

  private file(name: string, content?: string): string {
    const path = join(this.folder.path, name);
    if (content !== undefined) writeFileSync(path, content, { mode: 0o600 });
    return path;
  }

  private run(program: 'etcd' | 'kube-apiserver', flags: Record<string, string>): void {
    const parameters = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
    this.processes.push(new ManagedProcess(located(program), parameters));
  }

  private async launchEtcd(): Promise<string> {
    const [clients, peers] = [`http://127.0.0.1:${await freePort()}`, `http://127.0.0.1:${await freePort()}`];
    this.run('etcd', {
      'data-dir': this.file('etcd'),
      'listen-client-urls': clients,
      'advertise-client-urls': clients,
      'listen-peer-urls': peers,
      'initial-advertise-peer-urls': peers,
      'initial-cluster': `default=${peers}`,
    });
    return clients;
  }

  private async launch(etcd: string): Promise<void> {
    const port = String(await freePort());
    this.url = `https://127.0.0.1:${port}`;
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const key = this.file('accounts.key', privateKey.export({ type: 'pkcs1', format: 'pem' }).toString());
    this.run('kube-apiserver', {
      'etcd-servers': etcd,
      'bind-address': '127.0.0.1',
      'advertise-address': '127.0.0.1',
      'secure-port': port,
      'endpoint-reconciler-type': 'none',
      // As on most clusters, so that it is Pod Security that refuses such a pod.
      'allow-privileged': 'true',
      'cert-dir': this.folder.path,
      'token-auth-file': this.file('tokens.csv', `${this.token},admin,1,system:masters\n`),
      'service-cluster-ip-range': '10.96.0.0/16',
      'service-account-issuer': this.url,
      'service-account-key-file': key,
      'service-account-signing-key-file': key,
    });
    const authority = this.file('apiserver.crt');
    await eventually(async () => {
      await this.agent?.destroy();
      this.agent = new Agent({ connect: { ca: readFileSync(authority) } });
      await this.get('/readyz');
    }, 120_000);
    const kubeconfig = {
      'current-context': 'test',
      clusters: [{ name: 'test', cluster: { server: this.url, 'certificate-authority': authority } }],
      users: [{ name: 'test', user: { token: this.token } }],
      contexts: [{ name: 'test', context: { cluster: 'test', user: 'test' } }],
    };
    this.file('kubeconfig', JSON.stringify(kubeconfig));
  }

  /** Returns once clients can discover the new kind. */
  private async define(definition: Manifest): Promise<void> {
    const { status, body } = await this.create(definition);
    if (status !== 201) throw new Error(JSON.stringify(body));
    const { group, names, versions } = definition.spec as {
      group: string;
      names: { kind: string };
      versions: [{ name: string }];
    };
    await eventually(async () => {
      const { resources } = (await this.get(`/apis/${group}/${versions[0].name}`)) as { resources: { kind: string }[] };
      if (!resources.some(({ kind }) => kind === names.kind)) throw new Error(`${names.kind} is not served`);
    });
  }

  private async send(method: string, path: string, body?: object): Promise<Reply> {
    const headers = { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' };
    const response = await fetch(this.url + path, {
      method,
      headers,
      body: JSON.stringify(body),
      dispatcher: this.agent,
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    const answer: unknown = await (isJson ? response.json() : response.text());
    return { status: response.status, body: answer, warning: response.headers.get('warning') };
  }
}
