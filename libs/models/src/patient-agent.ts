import { Agent } from 'undici';

/** A model server sends nothing while it queues, loads or reads a prompt, so only our own deadlines may end a call. */
export function patientAgent(): Agent {
  return new Agent({ headersTimeout: 0, bodyTimeout: 0, keepAliveTimeout: 60_000 });
}
