/**
 * Every item of a list, page by page:
 * `listAll((cursor) => client.GET('/api/connections', { params: { query: { cursor } } }))`.
 */
export async function listAll<Item>(
  page: (cursor: string | undefined) => Promise<{ data: { items: Item[]; nextCursor: string | null } }>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const { data } = await page(cursor);
    items.push(...data.items);
    cursor = data.nextCursor ?? undefined;
  } while (cursor !== undefined);
  return items;
}
