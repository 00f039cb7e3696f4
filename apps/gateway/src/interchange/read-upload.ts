import { DomainError, messageOf } from '@edgeai/errors';
import { invalidRequest } from '@edgeai/schemas';
import type { MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';

/** Room for a form's boundaries, headers and small fields. */
const FORM_OVERHEAD_BYTES = 64 * 1024;

function tooLarge(maxBytes: number): DomainError {
  return new DomainError(
    'payload_too_large',
    `The file is larger than the limit of ${maxBytes / 1024 / 1024} MB. Split it.`,
  );
}

/** Stops at the limit, where the plugin's own `toBuffer` would wait for the rest of the file first. */
function contentOf({ file }: MultipartFile, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    file.on('data', (chunk: Buffer) => chunks.push(chunk));
    file.once('limit', () => reject(tooLarge(maxBytes)));
    file.once('end', () => resolve(Buffer.concat(chunks)));
    file.once('error', reject);
    const cutShort = (): void => reject(new Error('it ends in the middle of the file'));
    if (file.destroyed) cutShort();
    else file.once('close', cutShort);
  });
}

/** The one file of a form, which is in the field `file`, and the form's other fields in whatever order they came. */
export async function readUpload(
  request: FastifyRequest,
  maxBytes: number,
): Promise<{ file: Buffer; fields: Record<string, unknown> }> {
  if (Number(request.headers['content-length']) > maxBytes + FORM_OVERHEAD_BYTES) throw tooLarge(maxBytes);
  const fields = new Map<string, unknown>();
  let file: Buffer | undefined;
  try {
    for await (const part of request.parts({ limits: { fileSize: maxBytes, fieldSize: 1024, parts: 20 } })) {
      if (part.type === 'field') fields.set(part.fieldname, part.value);
      else if (part.fieldname === 'file' && !file) file = await contentOf(part, maxBytes);
      else throw invalidRequest({ field: 'file', message: 'must be the name of the only file in the form' });
    }
  } catch (cause) {
    // The rest is discarded, as a client that cannot finish sending may never read the answer.
    request.raw.unpipe().resume();
    if (cause instanceof DomainError) throw cause;
    throw new DomainError('invalid_request', `The multipart form cannot be read: ${messageOf(cause)}`, { cause });
  }
  if (!file) throw invalidRequest({ field: 'file', message: 'is required, as a file with a name' });
  return { file, fields: Object.fromEntries(fields) };
}
