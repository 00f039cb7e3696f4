import { setTimeout as sleep } from 'node:timers/promises';
import type { LoopbackCluster } from './loopback-cluster';
import { componentOf, ofKind } from './manifests';

interface ScaledObjectSpec {
  scaleTargetRef: { kind: string; name: string };
  minReplicaCount: number;
  maxReplicaCount: number;
  pollingInterval?: number;
  cooldownPeriod?: number;
  advanced: { horizontalPodAutoscalerConfig: { behavior: { scaleDown: { stabilizationWindowSeconds: number } } } };
  triggers: [
    {
      type: string;
      metadata: { url: string; valueLocation: string; targetValue: string; activationTargetValue: string };
    },
  ];
}

/**
 * Scales a cluster as KEDA and its HPAs would, from nothing but the ScaledObjects: between 0 and 1 by the activation
 * value and the cooldown, and above that by the target for each pod and the stabilisation window.
 */
export class SimulatedKeda {
  /** Each figure that was read, by component, with the replicas that it led to. */
  readonly readings: Record<string, { value: number; replicas: number }[]> = {};
  private isStopped = false;
  private readonly faults: unknown[] = [];
  private readonly loops: Promise<void>[];

  /** A component in `without` gets no pod, as when the cluster has no machine for one. */
  constructor(
    private readonly cluster: LoopbackCluster,
    without: string[] = [],
  ) {
    this.loops = ofKind<ScaledObjectSpec>(cluster.manifests, 'ScaledObject')
      .filter((scaledObject) => !without.includes(componentOf(scaledObject)))
      .map(({ spec }) => this.follow(spec).catch((fault: unknown) => this.note(fault)));
  }

  /** Waits for the pods that are starting or stopping, and throws if a poll or a pod ever failed. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all(this.loops);
    if (this.faults.length > 0) throw this.faults[0];
  }

  private note(fault: unknown): void {
    this.faults.push(fault);
  }

  private async follow(spec: ScaledObjectSpec): Promise<void> {
    const {
      scaleTargetRef,
      minReplicaCount: min,
      maxReplicaCount: max,
      pollingInterval = 30,
      cooldownPeriod = 300,
    } = spec;
    const { targetValue, activationTargetValue } = spec.triggers[0].metadata;
    const windowMs = spec.advanced.horizontalPodAutoscalerConfig.behavior.scaleDown.stabilizationWindowSeconds * 1000;
    const target = ofKind(this.cluster.manifests, scaleTargetRef.kind).find(
      ({ metadata }) => metadata.name === scaleTargetRef.name,
    );
    if (!target) throw new Error(`There is no ${scaleTargetRef.kind} ${scaleTargetRef.name}`);
    const component = componentOf(target);
    const readings = (this.readings[component] ??= []);
    let wishes: { at: number; replicas: number }[] = [];
    let activeAt = 0;
    // One change at a time, while the polling goes on.
    let scaling: Promise<void> | undefined;
    for (; !this.isStopped; await sleep(pollingInterval * 1000)) {
      const [value, at] = [await this.read(spec), Date.now()];
      const isActive = value > Number(activationTargetValue);
      if (isActive) activeAt = at;
      const wish = Math.min(max, Math.max(1, min, Math.ceil(value / Number(targetValue))));
      wishes = [...wishes.filter((earlier) => at - earlier.at < windowMs), { at, replicas: wish }];
      const isAsleep = min === 0 && !isActive && at - activeAt >= cooldownPeriod * 1000;
      const replicas = isAsleep ? 0 : Math.max(...wishes.map((each) => each.replicas));
      readings.push({ value, replicas });
      scaling ??= this.cluster
        .scale(component, replicas)
        .catch((fault: unknown) => this.note(fault))
        .finally(() => (scaling = undefined));
    }
    await scaling;
  }

  private async read({ triggers: [{ type, metadata }] }: ScaledObjectSpec): Promise<number> {
    if (type !== 'metrics-api') throw new Error(`The trigger ${type} is not simulated`);
    const response = await fetch(this.cluster.reach(metadata.url, { fromOutside: true }));
    const value = ((await response.json()) as Record<string, unknown>)[metadata.valueLocation];
    if (!response.ok || typeof value !== 'number')
      throw new Error(`${metadata.url} has no number at ${metadata.valueLocation}`);
    return value;
  }
}
