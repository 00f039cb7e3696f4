const MAX_RANGES = 20;

/** Names ascending pages, as in "pages 2, 5-9". No pages give no warning. */
export function pageWarning(pages: number[], message: (named: string) => string): string[] {
  if (pages.length === 0) return [];
  const firsts = pages.filter((page, index) => pages[index - 1] !== page - 1);
  const lasts = pages.filter((page, index) => pages[index + 1] !== page + 1);
  const ranges = firsts.slice(0, MAX_RANGES).map((first, index) => [...new Set([first, lasts[index]])].join('-'));
  const rest = firsts.length > MAX_RANGES ? ` and others, ${pages.length} in all` : '';
  return [message(`${pages.length === 1 ? 'page' : 'pages'} ${ranges.join(', ')}${rest}`)];
}
