import { parseAllDocuments } from 'yaml';

export type Labels = Record<string, string>;

export interface Selector {
  matchLabels?: Labels;
  matchExpressions?: { key: string; operator: string; values: string[] }[];
}

export interface Action {
  exec?: { command: string[] };
  httpGet?: { path: string; port: string };
  tcpSocket?: { port: string };
}

export interface Container {
  name: string;
  image: string;
  command?: string[];
  args?: string[];
  ports?: { name: string; containerPort: number }[];
  envFrom?: { configMapRef: { name: string } }[];
  env?: {
    name: string;
    value?: string;
    valueFrom?: { secretKeyRef: { name: string; key: string; optional?: true } };
  }[];
  volumeMounts?: { name: string; mountPath: string }[];
  startupProbe?: Action;
  readinessProbe?: Action;
  livenessProbe?: Action;
  lifecycle?: { preStop: Action };
}

export interface PodTemplate {
  metadata: { labels: Labels };
  spec: { initContainers?: Container[]; containers: Container[]; terminationGracePeriodSeconds?: number };
}

/** Only as much of a Kubernetes object as the tests' tools read. */
export interface Manifest<Spec = unknown> {
  kind: string;
  metadata: { name: string; namespace?: string; labels?: Labels; annotations?: Labels };
  spec: Spec;
  data?: Record<string, string>;
}

export function parseManifests(text: string): Manifest[] {
  return parseAllDocuments(text).flatMap((document) => {
    const [error] = document.errors;
    if (error) throw error;
    return (document.toJS() as Manifest | null) ?? [];
  });
}

export function componentOf({ metadata }: { metadata: { labels?: Labels } }): string {
  return metadata.labels?.['app.kubernetes.io/component'] ?? '';
}

export function ofKind<Spec>(manifests: Manifest[], kind: string): Manifest<Spec>[] {
  return manifests.filter((manifest) => manifest.kind === kind) as Manifest<Spec>[];
}

export function find(manifests: Manifest[], kind: string, component: string): Manifest {
  const found = ofKind(manifests, kind).find((manifest) => componentOf(manifest) === component);
  if (!found) throw new Error(`There is no ${kind} for ${component}`);
  return found;
}

/** Undefined for an object that makes no pod. */
export function podOf(manifest: Manifest): PodTemplate | undefined {
  if (manifest.kind === 'Pod') return manifest as PodTemplate;
  const spec = manifest.spec as
    { template?: PodTemplate; jobTemplate?: { spec: { template: PodTemplate } } } | undefined;
  return spec?.template ?? spec?.jobTemplate?.spec.template;
}

export function matches({ matchLabels = {}, matchExpressions = [] }: Selector, labels: Labels): boolean {
  return (
    Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
    matchExpressions.every(({ key, operator, values }) => {
      if (operator !== 'In') throw new Error(`The operator ${operator} is not simulated`);
      return values.includes(labels[key] ?? '');
    })
  );
}

export function secretOf(name: string, values: Record<string, string>): Manifest & { apiVersion: string } {
  const data = Object.entries(values).map(([key, value]) => [key, Buffer.from(value).toString('base64')] as const);
  return { apiVersion: 'v1', kind: 'Secret', metadata: { name }, spec: undefined, data: Object.fromEntries(data) };
}

/** The decoded data of a Secret. */
export function valuesOf({ data = {} }: Manifest): Record<string, string> {
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, Buffer.from(value, 'base64').toString()]));
}
