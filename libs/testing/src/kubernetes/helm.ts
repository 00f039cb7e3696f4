import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { located } from '../located';
import { scratchFolder } from '../scratch-folder';
import { type Manifest, parseManifests } from './manifests';

export const CHART = 'helm/edgeai';

/** It never reads the developer's kubeconfig, so it reaches no cluster but one that is named with --kubeconfig. */
export async function helm(...parameters: string[]): Promise<{ stdout: string; stderr: string }> {
  const home = scratchFolder();
  try {
    const env = { HOME: home.path, KUBECONFIG: join(home.path, 'none') };
    return await promisify(execFile)(located('helm'), parameters, { env, maxBuffer: 2 ** 24 });
  } finally {
    home.remove();
  }
}

export function overlay(name: string): string[] {
  return ['--values', `${CHART}/overlays/${name}.yaml`];
}

export function withValues(values: object): string[] {
  return ['--set-json', JSON.stringify(values)];
}

export async function render(...options: string[]): Promise<Manifest[]> {
  return parseManifests((await helm('template', 'x', CHART, '--namespace', 'apps', ...options)).stdout);
}
