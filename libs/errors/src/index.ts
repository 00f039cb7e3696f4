export { DomainError, errorCodes, hasCode, messageOf, notFound, type ErrorCode } from './domain-error';
export { failureOf, failureSchema, type Failure } from './failure';
export { withTimeout } from './with-timeout';
