// Imports every vCard, CSV and iCalendar file under a folder through the HTTP API, each as a new user. It checks that
// a second import changes nothing, that the exports import back, and that occurrences equal any expected.json.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ImportResult } from '@edgeai/interchange';
import type { Page } from '@edgeai/schemas';
import { type ApiClient, Deployment } from '@edgeai/testing';

type Expected = Partial<Record<string, { from: string; to: string; starts: string[] }>>;

async function listed(user: ApiClient, path: string, query = ''): Promise<Record<string, unknown>[]> {
  const items: Record<string, unknown>[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const page = (await user.get(`${path}?limit=500&cursor=${cursor}&${query}`)) as Page<Record<string, unknown>>;
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return items;
}

async function contents(user: ApiClient, path: string): Promise<string[]> {
  return (await listed(user, path)).map(({ id, createdAt, updatedAt, ...fields }) => JSON.stringify(fields)).sort();
}

async function changesNothing(user: ApiClient, file: string | Buffer): Promise<boolean> {
  const { created, updated } = (await user.import(file)).body as ImportResult;
  return created + updated === 0;
}

async function occurrencesAgree(user: ApiClient, file: string): Promise<boolean | undefined> {
  const list = join(dirname(file), 'expected.json');
  const expected = existsSync(list) ? (JSON.parse(readFileSync(list, 'utf8')) as Expected)[basename(file)] : undefined;
  if (!expected) return undefined;
  const found = await listed(user, '/api/events', `from=${expected.from}&to=${expected.to}`);
  const times = (starts: unknown[]): string[] =>
    starts
      .map(String)
      .map((start) => (start.includes('T') ? new Date(start).toISOString() : start))
      .sort();
  return isDeepStrictEqual(times(found.map(({ start }) => start)), times(expected.starts));
}

async function evaluate(deployment: Deployment, file: string): Promise<Record<string, unknown>> {
  const [user, newcomer, bytes] = [await deployment.user(), await deployment.user(), readFileSync(file)];
  const { status, body } = await user.import(bytes);
  if (status !== 200) {
    console.log(file, body);
    return { loads: false };
  }
  const { format, created, skipped, warnings } = body as ImportResult;
  for (const { where, reason } of [...skipped, ...warnings]) console.log(`${basename(file)}, ${where}: ${reason}`);
  const [path, download] =
    format === 'icalendar' ? ['/api/events', 'events.ics'] : ['/api/connections', 'connections.vcf'];
  const again = await changesNothing(user, bytes);
  const exported = String(await user.get(`/api/export/${download}`));
  await newcomer.import(exported);
  const roundTrip =
    (await changesNothing(user, exported)) &&
    isDeepStrictEqual(await contents(newcomer, path), await contents(user, path));
  const occurrences = await occurrencesAgree(user, file);
  return {
    loads: created > 0,
    created,
    skipped: skipped.length,
    again,
    roundTrip,
    ...(occurrences === undefined ? {} : { occurrences }),
  };
}

const [folder] = process.argv.slice(2);
if (folder === undefined) {
  console.error('Usage: npm run eval:import -- FOLDER');
  process.exit(2);
}
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.(vcf|csv|ics)$/i.test(name),
);
const deployment = await Deployment.start({ EDGEAI_RATE_LIMIT: '0' });
const rows: Record<string, Record<string, unknown>> = {};
try {
  for (const name of files.sort()) rows[name] = await evaluate(deployment, join(folder, name));
} finally {
  await deployment.remove();
}
console.table(rows);
for (const check of ['loads', 'again', 'roundTrip', 'occurrences']) {
  const results = Object.values(rows).filter((row) => check in row);
  const passed = results.filter((row) => row[check] === true).length;
  console.log(`${check}: ${passed} of ${results.length}`);
  if (passed < results.length) process.exitCode = 1;
}
