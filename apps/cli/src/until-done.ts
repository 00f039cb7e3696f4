import { DomainError, errorCodes } from '@edgeai/errors';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import { z } from 'zod';

const problemSchema = z.object({ code: z.enum(errorCodes), detail: z.string() });

/** Reads server-sent events and gives the data of `done`. An `error` event is thrown. */
export async function untilDone({ body }: Response, onProgress?: (data: unknown) => void): Promise<unknown> {
  const events = body?.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream()) ?? [];
  for await (const { event, data } of events) {
    const value: unknown = JSON.parse(data);
    if (event === 'done') return value;
    if (event === 'error') {
      const { code, detail } = problemSchema.parse(value);
      throw new DomainError(code, detail);
    }
    onProgress?.(value);
  }
  throw new DomainError('interrupted', 'The server closed the connection before the work was finished.');
}
