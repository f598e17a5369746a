import { BasePage, Listener, Page, Persistent, QueryParam, type RequestCycle, type UploadFile } from 'nest-tapestry';
import { z } from 'zod';
import { showing, start } from './start.js';

const failsWith = (code: string) => expect.objectContaining({ code });

@Page({
  path: '/order',
  template: `
    <div jwcid="@Flashes"></div>
    <form jwcid="@Form" schema="ognl:schema" success="ognl:listeners.save">
      <div jwcid="@Field" label="Copies" hint="At least one."><input jwcid="@TextField" type="number" value="ognl:copies"></div>
      <div jwcid="@Field" label="Size"><div jwcid="@Choice" as="radio" options="ognl:{'S', 'L'}" value="ognl:size"></div></div>
      <div jwcid="@Field" label="Extras"><div jwcid="@Choice" as="checkbox" options="ognl:{'Lid', 'Bag', 'Cup'}" value="ognl:extras"></div></div>
      <div jwcid="@Field" label="Scans"><input jwcid="@Upload" files="ognl:scans"></div>
      <div jwcid="@Field" label="Photo"><input jwcid="@Upload" file="ognl:photo"></div>
      <button jwcid="@DirectButton" listener="ognl:listeners.cancel" confirm="Sure?">Cancel</button>
      <button>Order</button>
    </form>`,
})
class Order extends BasePage {
  readonly schema = z.object({ copies: z.number().min(1, 'Too few.'), size: z.string('Choose one.') });
  copies = 0;
  size: string | null = null;
  extras = ['Cup'];
  scans: UploadFile[] = [];
  photo: UploadFile | null = null;

  save(cycle: RequestCycle) {
    cycle.flash(JSON.stringify([this.copies, this.size, this.extras, this.scans.map(({ fileName }) => fileName)]));
    return cycle.redirectTo(this);
  }

  cancel(cycle: RequestCycle) {
    cycle.flash(`Cancelled at ${this.copies}`);
  }
}

@Page({
  path: '/notes',
  template: `
    <h1>{{ notes.length }} notes</h1>
    <label>Draft <input></label>
    <input aria-label="Search" name="q" hx-get="/notes" hx-target="#list" hx-push-url="true">
    <form jwcid="@Form" method="get" data-turbo-frame="list"><input jwcid="@TextField" aria-label="Find" value="ognl:q"></form>
    <turbo-frame jwcid="list@Fragment">
      <p jwcid="@For" source="ognl:notes.{? #this.includes(q) }" as="note">
        <b>{{ note }}</b>
        <button jwcid="@DirectButton" listener="ognl:listeners.remove" parameters="ognl:note" hx-target="#list">Remove {{ note }}</button>
      </p>
      <a jwcid="@PageLink" page="Order">Order</a>
    </turbo-frame>
    <button jwcid="@DirectButton" listener="ognl:listeners.add" hx-swap="none">Add</button>
    <button jwcid="@DirectButton" listener="ognl:listeners.remove" parameters="tea">Plain</button>`,
})
class Notes extends BasePage {
  @QueryParam() q = '';
  @Persistent() notes = ['tea', 'team', 'jam'];

  @Listener()
  remove(note: string) {
    this.notes = this.notes.filter((one) => one !== note);
  }

  add(cycle: RequestCycle) {
    this.notes = [...this.notes, 'ham'];
    return cycle.fragment('list');
  }
}

async function opening(page: typeof BasePage, library?: 'htmx' | 'turbo') {
  const tester = await start({ modern: true, pages: [Order, Notes] }, { library });
  await tester.open(page);
  return tester;
}

describe('a modern form', () => {
  it('is filled by the labels of its Fields, groups too, and shows their errors', async () => {
    const tester = await opening(Order);
    await tester.click('Order');
    expect([tester.status, ...['Copies', 'Size', 'S', 'Extras'].map((label) => tester.errorOf(label))]).toEqual([
      422,
      'Too few.',
      'Choose one.',
      'Choose one.',
      undefined,
    ]);
    expect([tester.value('Size'), tester.value('Extras')]).toEqual(['', ['Cup']]);

    tester.fill('Copies', 2);
    tester.select('Size', 'L');
    tester.select('Extras', ['Bag', 'Lid']);
    const files = ['a.txt', 'b.txt'].map((name) => ({ name, content: name }));
    tester.upload('Scans', files);
    expect(['Size', 'Extras', 'Scans'].map((label) => tester.value(label))).toEqual([
      'L',
      ['Lid', 'Bag'],
      ['a.txt', 'b.txt'],
    ]);
    expect(() => tester.upload('Photo', files)).toThrow(/takes one file/);
    expect(() => tester.select('Size', ['S', 'L'])).toThrow(/exactly one/);
    await tester.click('Order');
    expect(JSON.parse(tester.text('[role=status]'))).toEqual([2, 'L', ['Lid', 'Bag'], ['a.txt', 'b.txt']]);

    tester.fill('Copies', 7);
    await tester.click('Cancel');
    expect(tester.text('[role=status]')).toBe('Cancelled at 0');
  });

  it('with GET leads to a clean URL, and without a library every answer is a page', async () => {
    const tester = await opening(Notes);
    tester.fill('Find', 'am');
    await tester.submit('Find');
    expect([tester.url, tester.texts('b')]).toEqual(['/notes?q=am', ['team', 'jam']]);
    await tester.click('Remove jam');
    expect(tester.text('h1')).toBe('2 notes');
    await expect(tester.trigger('Search')).rejects.toEqual(failsWith('tester-element-unusable'));
  });
});

describe.each(['htmx', 'turbo'] as const)('as %s', (library) => {
  it('replaces the fragment alone, and keeps what was typed around it', async () => {
    const tester = await opening(Notes, library);
    tester.fill('Draft', 'kept');
    await tester.click('Remove jam');
    expect(tester.html).toMatch(/^<turbo-frame/);
    await tester.click('Add');
    expect(tester.texts('b')).toEqual(['tea', 'team', 'ham']);

    const field = library === 'htmx' ? 'Search' : 'Find';
    tester.fill(field, 'am');
    await (library === 'htmx' ? tester.trigger(field) : tester.submit(field));
    await tester.click('Remove ham');
    expect([tester.texts('b'), tester.texts('#list').length]).toEqual([['team'], 1]);
    expect([tester.text('h1'), tester.value('Draft')]).toEqual(['3 notes', 'kept']);
    expect(tester.url).toBe(library === 'htmx' ? '/notes?q=am' : '/notes');

    await tester.reload();
    expect(tester.text('h1')).toBe('2 notes');
  });
});

it('fails where Turbo would drop the answer', async () => {
  const tester = await opening(Notes, 'turbo');
  await expect(tester.click('Order')).rejects.toEqual(failsWith('tester-turbo-frame-missing'));
  await expect(tester.click('Plain')).rejects.toEqual(failsWith('tester-turbo-not-redirected'));
});

it("follows htmx's attributes on plain markup, and refuses those that it cannot", async () => {
  const tester = (
    await showing(`
    <input id="more" name="b" value="2">
    <table><tr hx-target="closest tr"><td><button type="button" hx-get="/plain" hx-select="tr.new" hx-swap="afterend">Row</button></table>
    <table hidden><tr class="new"><td>New</table>
    <form hx-post="/echo" hx-include="#more" hx-vals='{"c": 3}' hx-target="#out"><input name="a" value="1"><button name="by" value="me">Send</button></form>
    <output id="out"></output>
    <a href="/plain?boosted" hx-boost="true">Boosted</a>
    <button hx-get="/plain" hx-swap="morph">Morph</button>`)
  ).visitor({ library: 'htmx' });
  await tester.open('/plain');
  await tester.click('Row');
  expect(tester.texts('table:not([hidden]) tr')).toEqual(['Row', 'New']);
  await tester.click('Send');
  expect(JSON.parse(tester.text('#out'))).toEqual({ a: '1', by: 'me', b: '2', c: '3' });
  await expect(tester.click('Morph')).rejects.toEqual(failsWith('tester-attribute-unsupported'));
  await tester.click('Boosted');
  expect([tester.url, tester.text('#out')]).toEqual(['/plain?boosted', '']);
});
