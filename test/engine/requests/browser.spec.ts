import { readFileSync } from 'node:fs';
import { BasePage, Listener, Page, RequestCycle } from 'nest-tapestry';
import { useChromium } from '../../harness/chromium.js';
import { start } from '../../harness/test-application.js';
import { insert } from './support.js';

const LIBRARIES = {
  'htmx 2': 'htmx2/dist/htmx.js',
  'htmx 4': 'htmx.org/dist/htmx.js',
  Turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js',
  'no library': undefined,
};

const BOOSTED = 'hx-boost="true" hx-target="#title" hx-push-url="false"';
const TEMPLATE = `<html><head><script src="/library.js"></script></head><body jwcid="@Body">
  <p id="stamp">${insert('stamp')}</p>
  <turbo-frame jwcid="title@Fragment">
    <span jwcid="@Conditional" condition="ognl:!editing">
      <b>${insert('state.title')}</b> <a jwcid="@DirectLink" listener="ognl:listeners.edit" ${BOOSTED}>Rename</a>
    </span>
    <span jwcid="@Conditional" condition="ognl:editing"><form jwcid="@Form" ${BOOSTED}>
      <input jwcid="@TextField" value="ognl:state.title" id="text"/>
      <button jwcid="@DirectButton" listener="ognl:listeners.remove" parameters="a">First</button>
      <a jwcid="@LinkSubmit">Save</a>
    </form></span>
  </turbo-frame>
  <ul jwcid="notes@Fragment">
    <li jwcid="@Foreach" source="ognl:state.notes" value="ognl:note" element="li">
      <button jwcid="@DirectButton" listener="ognl:listeners.remove" parameters="ognl:note" confirm="Sure?" hx-target="#notes">${insert('note')}</button>
    </li>
  </ul>
  <form action="/nowhere"><button jwcid="@DirectButton" listener="ognl:listeners.count" id="plain">Plain</button><input id="later"></form>
  <a jwcid="@DirectLink" listener="ognl:listeners.count" id="count">Count</a>
</body></html>`;

const newTab = useChromium();

it.each(Object.entries(LIBRARIES))('edits in place and presses buttons with %s', async (_, library) => {
  const state = { title: 'Old', notes: ['a', 'b', 'c'], count: 0, renders: 0 };
  @Page({ template: TEMPLATE })
  class Home extends BasePage {
    state = state;
    stamp = ++state.renders;
    editing = false;
    note = '';

    edit() {
      this.editing = true;
    }

    count() {
      state.count++;
    }

    @Listener() remove(note: string, cycle: RequestCycle) {
      state.notes = state.notes.filter((other) => other !== note);
      return cycle.fragment('notes');
    }
  }
  const script = library ? readFileSync(`node_modules/${library}`, 'utf8') : '';
  const { origin } = await start({ pages: [Home], files: { 'library.js': script }, development: false });
  const tab = await newTab();
  await tab.goto(`${origin}/app`);

  await tab.click('text=Rename');
  await tab.fill('#text', 'New');
  await tab.waitForFunction('document.querySelector("#title form") && window.NestTapestry && window.submitLink');
  await tab.press('#text', 'Enter');
  await tab.waitForSelector('#title b:text("New")');
  expect(state.notes).toEqual(['a', 'b', 'c']);

  tab.once('dialog', (dialog) => void dialog.dismiss());
  await tab.click('#notes button:text("a")');
  for (const note of ['b', 'c']) {
    tab.once('dialog', (dialog) => void dialog.accept());
    await tab.click(`#notes button:text("${note}")`);
    await tab.waitForSelector(`#notes button:text("${note}")`, { state: 'detached' });
  }
  expect([state.notes, await tab.locator('#notes').count(), await tab.locator('#title').count()]).toEqual([
    ['a'],
    1,
    1,
  ]);
  expect((await tab.textContent('#stamp')) === '1').toBe(library !== undefined);
  expect(await tab.evaluate('document.querySelector("#later").form !== null')).toBe(true);

  // Turbo prefetches a link under the pointer.
  if (library === LIBRARIES.Turbo)
    await Promise.all([tab.waitForResponse((response) => response.status() === 403), tab.hover('#count')]);
  expect(state.count).toBe(0);
  const stamp = await tab.textContent('#stamp');
  await tab.click('#count');
  await tab.waitForSelector(`#stamp:not(:text-is("${stamp}"))`);
  await tab.waitForLoadState();
  expect(state.count).toBe(1);
  await Promise.all([tab.waitForResponse((response) => response.request().method() === 'POST'), tab.click('#plain')]);
  expect(state.count).toBe(2);
});

it('answers 405 to a GET of a button', async () => {
  const { origin } = await start({
    files: { 'Home.html': '<input jwcid="go@DirectButton" listener="ognl:null" value="Go" disabled="true"/>' },
  });
  expect(await (await fetch(`${origin}/app`, { headers: { accept: 'text/plain' } })).text()).toBe(
    '<form method="post" action="/app?service=direct/0/Home/go" class="direct-button"><input type="submit" disabled="" value="Go"/></form>',
  );
  const { status, headers } = await fetch(`${origin}/app?service=direct/0/Home/go`);
  expect([status, headers.get('allow')]).toEqual([405, 'POST']);
});
