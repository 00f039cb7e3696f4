import { DomainError } from '@edgeai/errors';
import type { FastifyInstance } from 'fastify';

const LARGEST_FILE_BYTES = 50 * 1024 * 1024;
/** A file is held in memory until it is sealed. */
const BYTES_AT_ONCE = 6 * LARGEST_FILE_BYTES;
/** What a streamed upload holds at a time, whatever its size. */
const STREAMED_BYTES = 4 * 1024 * 1024;
const RETRY_SECONDS = 2;

/** Refuses an upload while too many bytes of others are on their way. One of unknown length counts as the largest. */
export function limitUploads(fastify: FastifyInstance): void {
  let reserved = 0;
  fastify.addHook('onRequest', (request, reply, done) => {
    const { upload, largeBody } = request.routeOptions.config;
    if (upload === undefined && !largeBody) {
      done();
      return;
    }
    const most = upload === 'streamed' ? STREAMED_BYTES : LARGEST_FILE_BYTES;
    // Some clients state no length for any JSON, and their chats would use up the room.
    const bytes = Math.min(Number(request.headers['content-length'] ?? (upload ? Infinity : 0)), most);
    if (reserved + bytes > BYTES_AT_ONCE) {
      const details = { retryAfter: RETRY_SECONDS };
      done(new DomainError('rate_limited', 'Too many large files are being uploaded at once. Try again.', { details }));
      return;
    }
    // A client that left while its token was checked has had its `close` already.
    if (!reply.raw.destroyed) {
      reserved += bytes;
      reply.raw.once('close', () => (reserved -= bytes));
    }
    done();
  });
}
