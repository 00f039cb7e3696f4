import { execFileSync, spawnSync } from 'node:child_process';
import { ManagedProcess } from '../managed-process';
import type { Image } from './build-image';

export interface Container {
  process: ManagedProcess;
  /** Whether it runs as the image's user and as process 1. That takes root; otherwise it runs as the test does. */
  confined: boolean;
  /** Signals the container's first process, as an engine does, and gives its exit code. */
  stop(signal: NodeJS.Signals): Promise<number | null>;
}

function confinement({ user = '0:0' }: Image): string[] {
  const [uid = '', gid = uid] = user.split(':');
  const namespace = ['--pid', '--fork', '--kill-child'];
  const identity = ['setpriv', '--reuid', uid, '--regid', gid, '--clear-groups', '--pdeathsig', 'KILL'];
  const isPossible = spawnSync('unshare', [...namespace, ...identity, process.execPath, '--version']).status === 0;
  return isPossible ? ['unshare', ...namespace, ...identity] : [];
}

/** Runs a command with the image's folder, environment and user. */
export function startContainer(image: Image, command: string[], settings: Record<string, string> = {}): Container {
  const prefix = confinement(image);
  const [program = '', ...parameters] = [...prefix, 'env', '--chdir', image.workdir, ...command];
  const started = new ManagedProcess(program, parameters, { ...image.environment, ...settings });
  const confined = prefix.length > 0;
  return {
    process: started,
    confined,
    stop(signal) {
      if (!confined || signal === 'SIGKILL') return started.stop(signal);
      // `unshare` passes no signal on.
      process.kill(Number(execFileSync('ps', ['-o', 'pid=', '--ppid', String(started.pid)]).toString()), signal);
      return started.exited;
    },
  };
}
