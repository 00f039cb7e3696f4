import { DomainError } from '@edgeai/errors';
import { connect } from '../connect';
import { printWritten } from '../files/print-written';
import { writeWhole } from '../files/write-whole';
import { interruption } from '../interruption';
import type { ServerOptions } from '../server-options';

export interface ExportOptions extends ServerOptions {
  force: boolean;
}

export async function exportUser(file: string, options: ExportOptions): Promise<void> {
  const [client, signal] = [await connect(options), interruption()];
  const written = await writeWhole(file, options.force, async (write) => {
    const { userId } = (await client.GET('/api/me', { signal })).data;
    const { data } = await client.GET('/api/me/export', { parseAs: 'stream', signal });
    try {
      for await (const chunk of (data ?? []) as AsyncIterable<Uint8Array>) await write(chunk);
    } catch (cause) {
      if (cause instanceof DomainError) throw cause;
      throw new DomainError('interrupted', 'The download broke off, and nothing was saved. Try again.', { cause });
    }
    return { userId };
  });
  printWritten(options, written, `everything of ${written.userId}, not encrypted,`);
}
