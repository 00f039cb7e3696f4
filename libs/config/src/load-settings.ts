import { join, resolve } from 'node:path';
import { DomainError } from '@edgeai/errors';
import envPaths from 'env-paths';
import type { z } from 'zod';
import { settingNames, settingsSchema } from './settings-schema';

export type Settings = Readonly<
  z.infer<typeof settingsSchema> & {
    EDGEAI_DATA_DIR: string;
    EDGEAI_CACHE_DIR: string;
    /** Where the embedded store lives. */
    sqliteFile: string;
    /** True when no backend is shared with another process, so secrets may be generated. */
    embedded: boolean;
  }
>;

interface Needs {
  /** One service on its own shares its backends and secrets with the others. */
  separateService?: boolean;
  /** The command reads no stored data, so it needs no `ENCRYPTION_KEY`. */
  tokenOnly?: boolean;
  /** The command checks no token, so it needs no `JWT_SECRET`. */
  storeOnly?: boolean;
}

type Environment = Record<string, string | undefined>;

function missingSettings(given: Environment, needs: Needs): string[] {
  if (!needs.separateService && !given.REDIS_URL && !given.MONGODB_URI) return [];
  const secrets = [...(needs.storeOnly ? [] : ['JWT_SECRET']), ...(needs.tokenOnly ? [] : ['ENCRYPTION_KEY'])];
  const [names, reason] = needs.separateService
    ? [['REDIS_URL', 'MONGODB_URI', ...secrets], 'to run one service on its own']
    : [secrets, 'when REDIS_URL or MONGODB_URI is set'];
  return names.filter((name) => !given[name]).map((name) => `${name} is required ${reason}`);
}

/** Reads the settings once. All faults are reported together, by name and never by value. */
export function loadSettings(needs: Needs = {}, environment: Environment = process.env): Settings {
  // Compose files and Helm charts pass an unset value as an empty string.
  const given = Object.fromEntries(settingNames.map((name) => [name, environment[name]?.trim() || undefined]));
  const parsed = settingsSchema.safeParse(given);
  const faults = [
    ...(parsed.error?.issues.map(({ path, message }) => `${String(path[0])} ${message}`) ?? []),
    ...missingSettings(given, needs),
  ];
  if (parsed.success && parsed.data.EDGEAI_REPLY_TOKENS >= parsed.data.EDGEAI_CONTEXT_TOKENS) {
    faults.push('EDGEAI_REPLY_TOKENS must be less than EDGEAI_CONTEXT_TOKENS');
  }
  if (given.ENCRYPTION_KEY_PREVIOUS && !given.ENCRYPTION_KEY) {
    faults.push('ENCRYPTION_KEY_PREVIOUS needs the new key in ENCRYPTION_KEY');
  }
  if (parsed.success && parsed.data.EDGEAI_METRICS_PORT === parsed.data.PORT) {
    faults.push('EDGEAI_METRICS_PORT must differ from PORT; leave it unset to serve the metrics there');
  }
  if (!parsed.success || faults.length > 0) {
    throw new DomainError('misconfigured', ['These settings need correcting:', ...new Set(faults)].join('\n  '));
  }

  const platform = envPaths('edgeai', { suffix: '' });
  const dataFolder = resolve(parsed.data.EDGEAI_DATA_DIR ?? platform.data);
  return {
    ...parsed.data,
    // Another program signs tokens with the exact value, spaces and all.
    JWT_SECRET: parsed.data.JWT_SECRET && environment.JWT_SECRET,
    EDGEAI_DATA_DIR: dataFolder,
    EDGEAI_CACHE_DIR: resolve(parsed.data.EDGEAI_CACHE_DIR ?? platform.cache),
    sqliteFile: join(dataFolder, 'edgeai.sqlite'),
    embedded: !parsed.data.REDIS_URL && !parsed.data.MONGODB_URI,
  };
}
