import { readFileSync } from 'node:fs';
import { type Manifest, parseManifests } from './manifests';

const text = { type: 'string' };
const integer = { type: 'integer' };
const labels = { type: 'object', additionalProperties: text };
const object = (properties: object): object => ({ type: 'object', properties });
const listOf = (items: object): object => ({ type: 'array', items });

function definition(group: string, version: string, kind: string, spec: object): Manifest & { apiVersion: string } {
  const plural = `${kind.toLowerCase()}s`;
  const schema = { openAPIV3Schema: object({ spec: object(spec) }) };
  const versions = [{ name: version, served: true, storage: true, schema }];
  return {
    apiVersion: 'apiextensions.k8s.io/v1',
    kind: 'CustomResourceDefinition',
    metadata: { name: `${plural}.${group}` },
    spec: { group, names: { kind, plural }, scope: 'Namespaced', versions },
  };
}

const scaledObject = definition('keda.sh', 'v1alpha1', 'ScaledObject', {
  scaleTargetRef: object({ apiVersion: text, kind: text, name: text }),
  minReplicaCount: integer,
  maxReplicaCount: integer,
  pollingInterval: integer,
  cooldownPeriod: integer,
  initialCooldownPeriod: integer,
  advanced: object({
    horizontalPodAutoscalerConfig: object({
      behavior: object({ scaleDown: object({ stabilizationWindowSeconds: integer }) }),
    }),
  }),
  triggers: listOf(object({ type: text, metricType: text, metadata: labels })),
});

const serviceMonitor = definition('monitoring.coreos.com', 'v1', 'ServiceMonitor', {
  jobLabel: text,
  selector: object({
    matchLabels: labels,
    matchExpressions: listOf(object({ key: text, operator: text, values: listOf(text) })),
  }),
  endpoints: listOf(object({ port: text, path: text, interval: text })),
});

const rule = object({ alert: text, expr: text, for: text, labels, annotations: labels });
const prometheusRule = definition('monitoring.coreos.com', 'v1', 'PrometheusRule', {
  groups: listOf(object({ name: text, rules: listOf(rule) })),
});

/**
 * Stand-ins for the operators' definitions, with only the fields that the chart uses. KEDA's own replaces its stand-in
 * when EDGEAI_TEST_KEDA_CRD names that file.
 */
export function customResources(): Manifest[] {
  const file = process.env.EDGEAI_TEST_KEDA_CRD;
  return [...(file ? parseManifests(readFileSync(file, 'utf8')) : [scaledObject]), serviceMonitor, prometheusRule];
}
