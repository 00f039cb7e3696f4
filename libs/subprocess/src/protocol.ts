import type { Failure } from '@edgeai/errors';

export type ChildMessage<Result, Part> =
  { kind: 'part'; value: Part } | { kind: 'result'; value: Result } | { kind: 'failure'; failure: Failure };
