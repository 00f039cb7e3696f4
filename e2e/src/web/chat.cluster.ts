import { eventually } from '@edgeai/testing';
import type { Locator, Page } from 'playwright-core';
import { expectAccessible, NARROW, screenshot, withBrowser } from './with-browser';

const world = withBrowser({ EDGEAI_VISION_MODEL: 'gemma3:4b' });
const QUESTION = 'Explain why the sky is blue';

beforeAll(() => {
  world.ollama.installed.push('gemma3:4b');
  world.ollama.capabilities['gemma3:4b'] = ['vision'];
});
afterEach(() => expect(world.ollama.unscripted).toBe(0));

const replies = (page: Page) => page.getByRole('article', { name: 'EdgeAI' });
const button = (within: Page | Locator, name: string | RegExp) => within.getByRole('button', { name, exact: true });
const messageBox = (page: Page) => page.getByRole('textbox', { name: 'Message' });

async function say(page: Page, message: string) {
  await messageBox(page).fill(message);
  await button(page, 'Send').and(page.locator(':enabled')).waitFor();
  await messageBox(page).press('Enter');
}

async function ended(page: Page, count: number) {
  const reply = replies(page).nth(count - 1);
  await reply.and(page.locator('[aria-busy=false]')).waitFor();
  return reply;
}

test('an answer streams, resumes after a reload, and can be stopped and asked again', async () => {
  const page = await world.open(await world.user());
  await page.getByText('Nothing in the next seven days').waitFor();
  await screenshot(page, 'chat-empty');

  let held = world.ollama.hold();
  await say(page, QUESTION);
  const first = await held;
  first.send('Air **scatters**', ' blue light');
  await replies(page).locator('strong', { hasText: 'scatters' }).waitFor();
  await page.waitForURL(/\/chat\/[\w-]+$/);
  await page.reload();
  await replies(page).getByText('Air scatters blue light').waitFor();
  first.send(' the most.');
  first.finish();
  const reply = await ended(page, 1);
  expect(await reply.locator('p').allInnerTexts()).toEqual(['Air scatters blue light the most.']);
  await button(reply, /^General · 45 tokens · [\d.]+ m?s$/).click();
  await reply.getByText('42 read, 3 written').waitFor();
  expect(world.ollama.chats).toHaveLength(1);

  held = world.ollama.hold();
  await say(page, 'Explain how tides work');
  const second = await held;
  second.send('The Moon');
  await replies(page).getByText('The Moon').waitFor();
  await button(page, 'Stop').click();
  await second.closed;
  expect(await (await ended(page, 2)).innerText()).toMatch(/The Moon\s+Stopped/);

  world.ollama.willAnswer('The Moon pulls the sea.');
  await button(page, 'Ask again').click();
  await ended(page, 3);
  const before = await replies(page).allInnerTexts();
  expect(before[2]).toContain('The Moon pulls the sea.');

  await page.getByRole('navigation').getByRole('link', { name: 'New chat' }).click();
  await page.getByRole('link', { name: QUESTION }).click();
  await ended(page, 3);
  expect(await replies(page).allInnerTexts()).toEqual(before);

  await button(page, `Delete “${QUESTION}”`).click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await page.getByRole('link', { name: QUESTION }).waitFor({ state: 'detached' });
  expect(new URL(page.url()).pathname).toBe('/');
});

test('an action shows its card and can be undone, confirmed, or pointed at one of several people', async () => {
  const user = await world.user();
  const names = async () => (await user.get('/api/connections')).items.map(({ name }) => name);
  await user.post('/api/connections', { name: 'Maya Chen', company: 'Acme' });
  await user.post('/api/connections', { name: 'Maya Patel', company: 'Hooli' });
  const page = await world.open(user);

  await say(page, 'Dentist next Friday at noon');
  const added = await ended(page, 1);
  const [event] = (await user.get('/api/events')).items;
  expect(await added.getByRole('link', { name: 'Dentist' }).getAttribute('href')).toBe(`/calendar?open=${event.id}`);
  await button(added, /^Action · no model/).waitFor();
  await screenshot(page, 'chat-action');
  await button(page, 'Undo').click();
  await added.getByText('Undone').waitFor();
  expect((await user.get('/api/events')).items).toEqual([]);
  expect(await button(page, 'Undo').count()).toBe(0);

  await say(page, 'Remove Maya from my contacts');
  await button(page, 'Choose Maya Patel').waitFor();
  await screenshot(page, 'chat-choice');
  await button(page, 'Choose Maya Patel').click();
  await button(page, 'Confirm').waitFor();
  expect(await names()).toHaveLength(2);
  await expectAccessible(page);
  await button(page, 'Confirm').click();
  await ended(page, 5);
  expect(await names()).toEqual(['Maya Chen']);
});

test('a message whose answer is lost on the way is sent again, and acts once', async () => {
  const user = await world.user();
  const page = await world.open(user);
  await page.route('**/stream', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await say(page, 'Journal: a long walk by the river');
  await page.getByText('EdgeAI cannot be reached').waitFor();
  await button(page, 'Try again').click();
  await button(page, 'Undo').waitFor();
  expect((await user.get('/api/journal')).items).toHaveLength(1);
  expect(await replies(page).count()).toBe(1);
});

test('with sample data: today at a glance, cards, a citation that opens its passage, and search', async () => {
  const user = await world.user();
  await user.post('/api/sample-data');
  await user.settled();
  const page = await world.open(user);
  await page.getByRole('link', { name: 'Lunch with Maya' }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'chat-home');

  const suggestions = await page.getByRole('group', { name: 'Suggestions' }).getByRole('button').allInnerTexts();
  const answers = await Promise.all(suggestions.map((suggestion) => user.say(suggestion)));
  expect(answers.map((answer) => answer.data.length > 0 || answer.intent.type)).toEqual([true, true, true, 'chitchat']);
  await button(page, 'Who should I reconnect with?').click();
  const { data } = await user.say('Who should I reconnect with?');
  expect(await (await ended(page, 1)).getByRole('link').allInnerTexts()).toEqual(data.map(({ name }) => name));

  world.ollama.willAnswer('It is two months [1], whatever `rules[1]` or [9] may say.');
  await say(page, 'What does my tenancy document say about the notice period?');
  const cited = await ended(page, 2);
  expect(await button(cited, /^Source \d/).count()).toBe(1);
  await screenshot(page, 'chat-cited');
  await button(cited, /^Source 1: Tenancy summary/).click();
  const drawer = page.getByRole('dialog');
  await drawer.getByText('The notice period is two months').waitFor();
  expect(await drawer.getByRole('link').getAttribute('href')).toMatch(/^\/documents\?open=/);
  await expectAccessible(page);
  await screenshot(page, 'chat-passage');
  await page.keyboard.press('Escape');
  await drawer.waitFor({ state: 'detached' });

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search' }).fill('heron');
  await page.getByRole('option', { name: /Journal entry/ }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'search');
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/journal\?open=/);
});

test("neither a model's output nor a user's text becomes markup, loads an image or hides a link", async () => {
  const user = await world.user();
  const remote = `${world.whisper.url}/leak`;
  const name = `<img src=${remote}> **Eve** [x](${remote})`;
  await user.post('/api/connections', { name });
  const page = await world.open(user);
  world.ollama.willAnswer(
    [
      '# Report',
      '<script>document.title = "taken"</script>',
      `<img src="${remote}" onerror="document.title = 'taken'"> <iframe src="${remote}"></iframe>`,
      `![chart](${remote}) ![dot][ref]`,
      '[run](javascript:alert(1)) [data](data:text/html,x) [here](/settings)',
      `[sign in](${world.deployment.url()}/#token=stranger) [your bank](https://other.example/login)`,
      '| Colour | Wavelength |\n|---|---|\n| Blue | 450 nm |',
      '- [x] done\n- [ ] open',
      '```html\n<b>bold</b>\n```',
      `[ref]: ${remote}`,
    ].join('\n\n'),
  );
  await say(page, `${QUESTION} <b>now</b>`);
  const reply = await ended(page, 1);
  await reply.getByRole('cell', { name: '450 nm' }).waitFor();
  expect(await reply.innerText()).toContain('<script>document.title = "taken"</script>');
  expect(await reply.innerText()).toContain('your bank (other.example)');
  const links = await reply.locator('a').evaluateAll((all) => all.map(({ href, rel, target }) => [href, rel, target]));
  expect(links).toEqual([['https://other.example/login', 'noopener noreferrer nofollow', '_blank']]);
  await expectAccessible(page);
  await screenshot(page, 'chat-markdown');

  await say(page, 'When did I last speak to Eve?');
  expect(await (await ended(page, 2)).locator('p').first().innerText()).toContain(name);
  expect(await page.locator('main :is(img, iframe, script, b, strong)').count()).toBe(0);
  expect(await page.title()).toBe('EdgeAI');
});

test('speech is transcribed into the message, and a recording that fails is not lost', async () => {
  const user = await world.user();
  const page = await world.open(user);
  async function dictate() {
    await button(page, 'Dictate').click();
    await button(page, 'Finish dictating').filter({ hasNotText: '0:00' }).click();
  }

  world.whisper.willAnswer(200, { text: ' a long walk', language: 'en', duration: 1 });
  await messageBox(page).fill('Journal:');
  await dictate();
  await eventually(async () => expect(await messageBox(page).inputValue()).toBe('Journal: a long walk'));
  expect(world.whisper.bodies.at(-1)).toContain('A_OPUS');

  await dictate();
  await page.getByRole('dialog').getByText('The transcription server').waitFor();
  await button(page, 'Keep as a voice note').click();
  await page.getByText('Saved in Voice notes').waitFor();
  expect((await user.get('/api/voice-notes')).items).toHaveLength(1);
});

test('on a phone, an image reaches the vision model and the menu opens', async () => {
  const page = await world.open(await world.user(), '/', { viewport: NARROW, isMobile: true, hasTouch: true });
  await messageBox(page).waitFor();
  const chooser = page.locator('input[type=file]');
  await chooser.setInputFiles({ name: 'notes.png', mimeType: 'image/png', buffer: Buffer.from('not an image') });
  await page.getByText('notes.png is not an image').waitFor();
  await button(page, 'Dismiss').click();
  await chooser.setInputFiles({ name: 'screen.png', mimeType: 'image/png', buffer: await page.screenshot() });
  await button(page, 'Remove attachment 1').waitFor();

  world.ollama.willAnswer('A screen.');
  await button(page, 'Send').click();
  await (await ended(page, 1)).getByText('A screen.').waitFor();
  await page.getByRole('article', { name: 'You' }).getByRole('img', { name: 'Attachment 1' }).waitFor();
  const { model, messages } = world.ollama.chats.at(-1);
  expect([model, messages.at(-1).images[0].slice(0, 4)]).toEqual(['gemma3:4b', '/9j/']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(NARROW.width);

  await button(page, 'Open the menu').click();
  await expectAccessible(page);
  await screenshot(page, 'menu');
  await page.getByRole('dialog').getByRole('link', { name: 'Settings' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByRole('heading', { name: 'Settings' }).waitFor();
});
