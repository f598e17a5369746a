import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((file) => existsSync(file));
  if (!found) throw new Error('These tests need Chromium: install it, or set CHROMIUM to its path.');
  return found;
}

/** Starts Chromium for the tests of a file. Each tab is a new visitor, and an error in its scripts fails the test. */
export function useChromium(): (options?: Parameters<Browser['newPage']>[0]) => Promise<Page> {
  let browser: Browser;
  const tabs: Page[] = [];
  const errors: string[] = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  });
  afterEach(async () => {
    await Promise.all(tabs.splice(0).map((tab) => tab.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (options) => {
    const tab = await browser.newPage({ viewport: { width: 1100, height: 760 }, ...options });
    tab.setDefaultTimeout(20_000);
    tab.on('pageerror', (error) => errors.push(error.message));
    tab.on('console', (message) => message.text().includes('Content Security Policy') && errors.push(message.text()));
    tabs.push(tab);
    return tab;
  };
}

/** Saves a picture, if SCREENSHOTS names a folder. */
export async function screenshot(tab: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS)
    await tab.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
}
