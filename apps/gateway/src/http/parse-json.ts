import { DomainError, messageOf } from '@edgeai/errors';
import { invalidRequest, jsonExcess } from '@edgeai/schemas';

const utf8 = new TextDecoder('utf-8', { fatal: true });

function decode(bytes: Buffer): string {
  try {
    return utf8.decode(bytes);
  } catch (cause) {
    throw new DomainError('malformed_json', 'The body is not UTF-8 text. Save or send it as UTF-8.', { cause });
  }
}

/** Another encoding is refused, not guessed at. A byte-order mark is ignored, and an empty body is no body. */
export function parseJson(bytes: Buffer): unknown {
  const text = decode(bytes);
  if (text.trim() === '') return undefined;
  const excess = jsonExcess(text);
  if (excess !== undefined) throw invalidRequest({ field: 'body', message: excess });
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new DomainError('malformed_json', `The body is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}
