import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type ApiClient, Deployment, FakeOllama, FakeWhisper, located } from '@edgeai/testing';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';

// Node's own loader, as Jest's takes seconds over Playwright and would run it in a sandbox.
const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
const { chromium } = load('playwright-core');
const { AxeBuilder } = load('@axe-core/playwright');

const WIDE = { width: 1280, height: 800 };
export const NARROW = { width: 390, height: 780 };
const SCHEMES = ['dark', 'light'] as const;

interface World {
  deployment: Deployment;
  ollama: FakeOllama;
  whisper: FakeWhisper;
  /** A new user in UTC, past the first visit. Pass `{ role: 'admin' }` for an admin. */
  user(claims?: object): Promise<ApiClient>;
  /** Opens a path in a new browser profile, through the user's sign-in link if there is a user. */
  open(user: ApiClient | undefined, path?: string, options?: BrowserContextOptions): Promise<Page>;
}

/**
 * An embedded deployment with a scripted model and transcriber, and Chromium, for the tests of one file.
 * A test fails if a page breaks the content security policy, throws, logs an error or calls another origin.
 */
export function withBrowser(settings = {}): World {
  let browser: Browser;
  const contexts: BrowserContext[] = [];
  const faults: string[] = [];

  const world = {
    async user(claims) {
      const user = await world.deployment.user(claims);
      await user.send('PATCH', '/api/me', { welcomed: true });
      return user;
    },
    async open(user, path = '/', options = {}) {
      const origin = world.deployment.url();
      const context = await browser.newContext({
        baseURL: origin,
        viewport: WIDE,
        locale: 'en-GB',
        timezoneId: 'UTC',
        reducedMotion: 'reduce',
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(45_000);
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
          console.error(`The policy's ${violatedDirective} blocked ${blockedURI}`),
        ),
      );
      context.on('weberror', (error) => faults.push(`Uncaught: ${error.error().stack}`));
      context.on('console', (message) => {
        // Chromium logs each refusal by the API too, and tests ask for those.
        if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
          faults.push(message.text());
      });
      context.on('request', (request) => {
        const url = new URL(request.url());
        if (url.protocol !== 'data:' && url.origin !== origin) faults.push(`Left the origin: ${url}`);
      });
      const page = await context.newPage();
      await page.goto(user ? `${path}#token=${user.token}` : path);
      return page;
    },
  } as World;

  beforeAll(async () => {
    [world.ollama, world.whisper] = await Promise.all([FakeOllama.start(), FakeWhisper.start()]);
    const environment = {
      EDGEAI_MODE: 'ollama',
      OLLAMA_URL: world.ollama.url,
      WHISPER_URL: world.whisper.url,
      EDGEAI_RATE_LIMIT: '0',
      EDGEAI_LEARN_IDLE_SECONDS: '3600',
      ...settings,
    };
    const args = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream', '--disable-gpu'];
    const starts = [
      Deployment.start(environment, false).then((started) => (world.deployment = started)),
      chromium.launch({ executablePath: located('chromium'), args }).then((started) => (browser = started)),
    ];
    await Promise.allSettled(starts);
    await Promise.all(starts);
  });
  afterEach(async () => {
    const found = faults.splice(0);
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    faults.length = 0;
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await world.deployment?.remove();
    await Promise.all([world.ollama.stop(), world.whisper.stop()]);
  });
  return world;
}

/** Waits until nothing is loading or fading, since half-way colours would fail the contrast rule. */
async function atRest(page: Page) {
  await page.waitForFunction(() => !document.querySelector('[aria-label=Loading]'));
  await page.evaluate(async () => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const finite = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime !== Infinity);
    // Not awaited, since one that is not drawn, as inside a closed <details>, never reports its end.
    for (const animation of finite) animation.finish();
  });
}

async function useScheme(page: Page, colorScheme: 'light' | 'dark') {
  await page.emulateMedia({ colorScheme });
  await page.waitForFunction((wanted) => document.documentElement.dataset.mantineColorScheme === wanted, colorScheme);
  await atRest(page);
}

/** Fails on a serious or critical finding of axe, in light or in dark. Only colours differ between the two. */
export async function expectAccessible(page: Page) {
  for (const scheme of SCHEMES) {
    await useScheme(page, scheme);
    // The legacy mode stays in this page, where the other opens a second one for each run.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await (scheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${scheme} ${id}: ${html} ${failureSummary}`),
      );
    expect(findings).toEqual([]);
  }
}

/** With EDGEAI_TEST_SCREENSHOTS naming a folder, saves the page wide and narrow, light and dark. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.EDGEAI_TEST_SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  const before = page.viewportSize();
  for (const [size, viewport] of Object.entries({ narrow: NARROW, wide: WIDE })) {
    await page.setViewportSize(viewport);
    await atRest(page);
    // A taller window, since a capture beyond it would draw sticky bars in mid-page.
    const hasDialog = (await page.getByRole('dialog').count()) > 0;
    const height = await page.evaluate(() => document.documentElement.scrollHeight);
    if (!hasDialog) await page.setViewportSize({ ...viewport, height });
    for (const scheme of SCHEMES) {
      await useScheme(page, scheme);
      await page.screenshot({ path: join(folder, `${name}-${size}-${scheme}.png`) });
    }
  }
  await page.setViewportSize(before);
}
