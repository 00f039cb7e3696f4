import { DomainError, messageOf } from '@edgeai/errors';

/** Words a failure to read or write a file for the user. */
export async function withFile<Result>(
  file: string,
  verb: 'read' | 'write',
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new DomainError('invalid_request', `Cannot ${verb} ${file}: ${messageOf(cause)}`, { cause });
  }
}
