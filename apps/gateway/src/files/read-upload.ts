import { DomainError, messageOf } from '@edgeai/errors';
import { excerpt, invalidRequest, type Upload } from '@edgeai/schemas';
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

async function uploadOf(part: MultipartFile, maxBytes: number): Promise<Upload> {
  // A part of a binary type counts as a file even when it has no name.
  const fileName = excerpt((part.filename as string | undefined) ?? '', 255) || 'upload';
  return { content: await contentOf(part, maxBytes), fileName, mediaType: part.mimetype.slice(0, 255) };
}

/** The one file of a form, which is in the field `file`, and the form's other fields in whatever order they came. */
export async function readUpload(
  request: FastifyRequest,
  maxBytes: number,
): Promise<{ upload: Upload; fields: Record<string, unknown> }> {
  if (Number(request.headers['content-length']) > maxBytes + FORM_OVERHEAD_BYTES) throw tooLarge(maxBytes);
  const fields = new Map<string, unknown>();
  let upload: Upload | undefined;
  try {
    for await (const part of request.parts({ limits: { fileSize: maxBytes, fieldSize: 4096, parts: 20 } })) {
      if (part.type === 'field') fields.set(part.fieldname, part.value);
      else if (part.fieldname === 'file' && !upload) upload = await uploadOf(part, maxBytes);
      else throw invalidRequest({ field: 'file', message: 'must be the name of the only file in the form' });
    }
  } catch (cause) {
    // The rest is discarded, as a client that cannot finish sending may never read the answer.
    request.raw.unpipe().resume();
    if (cause instanceof DomainError) throw cause;
    throw new DomainError('invalid_request', `The multipart form cannot be read: ${messageOf(cause)}`, { cause });
  }
  if (!upload) throw invalidRequest({ field: 'file', message: 'is required, as a file with a name' });
  return { upload, fields: Object.fromEntries(fields) };
}
