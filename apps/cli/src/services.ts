import type { ServiceDefinition } from '@edgeai/hosting';

/** In the order a message passes through them, which is also the order they drain in. */
export const services = {
  gateway: async () => (await import('@edgeai/gateway')).gateway,
  'intent-router': async () => (await import('@edgeai/intent-router')).intentRouter,
  rag: async () => (await import('@edgeai/rag')).rag,
  inference: async () => (await import('@edgeai/inference')).inference,
} satisfies Record<string, () => Promise<ServiceDefinition>>;

export type ServiceName = keyof typeof services;
export const serviceNames = Object.keys(services) as ServiceName[];
