import { execFileSync } from 'node:child_process';

type Installable =
  | 'redis-server'
  | 'helm'
  | 'kustomize'
  | 'kube-apiserver'
  | 'etcd'
  | 'keda-crd'
  | 'mongosh'
  | 'mongod'
  | 'ollama'
  | 'llama-server'
  | 'litellm'
  | 'model'
  | 'qdrant-engine'
  | 'faster-whisper'
  | 'mongodump'
  | 'mongorestore'
  | 'docker-compose'
  | 'hadolint'
  | 'chromium'
  | 'prometheus'
  | 'promtool';

const paths = new Map<string, string>();

/** Where a server is: named in a setting, on PATH, or in the cache, into which it is installed when missing. */
export function located(name: Installable): string {
  const path =
    paths.get(name) ?? execFileSync('bash', ['tools/servers/install.sh', name], { env: process.env }).toString().trim();
  paths.set(name, path);
  return path;
}
