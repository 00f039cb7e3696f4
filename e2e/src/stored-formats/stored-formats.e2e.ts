import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { eventually, isCluster, located, scratchFolder, startMongodb } from '@edgeai/testing';
import { contentsOf, exportOf, filesOf } from '../account/exports';
import { find } from '../finding';
import { FIXTURES, startFrozenInstall } from './frozen-install';

const store = isCluster ? 'mongodb' : 'sqlite';
const leftovers = [];
afterEach(async () => {
  for (const each of leftovers.splice(0).reverse()) await each.remove();
});

/** Puts the fixture in place, and gives the settings that lead to it. */
async function install(fixture) {
  if (isCluster) {
    const mongodb = await startMongodb();
    leftovers.push(mongodb);
    const flags = [`--uri=${mongodb.url}`, `--archive=${join(fixture, 'mongodump.archive.gz')}`, '--gzip', '--quiet'];
    await promisify(execFile)(located('mongorestore'), flags);
    return { MONGODB_URI: mongodb.url };
  }
  const folder = scratchFolder();
  leftovers.push(folder);
  for (const [name, bytes] of Object.entries(filesOf(readFileSync(join(fixture, 'data-folder.zip')))))
    writeFileSync(join(folder.path, name), bytes);
  return { EDGEAI_DATA_DIR: folder.path };
}

test.each(readdirSync(FIXTURES).filter((name) => name.startsWith('format-')))('%s opens whole', async (format) => {
  const read = (name) => readFileSync(join(FIXTURES, format, name));
  const [known, exported] = [JSON.parse(read(`${store}.json`)), read(`${store}-export.zip`)];
  const { deployment, user } = await startFrozenInstall(20, await install(join(FIXTURES, format)));
  leftovers.push(deployment);
  const ann = await user('ann');
  const expected = contentsOf(exported);
  delete expected['journal.jsonl'][known.deletedId];
  // A later version may add to a record.
  expect(contentsOf(await exportOf(deployment.url(), ann))).toMatchObject(expected);

  // Stored hashes still match, and the index is made again from the store.
  expect((await ann.say('Who works at Acme?')).data).toHaveLength(2);
  expect((await ann.say('Where do I live?')).reply).toContain('Bristol');
  expect((await ann.get('/api/events?from=2100-03-02&to=2100-03-03')).items).toMatchObject([
    { title: 'Lunch with Maya' },
    {},
  ]);
  await eventually(async () => {
    for (const [query, kind] of Object.entries({ quince: 'documents', gooseberry: 'journal', medlars: 'voice-notes' }))
      expect(await find(ann, query)).toMatchObject([{ kind }]);
  });
  expect(await find(ann, 'tamarind')).toEqual([]);

  // What an export leaves out.
  expect((await deployment.client(known.key).get('/api/me')).userId).toBe('ann');
  expect((await ann.get('/api/admin/usage?hours=1')).byIntent[2]).toMatchObject({ intent: 'app_action', messages: 1 });
  expect((await ann.say('undo', { conversationId: known.conversationId })).reply).toContain('Undone');
  const greeting = Object.values(expected['turns.jsonl']).find(({ message }) => message === 'hi');
  const messages = ['hi', greeting.ending.transcript.text, 'thanks'].map((content, at) => ({
    role: at === 1 ? 'assistant' : 'user',
    content,
  }));
  await ann.post('/v1/chat/completions', { model: 'edgeai', messages });
  expect((await ann.get(`/api/chat-history/${greeting.conversationId}`)).messages).toHaveLength(4);

  const { skipped } = (await (await user('cy')).upload('/api/me/import', exported, 'export.zip')).body;
  expect(skipped).toMatchObject([{ where: 'api-keys.jsonl, line 1' }]);
});
