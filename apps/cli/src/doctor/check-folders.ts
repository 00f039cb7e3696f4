import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '@edgeai/config';
import { messageOf } from '@edgeai/errors';
import { failed, type Finding, ok, warning } from './finding';
import { nearestExisting } from './nearest-existing';

const [FULL_BYTES, LOW_BYTES] = [100e6, 1e9];
const PRIVATE_FILES = ['encryption.key', 'jwt.secret'];

export function usesDataFolder({ MONGODB_URI, QDRANT_URL }: Settings): boolean {
  return MONGODB_URI === undefined || QDRANT_URL === undefined;
}

export function checkDataFolder(settings: Settings): Finding {
  const folder = settings.EDGEAI_DATA_DIR;
  if (!usesDataFolder(settings)) return ok('Not used, with MongoDB and Qdrant.');
  const nearest = nearestExisting(folder);
  const fix = 'Set EDGEAI_DATA_DIR to a folder that this user may write to.';
  if (!statSync(nearest).isDirectory()) return failed(`${nearest} is not a folder.`, fix);
  try {
    accessSync(nearest, constants.W_OK | constants.X_OK);
  } catch (error) {
    return failed(messageOf(error), fix);
  }
  if (nearest !== folder) return ok(`${folder} will be made at the first start.`);
  const exposed = PRIVATE_FILES.map((name) => join(folder, name)).filter(
    (file) => existsSync(file) && statSync(file).mode & 0o077,
  );
  if (exposed.length === 0 || process.platform === 'win32') return ok(folder);
  return warning(
    'Other users of this machine may be able to read a secret.',
    `Run chmod 600 on ${exposed.join(' and ')}.`,
  );
}

export function checkDisk(settings: Settings): Finding[] {
  const names = usesDataFolder(settings)
    ? (['EDGEAI_DATA_DIR', 'EDGEAI_CACHE_DIR'] as const)
    : (['EDGEAI_CACHE_DIR'] as const);
  return names.map((name) => {
    const { bavail, bsize } = statfsSync(nearestExisting(settings[name]));
    const free = bavail * bsize;
    const detail = `${(free / 1e9).toFixed(1)} GB free for ${name === 'EDGEAI_DATA_DIR' ? 'data' : 'models'}.`;
    if (free >= LOW_BYTES) return ok(detail);
    const verdict = name === 'EDGEAI_DATA_DIR' && free < FULL_BYTES ? failed : warning;
    return verdict(detail, `Free some space, or move ${name} to another disk.`);
  });
}
