import { type ChildProcess, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { announcedUrl } from '../harness/announced-url.js';
import { screenshot, useChromium } from '../harness/chromium.js';

const newTab = useChromium();
let server: ChildProcess;
let origin: string;

beforeAll(async () => {
  server = spawn(process.execPath, ['dist/modules/demo/main.js'], { env: { ...process.env, PORT: '0' } });
  origin = await announcedUrl(server);
});
afterAll(() => server.kill('SIGKILL'));

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

const violations: string[] = [];

afterEach(() => expect(violations.splice(0)).toEqual([]));

/** Has axe look at the page as it is now. */
async function inspect(tab: Page, name: string): Promise<void> {
  await screenshot(tab, `demo-${name}`);
  await tab.evaluate(AXE);
  const found = await tab.evaluate<string[]>(
    'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`))',
  );
  violations.push(...found.map((one) => `${name}: ${one}`));
}

it.each([
  ['htmx 4', undefined, 2],
  ['htmx 2', 'htmx2/dist/htmx.js', 3],
  ['Turbo', '@hotwired/turbo/dist/turbo.es2017-umd.js', 4],
])(
  'searches and edits in place with %s',
  async (name, library, book) => {
    const tab = await newTab();
    if (library) await tab.route('**/client.js', (route) => route.fulfill({ path: `node_modules/${library}` }));
    const open = async (path: string) => {
      await tab.goto(origin + path);
      await tab.evaluate('document.querySelector("h1").id = "untouched"');
    };

    await open('/books');
    await tab.getByLabel('Title or author').fill('austen');
    if (name === 'Turbo') await tab.keyboard.press('Enter');
    await tab.waitForURL('**/books?q=austen');
    await tab.waitForFunction('document.querySelectorAll("#results .cover").length === 2');
    expect(await tab.locator('#untouched, #results').count()).toBe(2);

    await open(`/books/${book}`);
    await tab.click('text=Edit the note');
    await tab.getByLabel('Note for other readers').fill('Long. '.repeat(20));
    await tab.click('text=Save');
    await tab.waitForSelector('text=Keep it to 80 characters.');
    if (!library) await inspect(tab, 'edit');
    await tab.getByLabel('Note for other readers').fill('Worth the wait.');
    await tab.keyboard.press('Enter');
    await tab.waitForSelector('q:text("Worth the wait.")');
    expect([await tab.locator('#untouched, #note').count(), tab.url()]).toEqual([2, `${origin}/books/${book}`]);
    if (!library) await inspect(tab, 'book');
  },
  240_000,
);

it('lends a book in Chromium, from the front page to the list of loans', async () => {
  const tab = await newTab();
  const follow = (selector: string) => Promise.all([tab.waitForEvent('load'), tab.click(selector)]);
  await tab.goto(origin);
  await inspect(tab, 'home');

  await follow('text=Browse the catalogue');
  await tab.getByLabel('Title or author').fill('the');
  await tab.waitForURL('**/books?q=the');
  await follow('li:has-text("The Trial") >> text=Add to basket');
  expect(await tab.getByRole('status').textContent()).toBe('The Trial is in your basket.');
  await inspect(tab, 'catalogue');

  await follow('#basket');
  await tab.click('.card > button');
  expect(await tab.evaluate('document.activeElement.validationMessage')).toBe('Name is required.');
  await tab.getByLabel('Name').fill('Ada');
  await follow('.card > button');
  expect(await tab.evaluate('document.activeElement.name')).toBe('email');
  await tab.getByLabel('Email').fill('ada@example.org');
  await tab.getByRole('button', { name: 'Choose a date', exact: true }).click();
  await inspect(tab, 'basket');
  await tab.keyboard.press('ArrowRight');
  await tab.keyboard.press('Enter');
  await follow('.card > button');

  await tab.getByLabel('Card number').fill('1001');
  await tab.getByLabel('Password').fill('wrong');
  await follow('button');
  await inspect(tab, 'login');
  await tab.getByLabel('Password').fill('lantern');
  await follow('button');
  await follow('.card > button');
  await follow('th >> text=Due');
  await follow('text=Deutsch');
  expect(await tab.textContent('h1')).toBe('Verliehene Bücher');
  expect(await tab.locator('.titleColumnValue').count()).toBe(8);
  await inspect(tab, 'loans');

  await tab.goto(`${origin}/donate`);
  await follow('.card > button');
  await inspect(tab, 'donate');
  await tab.goto(`${origin}/nowhere`);
  await inspect(tab, 'not-found');
}, 240_000);
