import { readFileSync } from 'node:fs';
import { located } from '../located';
import { type Manifest, parseManifests } from './manifests';

const text = { type: 'string' };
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

/** KEDA's own definition, and stand-ins for the Prometheus operator's with only the fields that the chart uses. */
export function customResources(): Manifest[] {
  return [...parseManifests(readFileSync(located('keda-crd'), 'utf8')), serviceMonitor, prometheusRule];
}
