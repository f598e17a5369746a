import { BasePage, Listener, Page, RequestCycle } from 'nest-tapestry';
import { start } from '../../harness/test-application.js';
import { clientOf, hiddenLinks, insert } from './support.js';

@Page({
  template: `<h1>Page</h1><div jwcid="@Flashes"/><form jwcid="@Form"></form>
    <span jwcid="@Foreach" source="ognl:{1, 2}" value="ognl:row"><li jwcid="@Fragment" id="ognl:'röw.' + row"><form jwcid="edit@Form">${insert('row')}</form></li></span>
    <ul jwcid="notes@Fragment" class="list">notes</ul>${hiddenLinks('show')}`,
})
class Home extends BasePage {
  row = 0;

  @Listener() show(id: string, cycle: RequestCycle) {
    cycle.flash('Shown.');
    return cycle.fragment(id);
  }
}

const NOTES = '<ul id="notes" class="list">notes</ul>';
const HTMX_2 = { 'hx-request': 'true' };
const HTMX_4 = { ...HTMX_2, 'hx-request-type': 'partial', 'hx-source': 'button' };
const STREAMS = { accept: 'text/vnd.turbo-stream.html, text/html' };

describe('a Fragment', () => {
  it('is sent alone to a request that targets it, as it stands in the page', async () => {
    const ask = clientOf((await start({ pages: [Home] })).origin);
    const page = await ask('home');
    expect(page.headers.vary).toMatch(/HX-Target, Turbo-Frame.*Cookie/);
    for (const headers of [
      { ...HTMX_2, 'hx-target': 'notes' },
      { ...HTMX_4, 'hx-target': 'ul#notes' },
    ])
      expect(await ask('home', headers)).toMatchObject({
        text: NOTES,
        headers: { 'hx-reswap': 'outerHTML', vary: page.headers.vary },
      });
    expect((await ask('home', { 'turbo-frame': 'notes' })).text).toBe(NOTES);

    const row = (await ask('home', { ...HTMX_4, 'hx-target': 'li#r%C3%B6w.2' })).text;
    expect(row).toMatch(/^<li id="röw.2"><form [^>]*name="Form2"[^]*2<\/form><\/li>$/);
    expect(page.text).toContain(row);

    const forThePage: Record<string, string>[] = [
      { 'hx-target': 'notes' },
      { ...HTMX_2, 'hx-target': 'other' },
      { ...HTMX_2, 'hx-target': 'notes', 'hx-history-restore-request': 'true' },
      { ...HTMX_4, 'hx-target': 'ul#notes', 'hx-request-type': 'full' },
      { ...HTMX_4, 'hx-target': 'ul#%' },
      { 'turbo-frame': 'other' },
    ];
    for (const headers of forThePage) expect((await ask('home', headers)).text).toBe(page.text);
  });

  it('is sent for a listener that returns it, to its own place unless the client has chosen another', async () => {
    const ask = clientOf((await start({ pages: [Home] })).origin);
    const show = (id: string, headers = {}) => ask(`direct/0/Home/show&sp=S${encodeURIComponent(id)}`, headers);
    expect(await show('notes', HTMX_2)).toMatchObject({
      text: NOTES,
      headers: { 'hx-retarget': '#notes', 'hx-reswap': 'outerHTML' },
    });
    expect((await show('röw.1', { ...HTMX_4, 'hx-target': 'button' })).headers['hx-retarget']).toBe(
      '#r\\0000f6w\\00002e1',
    );
    const appended = await show('notes', { ...HTMX_2, 'hx-target': 'log' });
    expect([appended.text, appended.headers['hx-retarget'], appended.headers['hx-reswap']]).toEqual([
      NOTES,
      undefined,
      undefined,
    ]);
    expect(await show('notes', STREAMS)).toMatchObject({
      text: `<turbo-stream action="replace" target="notes"><template>${NOTES}</template></turbo-stream>`,
      headers: { 'content-type': 'text/vnd.turbo-stream.html;charset=UTF-8' },
    });
    expect((await show('notes', { ...STREAMS, 'turbo-frame': 'notes' })).text).toBe(NOTES);
    // The flashes stand outside the fragment, and so have waited for a whole page.
    expect((await show('notes')).text.match(/<h1>|Shown/g)).toEqual(['<h1>', ...Array(6).fill('Shown')]);
    expect(await show('ntoes', HTMX_2)).toMatchObject({
      status: 500,
      text: expect.stringMatching(/rendered none[^]*notes/),
    });
  });

  it('edits one row of a modern list in place, with its errors and its flash', async () => {
    const notes = [1, 2].map((id) => ({ id, size: id }));
    @Page({
      name: 'Home',
      modern: true,
      template: `<ul><template jwcid="@For" source="ognl:notes" as="note" key="id"><li jwcid="@Fragment" id="note-{{ note.id }}">
        <div jwcid="@Flashes" kind="note-{{ note.id }}"></div>
        <form jwcid="@Form" success="ognl:listeners.save"><input jwcid="text@TextField" type="number" value="ognl:note.size"></form></li></template></ul>`,
    })
    class Notes extends BasePage {
      notes = notes;

      save(cycle: RequestCycle) {
        cycle.flash('Saved.', 'note-2');
      }
    }
    const ask = clientOf((await start({ pages: [Notes] })).origin);
    const target = { ...HTMX_2, 'hx-target': 'note-2' };
    const row = (await ask('home', target)).text;
    const hidden = [...row.matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)].map(([, name, value]) => [
      name!,
      value!,
    ]);
    const submit = (text: string) =>
      ask('/app', target, { method: 'POST', body: new URLSearchParams([...hidden, ['text', text]]) });
    expect(await submit('big')).toMatchObject({
      status: 422,
      text: expect.stringMatching(/^<li id="note-2">[^]*value="big"/),
    });
    expect(await submit('77')).toMatchObject({
      status: 200,
      text: expect.stringMatching(/^<li id="note-2">[^]*Saved[^]*77/),
    });
    expect(notes.map(({ size }) => size)).toEqual([1, 77]);
    expect((await ask('home')).text).not.toContain('Saved');
  });

  it('needs an id', async () => {
    const { visitor } = await start({ files: { 'Home.html': '<div jwcid="@Fragment"/>' } });
    expect((await visitor.get('/app')).text).toContain('A Fragment needs an id');
  });
});
