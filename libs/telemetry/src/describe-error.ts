const MAX_CAUSE_DEPTH = 4;

/** Parsers quote their input in the message, and that input may be a user's text. */
const quotingErrors = new Set(['SyntaxError', 'ZodError']);

interface ErrorDescription {
  type: string;
  code?: unknown;
  message?: string;
  stack?: string[];
  cause?: ErrorDescription;
}

/** Picks what is safe to log. Drivers hang whole commands and documents on their errors, so nothing else is copied. */
export function describeError(error: unknown, depth = 0): ErrorDescription {
  if (typeof error !== 'object' || error === null || !('message' in error)) return { type: typeof error };
  const { name, message, stack = '', cause, code } = error as Error & { code?: unknown };
  const afterMessage = stack.slice(stack.indexOf(message) + message.length);
  return {
    type: name,
    code,
    message: quotingErrors.has(name) ? undefined : message,
    // An expected failure is explained by its message.
    stack: name === 'DomainError' ? undefined : (afterMessage.match(/(?<=^\s+)at .*/gm) ?? undefined),
    cause: cause === undefined || depth >= MAX_CAUSE_DEPTH ? undefined : describeError(cause, depth + 1),
  };
}
