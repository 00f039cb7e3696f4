import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const UNSHARE = ['--user', '--map-root-user', '--mount'];
const MARK = '--in-private-mounts';

/** `unshare --map-root-user` maps one id, where the machine's own namespace maps them all. */
function hasOwnNamespace(): boolean {
  return /^\s*0\s+\d+\s+1\s*$/.test(readFileSync('/proc/self/uid_map', 'utf8'));
}

/**
 * Runs `program` again in a mount namespace of its own, and exits as it does. There it gives true. Gives false on a
 * machine that allows no such namespace.
 */
export function inPrivateMounts(program: string): boolean {
  if (process.argv.includes(MARK)) return hasOwnNamespace();
  if (spawnSync('unshare', [...UNSHARE, 'true']).status !== 0) return false;
  const command = [process.execPath, 'tools/run.js', program, ...process.argv.slice(2), MARK];
  return process.exit(spawnSync('unshare', [...UNSHARE, ...command], { stdio: 'inherit' }).status ?? 1);
}
