import type { Settings } from '@edgeai/config';
import { hasCode, messageOf } from '@edgeai/errors';
import { openVectors } from '@edgeai/vectors';
import { failed, type Finding, ok, PROBE_MILLISECONDS } from './finding';

export async function checkVectors({
  QDRANT_URL: qdrantUrl,
  QDRANT_API_KEY: apiKey,
  EDGEAI_QDRANT_ALIAS: alias,
}: Settings): Promise<Finding> {
  // The embedded index is left closed, as opening one that is damaged replaces it.
  const location =
    qdrantUrl === undefined ? { sqliteFile: ':memory:' } : { qdrantUrl, apiKey, timeoutMs: PROBE_MILLISECONDS };
  try {
    const vectors = await openVectors({ location, alias });
    const active = await vectors.active().finally(() => vectors.close());
    if (qdrantUrl === undefined) return ok('sqlite-vec loads.');
    return ok(
      active === undefined ? 'Qdrant answers, and has no index yet.' : `Qdrant answers, with the index ${active}.`,
    );
  } catch (error) {
    if (qdrantUrl === undefined)
      return failed(
        `sqlite-vec does not load: ${messageOf(hasCode(error, 'misconfigured') ? error.cause : error)}`,
        'Install EdgeAI again with its optional packages, or set QDRANT_URL.',
      );
    if (!hasCode(error, 'backend_unavailable')) throw error;
    return failed(error.message.replace(' Try again shortly.', ''), 'Start Qdrant, or correct QDRANT_URL.');
  }
}
