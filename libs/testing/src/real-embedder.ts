import { homedir } from 'node:os';
import { join } from 'node:path';

/** Settings for the built-in embedding model. The product fetches it on first use, into the cache of the tests. */
export const realEmbedder = {
  EDGEAI_EMBEDDING_MODEL: undefined,
  EDGEAI_CACHE_DIR:
    process.env.EDGEAI_TEST_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'edgeai-test'),
};
