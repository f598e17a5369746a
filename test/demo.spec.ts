import { type ChildProcess, spawn } from 'node:child_process';
import { announcedUrl } from './support/announced-url.js';
import { screenshot, useChromium } from './support/chromium.js';

const newTab = useChromium();
let server: ChildProcess;
let origin: string;

beforeAll(async () => {
  server = spawn(process.execPath, ['dist/modules/demo/main.js'], { env: { ...process.env, PORT: '0' } });
  origin = await announcedUrl(server);
});
afterAll(() => server.kill('SIGKILL'));

it('lends a book in Chromium, from the front page to the list of loans', async () => {
  const tab = await newTab();
  const follow = (selector: string) => Promise.all([tab.waitForEvent('load'), tab.click(selector)]);
  await tab.goto(origin);
  await screenshot(tab, 'demo-home');

  await follow('text=Browse the catalogue');
  await tab.getByLabel('Title or author').fill('the');
  await follow('button');
  await follow('li:has-text("The Trial") >> text=Add to basket');
  expect(await tab.getByRole('status').textContent()).toBe('The Trial is in your basket.');
  await screenshot(tab, 'demo-catalogue');

  await follow('#basket');
  await tab.click('button');
  expect(await tab.evaluate('document.activeElement.validationMessage')).toBe('Name is required.');
  await tab.getByLabel('Name').fill('Ada');
  await follow('button');
  expect(await tab.evaluate('document.activeElement.name')).toBe('email');
  await tab.getByLabel('Email').fill('ada@example.org');
  await tab.getByRole('button', { name: 'Choose a date', exact: true }).click();
  await screenshot(tab, 'demo-basket');
  await tab.keyboard.press('ArrowRight');
  await tab.keyboard.press('Enter');
  await follow('form > button');

  await tab.getByLabel('Card number').fill('1001');
  await tab.getByLabel('Password').fill('lantern');
  await follow('button');
  await follow('form > button');
  await follow('th >> text=Due');
  await follow('text=Deutsch');
  expect(await tab.textContent('h1')).toBe('Verliehene Bücher');
  expect(await tab.locator('.titleColumnValue').count()).toBe(8);
  await screenshot(tab, 'demo-loans');
}, 120_000);
