import { execFileSync } from 'node:child_process';
import { located } from '../located';
import { type Manifest, parseManifests } from './manifests';

export function kustomize(folder: string): Manifest[] {
  return parseManifests(execFileSync(located('kustomize'), ['build', folder], { encoding: 'utf8' }));
}
