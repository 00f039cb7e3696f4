import { DomainError, messageOf } from '@edgeai/errors';

/** Node's message repeats the code, the call and the path. */
function reasonOf(cause: unknown): string {
  return /^E[A-Z]+: ([^,]+)/.exec(messageOf(cause))?.[1] ?? messageOf(cause);
}

/** Words a failure to read or write a file for the user. */
export async function withFile<Result>(
  file: string,
  verb: 'read' | 'write',
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof DomainError) throw cause;
    throw new DomainError('invalid_request', `Cannot ${verb} ${file}: ${reasonOf(cause)}`, { cause });
  }
}
