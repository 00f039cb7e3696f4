import type { Page, PageQuery } from '@edgeai/schemas';
import { Pacer } from './pacer';

const PAGE_SIZE = 200;

export async function* everyRecord<Item>(list: (page: PageQuery) => Promise<Page<Item>>): AsyncGenerator<Item> {
  const pacer = new Pacer();
  let cursor: string | undefined;
  do {
    const page = await list({ limit: PAGE_SIZE, cursor });
    for (const item of page.items) {
      yield item;
      if (pacer.due) await pacer.rest();
    }
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
}
