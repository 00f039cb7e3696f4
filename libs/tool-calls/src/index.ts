export { converse } from './converse';
export { newCallId } from './new-call-id';
export { grammarSchema } from './schema/grammar-schema';
export { type PlainSchema, plainSchema } from './schema/plain-schema';
export { schemaFault } from './schema-fault';
