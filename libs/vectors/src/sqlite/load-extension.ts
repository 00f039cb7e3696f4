import { DomainError, messageOf } from '@edgeai/errors';
import type { Database } from '@edgeai/store';
import { load } from 'sqlite-vec';

export function loadExtension(database: Database): void {
  try {
    load(database);
  } catch (cause) {
    const name = `sqlite-vec-${process.platform === 'win32' ? 'windows' : process.platform}-${process.arch}`;
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
    throw new DomainError(
      'misconfigured',
      isMissing
        ? `The search index needs the package ${name}, which --omit=optional leaves out. Run "npm install --omit=optional ${name}" in the project, or set QDRANT_URL.`
        : `The search index needs sqlite-vec, which does not load here (${messageOf(cause)}). Install EdgeAI again, or set QDRANT_URL.`,
      { cause },
    );
  }
}
