import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { findProgram } from './programs.js';

/** Starts Chromium for a file's first tab. Each tab is a new visitor, and an error in its scripts fails the test. */
export function useChromium(): (options?: Parameters<Browser['newPage']>[0]) => Promise<Page> {
  let launched: Promise<Browser> | undefined;
  const tabs: Page[] = [];
  const errors: string[] = [];

  afterEach(async () => {
    await Promise.all(tabs.splice(0).map((tab) => tab.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => (await launched)?.close());

  return async (options) => {
    const executablePath = process.env.CHROMIUM ?? findProgram('Chromium');
    launched ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
    const tab = await (await launched).newPage({ viewport: { width: 1100, height: 760 }, ...options });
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
