import { readFileSync } from 'node:fs';
import { eventually, pdfFile, scannedPdf } from '@edgeai/testing';
import type { Page } from 'playwright-core';
import { silentWav } from '../finding';
import { expectAccessible, NARROW, screenshot, withBrowser } from './with-browser';

const world = withBrowser();
// The harness fails a test if this runs, or if the image is asked for.
const HOSTILE = '<img src="http://127.0.0.1:9/x.png" onerror="console.error(1)"> **![a](/b.png)**';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const dialog = (page, name) => page.getByRole('dialog', { name });
const field = (within, name) => within.getByRole('textbox', { name });
const gone = (locator) => locator.waitFor({ state: 'hidden' });
const itemsOf = async (user, path) => (await user.get(path)).items;

async function checked(page: Page, name: string) {
  await expectAccessible(page);
  await screenshot(page, name);
}

async function open(page: Page, title: string) {
  await page.getByRole('main').getByRole('link', { name: title }).first().click();
  return page.getByRole('dialog').first();
}

async function save(form) {
  await button(form, 'Save').click();
  await gone(form);
}

async function remove(page: Page, verb = 'Delete') {
  await button(page, verb).click();
  await button(dialog(page, /\?$/), verb).click();
  await gone(page.getByRole('dialog').first());
}

/** Drags a file into the window, and lets go of it over the zone that this brings up. */
async function drop(page: Page, name: string, content: string | Buffer) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.getByRole('heading', { level: 1 }).dispatchEvent('dragenter', { dataTransfer });
  const zone = page.getByText(/^Drop .* here/);
  await zone.waitFor();
  await zone.dispatchEvent('drop', { dataTransfer });
}

async function downloaded(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

test('people are imported, found, reconnected with, edited, exported and deleted', async () => {
  const user = await world.user();
  const page = await world.open(user, '/people');
  await page.getByText('Nobody here yet').waitFor();
  await screenshot(page, 'people-empty');
  const cards = [
    'FN:Tomas Reyes\nORG:Harbour Books\nEMAIL:tomas@example.com',
    'FN:Maya Okafor\nUID:maya-1\nEMAIL:maya@example.com\nTEL:+1 555 0100\nBDAY:--0209\nCATEGORIES:Friends',
    `FN:${HOSTILE}`,
    'KIND:group\nFN:Book club',
  ];
  await drop(page, 'contacts.vcf', cards.map((card) => `BEGIN:VCARD\nVERSION:4.0\n${card}\nEND:VCARD\n`).join(''));
  await page.getByText('3 people added.').waitFor();
  expect(await page.getByRole('group', { name: '1 skipped' }).last().textContent()).toMatch(/line \d+.*group/);
  const names = page.getByRole('main').getByRole('link');
  await eventually(async () => expect(await names.allTextContents()).toEqual([HOSTILE, 'Maya Okafor', 'Tomas Reyes']));
  await checked(page, 'people');

  const [{ id }] = await itemsOf(user, '/api/connections?q=maya');
  const path = `/api/connections/${id}`;
  const before = await user.patch(path, { lastContactAt: '2020-01-05T08:30:15.000Z', cadenceDays: 45 });
  await page.getByText('Reconnect', { exact: true }).click();
  await eventually(async () => expect(await names.first().textContent()).toBe('Maya Okafor'));
  await button(page, 'Talked to Maya Okafor today').click();
  await gone(page.getByRole('link', { name: 'Maya Okafor' }));
  await button(page, 'Undo').click();
  await page.getByRole('link', { name: 'Maya Okafor' }).waitFor();
  await page.getByRole('searchbox').fill('maya');
  await gone(page.getByRole('link', { name: 'Tomas Reyes' }));

  const drawer = await open(page, 'Maya Okafor');
  await button(drawer, 'Edit').waitFor();
  await screenshot(page, 'person');
  await button(drawer, 'Edit').click();
  const form = dialog(page, 'Edit person');
  await field(form, 'Company').fill('Lumen Studio');
  await page.evaluate(() => history.back());
  await form.getByText('Not saved yet.').waitFor();
  await page.waitForURL(/open=/);
  await field(form, 'Email addresses').fill('not an address');
  await gone(form.getByText('Not saved yet.'));
  await page.keyboard.press('Escape');
  await form.getByText('Not saved yet.').waitFor();
  await button(form, 'Save').click();
  await form.getByText('Must be an email address').waitFor();
  await checked(page, 'person-form');
  await field(form, 'Email addresses').fill('maya@example.com');
  await save(form);
  await drawer.getByText('Lumen Studio').waitFor();
  expect(await user.get(path)).toEqual({ ...before, company: 'Lumen Studio', updatedAt: expect.any(String) });
  await page.goBack();
  await gone(drawer);
  await open(page, 'Maya Okafor');
  await remove(page);
  await page.getByText('Nothing found').waitFor();

  await button(page, 'Add').click();
  await field(page, 'Name').fill('Ines Varga');
  await save(dialog(page, 'Add a person'));
  expect(String(await downloaded(page, 'Export')).match(/^FN:\w.*/gm)).toEqual(['FN:Tomas Reyes', 'FN:Ines Varga']);
});

test("the calendar is in the user's zone, and an occurrence changes apart from its series", async () => {
  const user = await world.user();
  await user.patch('/api/me', { timeZone: 'Europe/Berlin' });
  const page = await world.open(user, '/calendar?day=2031-03-01');
  await page.getByText('Drop a calendar here').waitFor();
  await screenshot(page, 'calendar-empty');
  const events = [
    'SUMMARY:Standup\nDTSTART;TZID=Asia/Tokyo:20310304T070000\nRRULE:FREQ=WEEKLY;COUNT=4\nEXDATE;TZID=Asia/Tokyo:20310325T070000',
    'SUMMARY:Lisbon trip\nDTSTART;VALUE=DATE:20310313\nDTEND;VALUE=DATE:20310316',
    ...[HOSTILE, 'Dentist', 'Lunch with Maya'].map((title, hour) => `SUMMARY:${title}\nDTSTART:20310313T1${hour}0000Z`),
  ];
  const body = events.map((event, uid) => `BEGIN:VEVENT\nUID:e${uid}\n${event}\nEND:VEVENT\n`).join('');
  await drop(page, 'work.ics', `BEGIN:VCALENDAR\n${body}END:VCALENDAR`);
  await page.getByText('5 events added.').waitFor();
  await button(page, 'Import').click();
  const cell = (day) => page.locator('td', { has: page.locator(`[data-day="2031-03-${day}"]`) });
  await cell('03').getByRole('link', { name: '23:00 Standup' }).waitFor();
  expect(await page.getByRole('link', { name: 'Lisbon trip' }).count()).toBe(3);
  await checked(page, 'calendar');
  const series = (await itemsOf(user, '/api/events')).find(({ title }) => title === 'Standup');

  await cell('10').getByRole('link').click();
  await button(page, 'Edit').click();
  await field(page, 'Title').fill('Retro');
  await page.getByLabel('Start day').fill('2031-03-11');
  await save(dialog(page, 'Edit this occurrence'));
  await dialog(page, 'Retro').getByText('The whole series').click();
  await checked(page, 'event');
  await button(page, 'Edit').click();
  await field(page, 'Place').fill('Room 4');
  await checked(page, 'event-form');
  await save(dialog(page, 'Edit the whole series'));
  expect(await user.get(`/api/events/${series.id}`)).toEqual({
    ...series,
    location: 'Room 4',
    overrides: [expect.objectContaining({ title: 'Retro', start: '2031-03-12T07:00:00+09:00' })],
    updatedAt: expect.any(String),
  });
  await page.keyboard.press('Escape');
  await cell('17').getByRole('link').click();
  await remove(page);
  await gone(cell('17').getByRole('link'));

  await cell('20').getByRole('button').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await field(page, 'Title').fill('Retreat');
  await page.getByLabel('All day').check();
  await page.getByLabel('Last day').fill('2031-03-28');
  await page.getByLabel('Repeats').selectOption('Yearly');
  await save(dialog(page, 'Add an event'));
  expect(await itemsOf(user, '/api/events?from=2032-03-01&to=2032-04-01')).toMatchObject([
    { title: 'Retreat', start: '2032-03-27', end: '2032-03-29' },
  ]);

  await page.setViewportSize(NARROW);
  await page.getByRole('heading', { level: 3 }).first().waitFor();
  expect((await page.locator('main section bdi').allTextContents()).slice(0, 7)).toEqual([
    'Standup',
    'Retro',
    'Lisbon trip',
    HOSTILE,
    'Dentist',
    'Lunch with Maya',
    'Retreat',
  ]);
  await expectAccessible(page);
  expect(String(await downloaded(page, 'Export'))).toContain('SUMMARY:Retreat');
});

test('a journal draft outlasts a reload and a failed save, and entries are dropped in, found and edited', async () => {
  const user = await world.user();
  const page = await world.open(user, '/journal');
  await page.getByText('A blank page').waitFor();
  await screenshot(page, 'journal-empty');
  await field(page, 'New entry').fill(`Swam at dawn.\n${HOSTILE}`);
  page.on('dialog', (question) => question.accept());
  await page.reload();
  await page.getByText('A blank page').waitFor();
  await page.context().setOffline(true);
  await button(page, 'Save').click();
  await page.getByText('EdgeAI cannot be reached').first().waitFor();
  await page.context().setOffline(false);
  await field(page, 'New entry').press('Control+Enter');
  await page.getByRole('article').getByText(HOSTILE).waitFor();
  expect(await field(page, 'New entry').inputValue()).toBe('');
  await drop(page, '2024-05-04.md', '# Market day\n\nBought quinces from the stall by the river.');
  await page.getByRole('link', { name: '4 May 2024' }).waitFor();
  await field(page, 'New entry').fill('A quiet evening, and');
  await checked(page, 'journal');

  await user.settled();
  await page.getByRole('searchbox').fill('quinces');
  await page.locator('mark', { hasText: 'quinces' }).waitFor();
  await checked(page, 'journal-search');
  const drawer = await open(page, '4 May 2024');
  await button(drawer, 'Edit').click();
  await field(drawer, 'Entry').fill('Bought pears.');
  await screenshot(page, 'entry');
  await page.keyboard.press('Escape');
  await gone(drawer);
  await open(page, '4 May 2024');
  await button(drawer, 'Save').click();
  await button(drawer, 'Edit').waitFor();
  expect(await itemsOf(user, '/api/journal')).toMatchObject([
    { text: `Swam at dawn.\n${HOSTILE}` },
    { text: 'Bought pears.', writtenAt: '2024-05-04T12:00:00.000Z' },
  ]);
  await remove(page);
  expect(await itemsOf(user, '/api/journal')).toHaveLength(1);
});

test('a document is read, or says why not, and is found, renamed, downloaded and deleted', async () => {
  const user = await world.user();
  const page = await world.open(user, '/documents');
  await page.getByText('No documents yet').waitFor();
  await screenshot(page, 'documents-empty');
  const lease = pdfFile(['Lease of 4 Alder Row.', 'Pets are allowed with written consent.']);
  await drop(page, 'lease.pdf', lease);
  await drop(page, 'scan.pdf', scannedPdf());
  await button(page, 'Write a note').click();
  await field(page, 'Title').fill(HOSTILE);
  await field(page, 'Text').fill(HOSTILE);
  await save(dialog(page, 'Write a note'));
  await page.getByText('PDF · 2 pages').waitFor();
  await page.getByText('The file is scanned').waitFor();
  await page.getByRole('link', { name: HOSTILE }).waitFor();
  await checked(page, 'documents');

  await user.settled();
  await page.getByRole('searchbox').fill('pets');
  await page.getByText('Page 2').waitFor();
  const drawer = await open(page, 'lease.pdf');
  await drawer.getByText('Lease of 4 Alder Row.').waitFor();
  await button(drawer, 'Rename').click();
  await field(page, 'Title').fill('Our lease');
  await save(dialog(page, 'Rename'));
  await dialog(page, 'Our lease').waitFor();
  await checked(page, 'document');
  expect(await downloaded(page, 'Download')).toEqual(lease);
  await remove(page);
  expect((await itemsOf(user, '/api/documents')).map(({ title }) => title).sort()).toEqual([HOSTILE, 'scan.pdf']);
});

test('a recording survives a failed upload, plays and is corrected, and a note that waits says why', async () => {
  const user = await world.user();
  const page = await world.open(user, '/voice-notes');
  await page.getByText('No voice notes yet').waitFor();
  await screenshot(page, 'voice-notes-empty');
  world.whisper.willAnswer(200, { text: `Call the plumber. ${HOSTILE}`, language: 'en', duration: 75 });
  await button(page, 'Record').click();
  await page
    .getByRole('timer')
    .getByText(/0:0[1-9]|0:[1-5]\d/)
    .waitFor();
  await screenshot(page, 'recording');
  await page.context().setOffline(true);
  await button(page, 'Stop and save').click();
  const retry = button(dialog(page, 'Recording'), 'Try again');
  await retry.waitFor();
  await page.keyboard.press('Control+Shift+O');
  await page.context().setOffline(false);
  await retry.click();
  await page.getByText(`Call the plumber. ${HOSTILE}`).waitFor();
  await drop(page, 'idea.wav', silentWav('idea'));
  await page.getByText(/^Waiting\. \w+/).waitFor();
  await checked(page, 'voice-notes');

  const drawer = await open(page, 'Recording at');
  await drawer.locator('audio').evaluate((audio: HTMLAudioElement) => audio.play());
  await page.waitForFunction(() => document.querySelector('audio').played.length > 0);
  await button(drawer, 'Edit').click();
  await field(page, 'Transcript').fill('Call the painter.');
  await save(dialog(page, 'Edit voice note'));
  await drawer.getByText('Call the painter.').waitFor();
  await checked(page, 'voice-note');
  await remove(page);
  expect(await itemsOf(user, '/api/voice-notes')).toMatchObject([{ title: 'idea.wav' }]);
});

test('facts show their layer, quote and history, and are added, confirmed, corrected and forgotten', async () => {
  const user = await world.user();
  const page = await world.open(user, '/memory');
  await page.getByText('Nothing remembered yet').waitFor();
  await screenshot(page, 'memory-empty');
  for (const fact of ['I live in Lisbon', 'I live in Porto', 'I like green tea'])
    await user.say(`Remember that ${fact}`);
  await button(page, 'Add a fact').click();
  await field(page, 'Fact').fill(HOSTILE);
  await save(dialog(page, 'Add a fact'));
  const layer = (name) => page.getByRole('region', { name }).getByRole('link').allTextContents();
  await eventually(async () =>
    expect(await Promise.all(['Lasting', 'Recent', 'No longer true'].map(layer))).toEqual([
      [HOSTILE],
      ['I like green tea', 'I live in Porto'],
      ['I live in Lisbon'],
    ]),
  );
  await checked(page, 'memory');
  await button(page, 'Confirm: I live in Porto').click();
  await page.getByText('Confirmed today').waitFor();

  const drawer = await open(page, 'I live in Porto');
  await drawer.getByRole('link', { name: 'I live in Lisbon' }).waitFor();
  await button(drawer, 'Correct').click();
  await field(page, 'Fact').fill('I live in Braga');
  await screenshot(page, 'fact-form');
  await save(dialog(page, 'Correct this fact'));
  expect(await drawer.getByRole('blockquote').allTextContents()).toEqual([
    '“I live in Braga”',
    expect.stringContaining('I live in Porto'),
  ]);
  await checked(page, 'fact');
  expect((await user.say('Where do I live?')).reply).toContain('Braga');
  await page.keyboard.press('Escape');

  await open(page, 'I like green tea');
  await button(drawer, 'Forget').click();
  await dialog(page, 'Forget this fact?').waitFor();
  await screenshot(page, 'fact-forget');
  await page.keyboard.press('Escape');
  await gone(dialog(page, 'Forget this fact?'));
  await remove(page, 'Forget');
  await gone(page.getByRole('main').getByRole('link', { name: 'I like green tea' }));
  expect(JSON.stringify(await user.get('/api/knowledge?stale=true'))).not.toContain('green tea');
});

describe('batches', () => {
  beforeAll(() => {
    world.ollama.installed.push('tiny:1b');
    world.ollama.alwaysAnswer((answer) => {
      const asked = answer.body.messages.at(-1).content;
      if (asked.includes('Atlantis')) return;
      answer.send(asked.includes('France') ? 'Paris' : answer.body.model === 'tiny:1b' ? HOSTILE : 'Lima');
      answer.finish();
    });
  });

  test('a bulk run compares two models, and is deleted', async () => {
    const user = await world.user();
    const page = await world.open(user, '/batches');
    await page.getByText('No runs yet').waitFor();
    await screenshot(page, 'batches-empty');
    await drop(page, 'capitals.csv', 'country;capital\nFrance;Paris\nPeru;Lima\n');
    await field(page, 'Prompt').fill('Name the capital of ');
    await button(page, '{{country}}').click();
    for (const model of ['llama3.2:3b', 'tiny:1b']) await page.getByLabel(model).check();
    await page.getByLabel('Column with the right answers').first().fill('capital');
    await field(page, 'Prompt').click();
    await checked(page, 'run-form');
    await button(page, 'Start').click();

    const table = page.getByRole('group', { name: 'Comparison' });
    await table.waitFor();
    const cells = async (model) =>
      (await table.getByRole('row', { name: model }).getByRole('cell').allTextContents()).slice(1, 4);
    expect([await cells('llama3.2:3b'), await cells('tiny:1b')]).toEqual([
      ['2', '0', '100%'],
      ['2', '0', '50%'],
    ]);
    expect(await page.getByRole('img', { name: 'Bar charts' }).textContent()).toContain('llama3.2:3b100%tiny:1b50%');
    await page.getByRole('article', { name: 'Line 3' }).getByText(HOSTILE).waitFor();
    await checked(page, 'run');
    expect(String(await downloaded(page, 'CSV'))).toContain('"Peru","Lima",3,"llama3.2:3b","Lima"');
    await page.getByRole('link', { name: 'All batches' }).click();
    await page.getByText('4 of 4 answered').waitFor();
    await checked(page, 'batches');

    await page.getByRole('link', { name: 'capitals.csv' }).click();
    await remove(page);
    await page.getByText('No runs yet').waitFor();
    expect(await itemsOf(user, '/api/runs')).toEqual([]);
  });

  test('a request file shows its progress, and keeps its answers when it is stopped', async () => {
    const page = await world.open(await world.user(), '/batches?kind=requests');
    const line = (content) => {
      const body = { model: 'llama3.2:3b', messages: [{ role: 'user', content }] };
      return JSON.stringify({ custom_id: content, method: 'POST', url: '/v1/chat/completions', body });
    };
    await drop(page, 'requests.jsonl', ['France', 'Atlantis'].map(line).join('\n'));
    await page.getByText('1 of 2 answered').waitFor();
    await checked(page, 'request-files');
    await button(page, 'Stop').click();
    await button(dialog(page, 'Stop for good?'), 'Stop').click();
    await page.getByText('Cancelled').waitFor();
    expect(String(await downloaded(page, 'Answers'))).toContain('Paris');
  });
});
