import { DomainError, notFound } from '@edgeai/errors';
import { QdrantClientResourceExhaustedError, QdrantClientTimeoutError } from '@qdrant/js-client-rest';
import { z } from 'zod';

/** The client does not export the class that it throws for an error status. */
const refusal = z.object({ status: z.number(), data: z.unknown().optional() });
const qdrantFault = z.object({ status: z.object({ error: z.string() }) });

export function unavailable(what: string, cause?: unknown): DomainError {
  return new DomainError('backend_unavailable', `Qdrant ${what}. Try again shortly.`, { cause });
}

function refused(status: number, data: unknown, cause: unknown): DomainError {
  const reason = qdrantFault.safeParse(data).data?.status.error;
  if (status === 401 || status === 403) {
    const message = 'Qdrant refused the API key: it is missing, wrong or read-only. Check QDRANT_API_KEY.';
    return new DomainError('misconfigured', message, { cause });
  }
  if (status >= 500 || status === 408 || status === 429) return unavailable(`answered ${status}`, cause);
  // A proxy's 404, or one for a wrong path, must not be taken for a missing collection and start a rebuild.
  if (reason === undefined) {
    const message = `The server at QDRANT_URL answered ${status}, and not as Qdrant does. Check the address.`;
    return new DomainError('misconfigured', message, { cause });
  }
  if (status === 404) return notFound('search index');
  // Older servers answer 400 where newer ones answer 409.
  const code = status === 409 || reason.includes('already exists') ? 'duplicate' : 'invalid_request';
  return new DomainError(code, `Qdrant refused the request: ${reason}`, { cause });
}

/** For whatever a call of the client throws. */
export function translated(cause: unknown): DomainError {
  const answer = refusal.safeParse(cause).data;
  if (answer) return refused(answer.status, answer.data, cause);
  if (cause instanceof QdrantClientTimeoutError) return unavailable('did not answer in time', cause);
  if (cause instanceof QdrantClientResourceExhaustedError) return unavailable('is overloaded', cause);
  return unavailable('cannot be reached', cause);
}
