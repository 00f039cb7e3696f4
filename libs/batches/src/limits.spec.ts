import { Readable } from 'node:stream';
import { limitTests } from '@edgeai/testing';
import { checkEntries } from './engine/check-entries';
import { readRequests } from './requests/read-requests';
import { findLayout } from './tables/find-layout';
import { readRows } from './tables/read-rows';

const URL = '/v1/embeddings';
const piecesOf = (text) => Readable.from([Buffer.from(text)]);
const line = (id, body = '{}') => `{"custom_id":"${id}","method":"POST","url":"${URL}","body":${body}}`;
const requestsFault = async (text) =>
  (await checkEntries(readRequests(piecesOf(text), URL), 'lines')).faults?.[0].message;

async function tableFault(text) {
  const { layout } = await findLayout(() => piecesOf(text), [{ name: 'c0', field: 'template' }], undefined);
  return (await checkEntries(readRows(piecesOf(text), layout, ['c0']), 'rows')).faults?.[0].message;
}

test.each(
  limitTests('Batch files', {
    'Lines or rows': { refusal: /50,000 rows/, attempts: (size) => tableFault(`c0${'\na'.repeat(size)}`) },
    Line: { refusal: /^Line 1: .*long/, attempts: (size) => requestsFault(line('a').padEnd(size)) },
    '`custom_id`': { refusal: /custom_id must be/, attempts: (size) => requestsFault(line('a'.repeat(size))) },
    'CSV row': { refusal: /million characters/, attempts: (size) => tableFault(`c0\n${'a'.repeat(size)}`) },
    Columns: {
      refusal: /more than 1000 columns/,
      attempts: (size) => tableFault(`${Array.from({ length: size }, (_, at) => `c${at}`)}\n${Array(size).fill('a')}`),
    },
  }),
)('%s', (_name, check) => check());

test('a line that is nested too deeply is a fault of that line', async () => {
  const deep = `{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
  expect(await requestsFault(`${line('a')}\n${line('b', deep)}`)).toMatch(/^Line 2: It is nested/);
  expect(await tableFault(`{"c0":1}\n{"c0":${deep}}`)).toMatch(/^Line 2: It is nested/);
});
