import { DomainError, type ErrorCode, failureOf } from '@edgeai/errors';
import { type Call, chatCompletionBodySchema, embeddingsBodySchema, openAiError } from '@edgeai/openai';
import { responseBodySchema, stamp } from '@edgeai/openai';
import { type FieldFault, invalidRequest, parseInput } from '@edgeai/schemas';
import type { Endpoints } from '../endpoints';
import type { Result } from '../engine/results';
import { EXPIRED, type Line } from '../engine/work';
import type { Endpoint } from './batch-schemas';
import type { Request } from './read-requests';

/** Of the errors that can end a line. Any other is a fault of the server. */
const statuses: Partial<Record<ErrorCode, number>> = {
  invalid_request: 400,
  context_length_exceeded: 400,
  vision_unavailable: 400,
  forbidden: 403,
  model_not_found: 404,
  model_failed: 502,
  deadline_exceeded: 504,
};

function send(
  { completions, embeddings, responses }: Endpoints,
  endpoint: Endpoint,
  body: object,
  call: Call,
): Promise<object> {
  if ('stream' in body && body.stream === true) {
    throw invalidRequest({ field: 'stream', message: 'is not supported in a batch' });
  }
  switch (endpoint) {
    case '/v1/chat/completions':
      return completions.create(parseInput(chatCompletionBodySchema, body, 'body'), call);
    case '/v1/embeddings':
      return embeddings.create(parseInput(embeddingsBodySchema, body, 'body'), call);
    case '/v1/responses':
      return responses.create(parseInput(responseBodySchema, body, 'body'), call);
  }
}

/** A line of OpenAI's input format, whose results are lines of its output format. */
export function requestLine(
  { customId, body, bytes }: Request,
  endpoint: Endpoint,
  endpoints: Endpoints,
  requestId: string,
): Line {
  const result = (failed: boolean, response: object | null, error: object | null): Result => ({
    failed,
    text: JSON.stringify({ id: stamp('batch_req_').id, custom_id: customId, response, error }),
  });
  const answered = (status: number, answer: object): Result =>
    result(status !== 200, { status_code: status, request_id: requestId, body: answer }, null);
  return {
    bytes,
    answer: async (persist) => answered(200, await persist((call) => send(endpoints, endpoint, body, call))),
    failure(error) {
      const { code, message: detail } = failureOf(error);
      const errors = error instanceof DomainError ? (error.details?.errors as FieldFault[] | undefined) : undefined;
      const status = statuses[code] ?? 500;
      return answered(status, openAiError({ status, code, detail, errors }));
    },
    expiry: () => result(true, null, EXPIRED),
  };
}
