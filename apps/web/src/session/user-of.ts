/** Whom a JWT claims to be for. Only the server can tell whether that is true. An API key names nobody. */
export function userOf(token: string): string | undefined {
  try {
    const encoded = (token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/');
    const json = new TextDecoder().decode(Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0)));
    const claims = JSON.parse(json) as { sub?: unknown; userId?: unknown } | null;
    const user = claims?.sub ?? claims?.userId;
    return typeof user === 'string' ? user : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof DOMException) return undefined;
    throw error;
  }
}
