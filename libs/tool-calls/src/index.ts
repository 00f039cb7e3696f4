export { converse } from './converse';
export { newCallId } from './new-call-id';
export type { PlainSchema } from './schema/plain-schema';
export { schemaFault } from './schema-fault';
