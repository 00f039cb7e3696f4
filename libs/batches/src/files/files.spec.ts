import { jest } from '@jest/globals';
import { form, workshop } from '../workshop.fixture';

const leftovers = (shop) => Promise.all(['blobs', 'batchFiles'].map(shop.rowsIn));

afterEach(() => jest.restoreAllMocks());

test('an upload is stored as it arrives, and leaves nothing when it breaks off', async () => {
  const shop = workshop();
  let midway;
  async function* content() {
    yield Buffer.alloc(17.5 * 2 ** 20 + 1);
    midway = [await leftovers(shop), (await shop.files.list(shop.userId, { limit: 1 })).data];
    throw new Error('Gone');
  }
  await expect(shop.files.upload(shop.userId, (save) => save('name', content()))).rejects.toThrow('Gone');
  expect(midway).toEqual([[35, 1], []]);
  expect(await leftovers(shop)).toEqual([0, 0]);
});

test('an expired file and the draft of a crashed upload are swept, and a plain file is not', async () => {
  const shop = workshop();
  const { files, userId } = shop;
  const kept = await files.upload(userId, form('kept'));
  const expiring = await files.upload(userId, form('a', { purpose: 'batch', 'expires_after[seconds]': '3600' }));
  await shop.shelves.files.draft(userId, (id) => shop.shelves.files.write(userId, id, ['half']));
  await shop.sweep();
  expect(await leftovers(shop)).toEqual([3, 3]);

  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_601_000);
  await expect(files.get(userId, expiring.id)).rejects.toMatchObject({ code: 'not_found' });
  expect((await files.list(userId, { limit: 1, order: 'desc' })).data).toEqual([kept]);
  await shop.sweep();
  expect(await leftovers(shop)).toEqual([1, 1]);
});

test('a batch outlives the deletion of its input, which goes once the batch has ended', async () => {
  const shop = workshop();
  const { id, input_file_id: input } = await shop.submit(['one']);
  await shop.files.delete(shop.userId, input);
  await shop.sweep();
  await expect(shop.files.download(shop.userId, input)).rejects.toMatchObject({ code: 'not_found' });
  expect((await shop.finish(id)).request_counts.completed).toBe(1);
  await shop.sweep();
  expect(await leftovers(shop)).toEqual([1, 1]);
});
