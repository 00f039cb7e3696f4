import { BlockList } from 'node:net';
import { componentOf, type Labels, type Manifest, matches, ofKind, podOf, type Selector } from './manifests';

/** A component of the release, a pod in some namespace, or an address outside the cluster. */
export type Party = string | { namespace: string } | { address: string };

interface Peer {
  podSelector?: Selector;
  namespaceSelector?: Selector;
  ipBlock?: { cidr: string; except?: string[] };
}

interface Rule {
  ports?: { port: number; protocol: string }[];
  from?: Peer[];
  to?: Peer[];
}

interface Policy {
  podSelector: Selector;
  policyTypes: string[];
  ingress?: Rule[];
  egress?: Rule[];
}

interface Endpoint {
  pod?: { namespace: string; labels: Labels };
  address?: string;
}

function endpointOf(manifests: Manifest[], party: Party): Endpoint {
  if (typeof party !== 'string') return 'address' in party ? party : { pod: { ...party, labels: {} } };
  for (const manifest of manifests) {
    const pod = podOf(manifest);
    if (pod && componentOf(pod) === party) {
      return { pod: { namespace: manifest.metadata.namespace ?? '', labels: pod.metadata.labels } };
    }
  }
  throw new Error(`There is no pod for ${party}`);
}

function isIn(address: string, cidr: string): boolean {
  const [network = '', bits] = cidr.split('/');
  const block = new BlockList();
  block.addSubnet(network, Number(bits));
  return block.check(address);
}

function isPeer(
  { ipBlock, namespaceSelector, podSelector = {} }: Peer,
  { pod, address }: Endpoint,
  home: string,
): boolean {
  if (ipBlock) {
    return address !== undefined && isIn(address, ipBlock.cidr) && !ipBlock.except?.some((cidr) => isIn(address, cidr));
  }
  if (!pod || !matches(podSelector, pod.labels)) return false;
  return namespaceSelector
    ? matches(namespaceSelector, { 'kubernetes.io/metadata.name': pod.namespace })
    : pod.namespace === home;
}

/** Whether the NetworkPolicies let a connection out of one party and into the other, by the rules of Kubernetes. */
export function mayConnect(manifests: Manifest[], from: Party, to: Party, port: number, protocol = 'TCP'): boolean {
  const passes = (direction: 'Ingress' | 'Egress', { pod }: Endpoint, other: Endpoint): boolean => {
    if (!pod) return true;
    const policies = ofKind<Policy>(manifests, 'NetworkPolicy').filter(
      ({ metadata, spec }) =>
        metadata.namespace === pod.namespace &&
        spec.policyTypes.includes(direction) &&
        matches(spec.podSelector, pod.labels),
    );
    const rules = policies.flatMap(({ spec }) => (direction === 'Ingress' ? spec.ingress : spec.egress) ?? []);
    const allows = ({ ports = [], ...rule }: Rule): boolean => {
      const peers = (direction === 'Ingress' ? rule.from : rule.to) ?? [];
      return (
        (ports.length === 0 || ports.some((each) => each.port === port && each.protocol === protocol)) &&
        (peers.length === 0 || peers.some((peer) => isPeer(peer, other, pod.namespace)))
      );
    };
    return policies.length === 0 || rules.some(allows);
  };
  const [caller, server] = [endpointOf(manifests, from), endpointOf(manifests, to)];
  return passes('Egress', caller, server) && passes('Ingress', server, caller);
}
