import type { Readable } from 'node:stream';
import { DomainError, messageOf } from '@edgeai/errors';
import { excerpt, invalidRequest } from '@edgeai/schemas';
import type { MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';

/** Holds the longest prompt template. */
const FIELD_BYTES = 128 * 1024;
/** Room for a form's boundaries, headers and fields. */
const FORM_OVERHEAD_BYTES = 3 * FIELD_BYTES;

type Save<Saved> = (fileName: string, content: AsyncIterable<Buffer>, mediaType: string) => Promise<Saved>;

function tooLarge(maxBytes: number): DomainError {
  return new DomainError(
    'payload_too_large',
    `The file is larger than the limit of ${maxBytes / 1024 / 1024} MB. Split it.`,
  );
}

/** Stops at the limit, where the plugin would wait for the rest of the file first. */
async function* within(maxBytes: number, file: Readable): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const chunk of file as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(maxBytes);
      yield chunk;
    }
  } catch (cause) {
    throw cause instanceof DomainError ? cause : new Error('it ends in the middle of the file', { cause });
  }
}

function saved<Saved>(part: MultipartFile, maxBytes: number, save: Save<Saved>): Promise<Saved> {
  // A part of a binary type counts as a file even when it has no name.
  const fileName = excerpt(part.filename || '', 255) || 'upload';
  return save(fileName, within(maxBytes, part.file), part.mimetype.slice(0, 255));
}

/** Hands the one file of a form, in the field `file`, to `save` as it arrives. Other fields may come in any order. */
export async function readForm<Saved>(
  request: FastifyRequest,
  maxBytes: number,
  save: Save<Saved>,
): Promise<{ upload: Saved; fields: Record<string, unknown> }> {
  if (Number(request.headers['content-length']) > maxBytes + FORM_OVERHEAD_BYTES) throw tooLarge(maxBytes);
  const fields = new Map<string, unknown>();
  let upload: Saved | undefined;
  try {
    for await (const part of request.parts({ limits: { fileSize: maxBytes + 1, fieldSize: FIELD_BYTES, parts: 20 } })) {
      if (part.type === 'field') {
        if (part.valueTruncated) throw invalidRequest({ field: part.fieldname, message: 'is too long' });
        fields.set(part.fieldname, part.value);
      } else if (part.fieldname === 'file' && upload === undefined) upload = await saved(part, maxBytes, save);
      else throw invalidRequest({ field: 'file', message: 'must be the name of the only file in the form' });
    }
  } catch (cause) {
    // The rest is discarded, as a client that cannot finish sending may never read the answer.
    request.raw.unpipe().resume();
    if (cause instanceof DomainError) throw cause;
    throw new DomainError('invalid_request', `The multipart form cannot be read: ${messageOf(cause)}`, { cause });
  }
  if (upload === undefined) throw invalidRequest({ field: 'file', message: 'is required, as a file with a name' });
  return { upload, fields: Object.fromEntries(fields) };
}
