import { JWT_SECRET, kubernetesTools } from '@edgeai/testing';

const { secretOf, withValues } = await kubernetesTools();

export const OVERLAYS = ['small', 'cpu', 'gpu'];
export const ENCRYPTION_KEY = 'the-encryption-key-of-the-chart-tests-0123456789';

/** The least that an operator provides, and the option that names it. */
export const ownSecret = secretOf('s', { JWT_SECRET, ENCRYPTION_KEY });
export const withOwnSecret = ['--set', 'secrets.existingSecret=s'];

/** Every part that is off by default. */
export const withEverything = withValues({
  keda: { enabled: true },
  hpa: { enabled: true },
  whisper: { enabled: true },
  ollama: { pools: { gpu: { enabled: true } } },
  ingress: { enabled: true, host: 'edgeai.example.com', className: 'nginx', tlsSecret: 'tls' },
  monitoring: { serviceMonitor: { enabled: true }, alerts: { enabled: true }, dashboard: { enabled: true } },
});

/** A busy test machine must not look like an outage, and there is no image with the embedding model in it. */
export const testConfig = {
  EDGEAI_BACKEND_TIMEOUT_MS: 15_000,
  EDGEAI_EMBEDDING_MODEL: 'none',
  EDGEAI_RECONCILE_SECONDS: 1,
};
