import { eventually, JWT_SECRET } from '@edgeai/testing';
import { SignJWT } from 'jose';
import type { Locator, Page } from 'playwright-core';
import { expectAccessible, screenshot, withBrowser } from './with-browser';

const world = withBrowser();
const button = (within: Page | Locator, name: string | RegExp) => within.getByRole('button', { name, exact: true });
const file = (name: string, lines: string[]) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(lines.join('\r\n')),
});

beforeAll(() => {
  world.ollama.installed = [];
});

// These three share the model, which is missing, then downloaded, then stopped.
test('with no model, a question that needs one says so, and everything else works', async () => {
  const page = await world.open(await world.user());
  await page.getByRole('textbox', { name: 'Message' }).fill('Explain why the sky is blue');
  await button(page, 'Send').click();
  await page.getByText('That needs a language model').waitFor();
  await page.getByText('Ask an admin of this server to download it.').waitFor();
  expect(await button(page, 'Download the model').count()).toBe(0);
  await screenshot(page, 'chat-no-model');
  await page.getByRole('textbox', { name: 'Message' }).fill('What is 12 times 12?');
  await button(page, 'Send').click();
  await page.getByRole('article').getByText('12 times 12 is 144.', { exact: true }).waitFor();
});

test('the first visit, by the printed link: zone, imports, sample data and the model', async () => {
  const [, token] = await world.deployment.process('gateway').printed(/Open +http\S+\/#token=(\S+)\s/);
  const owner = world.deployment.client(token);
  const page = await world.open(owner, '/', { timezoneId: 'Europe/Berlin' });
  await button(page, 'Download the model').waitFor();
  expect(page.url()).toBe(`${world.deployment.url()}/`);
  expect(await owner.get('/api/me')).toMatchObject({ timeZone: 'Europe/Berlin', locale: 'en-GB', welcomed: false });
  await screenshot(page, 'welcome-empty');

  await page
    .getByLabel('Import contacts or a calendar')
    .setInputFiles([
      file('contacts.vcf', ['BEGIN:VCARD', 'VERSION:3.0', 'FN:Ida Berg', 'END:VCARD']),
      file('calendar.ics', [
        'BEGIN:VCALENDAR',
        'BEGIN:VEVENT',
        'UID:1',
        'SUMMARY:Choir',
        'DTSTART:20300105T180000',
        'END:VEVENT',
        'END:VCALENDAR',
      ]),
      file('empty.csv', []),
    ]);
  await page.getByText('1 person added').waitFor();
  await page.getByText('1 event added').waitFor();
  await page.getByText(/file is empty/).waitFor();
  expect((await owner.get('/api/events')).items).toMatchObject([{ start: '2030-01-05T18:00:00+01:00' }]);

  const names = async () => (await owner.get('/api/connections')).items.map(({ name }) => name);
  await button(page, 'Load sample data').click();
  await button(page, 'Remove sample data').waitFor();
  expect(await names()).toContain('Maya Chen');
  await button(page, 'Remove sample data').click();
  await button(page, 'Load sample data').waitFor();
  expect(await names()).toEqual(['Ida Berg']);

  let finishDownload;
  world.ollama.pullGate = new Promise((resolve) => (finishDownload = resolve));
  await button(page, 'Download the model').click();
  await page.getByText('50%, 500 B of 1.0 KB').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'welcome-full');
  await page.reload();
  await page.getByText('50%, 500 B of 1.0 KB').waitFor();
  finishDownload();
  await page.getByText('Ready', { exact: true }).waitFor();

  await button(page, 'Get started').click();
  await page.getByRole('link', { name: 'Ida Berg' }).waitFor();
  expect((await owner.get('/api/me')).welcomed).toBe(true);
});

test('an admin sees usage, nodes and queues, stops and starts the model, and retries a dead letter', async () => {
  const admin = await world.user({ role: 'admin' });
  await admin.post('/api/edgeai/start');
  world.ollama.willAnswer('Air ', 'scatters it.');
  await admin.say('Explain why the sky is blue');
  await admin.say('hello');
  const page = await world.open(admin, '/admin');
  await page.getByRole('row', { name: /^General \d+ 42 2$/ }).waitFor();
  await page.locator('.recharts-bar-rectangle path').first().waitFor();
  await page.getByRole('row', { name: `${world.ollama.url} Up` }).waitFor();
  await page.getByRole('row', { name: /^intent-router \d/ }).waitFor();
  await page.getByText('There are none.').waitFor();

  await button(page, 'Stop the model').click();
  await button(page, 'Start the model').waitFor();
  expect(world.ollama.loaded).toEqual([]);
  await button(page, 'Start the model').click();
  await button(page, 'Stop the model').waitFor();
  expect(world.ollama.loaded).toEqual(['llama3.2:3b']);

  // A job dies only after a long outage of the store, so the listing is scripted. The retry reaches the server.
  const letter = { queue: 'learning', id: 'gone', name: 'memory.learn', reason: 'The store did not answer.' };
  await page.route('**/dead-letters', (route) => route.fulfill({ json: { items: [letter] } }));
  await button(page, 'Refresh').click();
  await page.getByText(letter.reason).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'admin');
  const [retry] = await Promise.all([page.waitForResponse('**/retry'), button(page, 'Retry memory.learn').click()]);
  expect(retry.request().postDataJSON()).toEqual({ queue: 'learning', id: 'gone' });
  await page
    .getByRole('alert')
    .getByText((await retry.json()).detail)
    .waitFor();

  let statusCalls = 0;
  page.on('request', (request) => (statusCalls += Number(request.url().endsWith('/status'))));
  await page.clock.install();
  await page.reload();
  await button(page, 'Stop the model').waitFor();
  await page.getByText('Search is').waitFor();
  await page.clock.fastForward('10:00');
  await page.getByRole('link', { name: 'Settings' }).click();
  await button(page, 'Load sample data').and(page.locator(':enabled')).waitFor();
  expect(statusCalls).toBe(1);
});

test('settings are saved, a key signs in until it is revoked, and shortcuts lead around', async () => {
  const user = await world.user();
  const page = await world.open(user, '/admin');
  await page.getByText('This is for admins').waitFor();
  expect(await page.getByRole('link', { name: 'Admin' }).count()).toBe(0);
  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  await screenshot(page, 'shortcuts');
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.type('gs');

  await page.getByRole('textbox', { name: 'Persona' }).fill('Be brief.');
  await page.getByRole('combobox', { name: 'Time zone' }).fill('new york');
  await page.getByRole('option', { name: 'America/New York' }).click();
  await page.getByLabel('Home').fill('52.5, 13.4');
  await page.getByLabel('Date format').fill('not a locale');
  await button(page, 'Save').click();
  await page.getByLabel('Date format').and(page.locator('[aria-invalid=true]')).waitFor();
  await button(page, 'Dismiss').click();
  await page.getByLabel('Date format').fill('en-US');
  await button(page, 'Save').click();
  await page.getByText('Settings saved').waitFor();
  await button(page.getByRole('status'), 'Dismiss').click();
  expect(await user.get('/api/me')).toMatchObject({
    persona: 'Be brief.',
    timeZone: 'America/New_York',
    locale: 'en-US',
    home: { lat: 52.5, lon: 13.4 },
  });

  await button(page, 'New key').click();
  await page.getByLabel('Name').fill('Phone');
  await button(page, 'Create').click();
  const key = await page.getByRole('dialog').locator('code').innerText();
  await screenshot(page, 'settings-key');
  await button(page, 'Done').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await expectAccessible(page);
  await screenshot(page, 'settings');
  await page.getByText('Dark', { exact: true }).click();
  await page.reload();
  await page.locator('html[data-mantine-color-scheme=dark]').waitFor();

  const phone = await world.open(undefined, '/settings');
  await phone.getByLabel('Token or API key').fill(key);
  await phone.keyboard.press('Enter');
  expect(await phone.getByRole('textbox', { name: 'Persona' }).inputValue()).toBe('Be brief.');
  await button(page, 'Revoke Phone').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await button(page, 'Revoke Phone').waitFor({ state: 'detached' });
  await phone.getByRole('link', { name: 'New chat' }).click();
  await phone.getByText('does not accept that token or key').waitFor();
  await expectAccessible(phone);
  await screenshot(phone, 'sign-in');

  const stranger = await world.deployment.user({ sub: 'stranger' });
  await page.goto(`/settings#token=${stranger.token}`);
  await page.getByRole('dialog').getByText('“stranger”').waitFor();
  await button(page, 'Stay signed in').click();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toContain(user.token);

  await button(page, 'Sign out').click();
  await page.getByLabel('Token or API key').waitFor();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(user.token);
  const expired = new SignJWT({ sub: 'late' }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime(1);
  await page.goto(`/settings#token=${await expired.sign(Buffer.from(JWT_SECRET))}`);
  await page.getByText('Your sign-in has expired').waitFor();
  expect(page.url()).not.toContain('token');
});

test('an export is imported by another user, and erasing leaves nothing', async () => {
  const [leaver, heir] = [await world.user(), await world.user()];
  await leaver.post('/api/connections', { name: 'Ida Berg' });
  await leaver.patch('/api/me', { persona: 'Be brief.' });
  const page = await world.open(leaver, '/settings');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export').click()]);

  await button(page, 'Erase…').click();
  expect(await button(page, 'Erase everything').isDisabled()).toBe(true);
  await page.getByLabel('to confirm').fill('erase');
  await screenshot(page, 'settings-erase');
  await button(page, 'Erase everything').click();
  await page.getByText('Everything of yours has been erased').waitFor();
  expect((await leaver.get('/api/connections')).items).toEqual([]);

  await page.getByLabel('Token or API key').fill(`TOKEN=${heir.token}`);
  await button(page, 'Sign in').click();
  await page.getByLabel('Import an export').setInputFiles(await download.path());
  await page.getByText(/^Imported/).waitFor();
  expect((await heir.get('/api/connections')).items).toMatchObject([{ name: 'Ida Berg' }]);
  await eventually(async () =>
    expect(await page.getByRole('textbox', { name: 'Persona' }).inputValue()).toBe('Be brief.'),
  );
});

test('the page comes under a strict policy, its files are cached, and unknown API addresses stay problems', async () => {
  const get = (path, headers = { accept: 'text/html' }) => fetch(world.deployment.url() + path, { headers });
  const [root, deep] = [await get('/', {}), await get('/chat/any')];
  const policy = root.headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'none'; script-src 'self'; style-src 'self' 'nonce-.*frame-ancestors 'none'/);
  expect(policy).not.toMatch(/unsafe|http|\*/);
  expect(deep.headers.get('content-security-policy')).toMatch(/'nonce-/);
  expect(deep.headers.get('content-security-policy')).not.toBe(policy);
  expect(Object.fromEntries(deep.headers)).toMatchObject({
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
  });

  const [script] = /\/assets\/[\w-]+\.js/.exec(await deep.text());
  const texts = new Set();
  for (const [accepted, chosen] of [
    ['gzip, br', 'br'],
    ['br;q=0, gzip', 'gzip'],
    ['identity', null],
  ]) {
    const response = await get(script, { 'accept-encoding': accepted });
    expect(response.headers.get('content-encoding')).toBe(chosen);
    expect(response.headers.get('cache-control')).toContain('immutable');
    texts.add(await response.text());
  }
  expect(texts.size).toBe(1);

  for (const path of ['/api/nothing', '/assets/gone.js', '/assets/..%2Findex.html']) {
    const response = await get(path);
    expect([response.status, response.headers.get('cache-control'), (await response.json()).code]).toEqual([
      404,
      'no-store',
      'not_found',
    ]);
  }
  expect((await get('/nothing', {})).status).toBe(404);
});
