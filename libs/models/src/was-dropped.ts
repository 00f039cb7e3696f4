const DROPPED = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET']);

/** The server took the connection and then closed it without an answer, so the request may be what brought it down. */
export function wasDropped(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, cause } = error as NodeJS.ErrnoException;
  return DROPPED.has(code ?? '') || wasDropped(cause);
}
