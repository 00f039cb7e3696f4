export { DomainError, errorCodes, hasCode, messageOf, notFound, type ErrorCode } from './domain-error';
export { errorOf, failureOf, failureSchema, type Failure } from './failure';
export { withTimeout } from './with-timeout';
