// Jest's global setup for `npm run test:cluster`. Installing here keeps it out of the tests' time limits.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(new URL('install.sh', import.meta.url));

export default function setup() {
  for (const name of [
    'redis-server',
    'chromium',
    'helm',
    'kustomize',
    'kube-apiserver',
    'etcd',
    'keda-crd',
    'mongosh',
    'mongod',
    'model',
    'qdrant-engine',
    'faster-whisper',
    'ollama',
    'llama-server',
    'prometheus',
    'promtool',
    'mongodump',
    'mongorestore',
    'docker-compose',
    'hadolint',
  ]) {
    execFileSync('bash', [script, name], { stdio: ['ignore', 'ignore', 'inherit'] });
  }
  process.env.EDGEAI_TEST_PROFILE = 'cluster';
}
