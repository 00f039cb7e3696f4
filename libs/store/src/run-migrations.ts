import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError } from '@edgeai/errors';
import { every, type Logger } from '@edgeai/telemetry';
import type { Header, HeaderRow } from './header';
import type { Migration } from './migrations';
import type { Store } from './store';

const LEASE_MILLISECONDS = 30_000;
const WAIT_MILLISECONDS = 200;

function lease(): Partial<Header> {
  return { migratingUntil: Date.now() + LEASE_MILLISECONDS };
}

async function runLeased(row: HeaderRow, leased: Header, run: () => Promise<void>, logger: Logger): Promise<void> {
  let header = leased;
  const write = async (changes: Partial<Header>): Promise<void> => {
    const next = await row.change(header, changes);
    if (!next) throw new DomainError('conflict', 'Another process took over the migration.');
    header = next;
  };
  const renewal = every(LEASE_MILLISECONDS / 3, 'renewing the migration lease', logger, () => write(lease()));
  let { format } = leased;
  try {
    await run();
    format += 1;
  } finally {
    await renewal.stop();
    await write({ format, migratingUntil: undefined });
  }
}

/** Brings the store to the newest format, one step at a time. Of several processes one migrates and the rest wait. */
export async function runMigrations(
  row: HeaderRow,
  store: Store,
  steps: readonly Migration[],
  logger: Logger,
): Promise<void> {
  for (;;) {
    const header = await row.read();
    const step = header && steps[header.format - 1];
    if (!header || !step) return;
    const leased = (header.migratingUntil ?? 0) > Date.now() ? undefined : await row.change(header, lease());
    if (leased) {
      logger.info({ format: header.format + 1 }, `migrating: ${step.description}`);
      await runLeased(row, leased, () => step.run(store), logger);
    } else {
      await sleep(WAIT_MILLISECONDS);
    }
  }
}
