import { Readable } from 'node:stream';
import type { Download } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import type { FastifyReply } from 'fastify';
import { reportProblem } from '../http/problem.filter';

/** RFC 6266: a plain name for old clients, and the true one after it where they differ. */
function attachment(fileName: string): string {
  const name = Buffer.from(fileName)
    .toString()
    .replace(/[\p{Cc}/\\]/gu, '_');
  const plain = name.replace(/[^ -~]|["%]/g, '_');
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${encoded}`}`;
}

/** A failure before the first piece is a problem document. A later one breaks the connection, so it cannot pass for a whole file. */
export async function sendDownload(reply: FastifyReply, download: Download, logger: Logger): Promise<void> {
  const pieces = download.pieces[Symbol.asyncIterator]();
  const first = await pieces.next();
  const body = Readable.from({ [Symbol.asyncIterator]: () => pieces }, { objectMode: false });
  if (!first.done) body.unshift(first.value);
  body.once('error', (error) => reportProblem(error, reply.request.id, logger));
  await reply
    .type(download.mediaType)
    .header('content-disposition', attachment(download.fileName))
    // An uploaded page must not run as ours, should a browser show it after all.
    .header('content-security-policy', "sandbox; default-src 'none'")
    .headers(download.size === undefined ? {} : { 'content-length': download.size })
    .send(body);
}
