import type { Upload } from '@edgeai/schemas';
import type { FastifyRequest } from 'fastify';
import { readForm } from './read-form';

/** A form whose file is small enough to be held in memory. */
export function readUpload(
  request: FastifyRequest,
  maxBytes: number,
): Promise<{ upload: Upload; fields: Record<string, unknown> }> {
  return readForm(request, maxBytes, async (fileName, pieces, mediaType) => {
    const chunks: Buffer[] = [];
    for await (const piece of pieces) chunks.push(piece);
    return { content: Buffer.concat(chunks), fileName, mediaType };
  });
}
