import { expectAccessible, screenshot, withBrowser } from './with-browser';

const world = withBrowser();

test('a sign-in link opens a deep link and leaves no token in the address', async () => {
  const page = await world.open(await world.user(), '/people');
  await page.getByRole('heading', { name: 'People' }).waitFor();
  expect(page.url()).toBe(`${world.deployment.url()}/people`);
  await expectAccessible(page);
  await screenshot(page, 'frame');
});
