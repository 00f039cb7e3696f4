import type { Fault } from '../engine/batch';
import { type JsonLine, jsonLines } from '../text/json-lines';
import { isFault, lineFault } from '../text/line-fault';
import { textLines } from '../text/text-lines';
import type { Endpoint } from './batch-schemas';

const MAX_ID_CHARACTERS = 512;
const MEMBERS = ['custom_id', 'method', 'url', 'body'];

export interface Request {
  line: number;
  bytes: number;
  customId: string;
  body: object;
}

function requestOf({ line, bytes, value }: JsonLine, endpoint: Endpoint): Request | Fault {
  const missing = MEMBERS.find((name) => value[name] === undefined || value[name] === null);
  if (missing !== undefined) return lineFault(line, 'missing_required_parameter', `${missing} is required.`, missing);
  const { custom_id: customId, method, url, body } = value;
  if (typeof customId !== 'string' || customId === '' || customId.length > MAX_ID_CHARACTERS) {
    const message = `custom_id must be a string of 1 to ${MAX_ID_CHARACTERS} characters.`;
    return lineFault(line, 'invalid_custom_id', message, 'custom_id');
  }
  if (method !== 'POST') return lineFault(line, 'invalid_method', 'method must be POST.', 'method');
  if (url !== endpoint)
    return lineFault(line, 'mismatched_endpoint', `url must be ${endpoint}, the batch's endpoint.`, 'url');
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    return lineFault(line, 'invalid_request', 'body must be an object.', 'body');
  }
  return { line, bytes, customId, body };
}

/** What a body holds is not checked here: a fault in it fails only its own line. */
export async function* readRequests(
  pieces: AsyncIterable<Buffer>,
  endpoint: Endpoint,
): AsyncGenerator<Request | Fault> {
  for await (const entry of jsonLines(textLines(pieces))) yield isFault(entry) ? entry : requestOf(entry, endpoint);
}
