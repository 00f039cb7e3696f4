export function runPath(id: string): string {
  return `/api/runs/${encodeURIComponent(id)}`;
}
