/** For a look-up that has a span of its own ahead of now, "soon" leaves nothing to ask about. */
export function withoutSoon(request: string): string {
  return request.replace(/\b((any|some) ?time )?soon\b/i, '');
}
