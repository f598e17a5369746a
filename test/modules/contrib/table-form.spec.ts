import { BasePage } from 'nest-tapestry';
import type { PrimaryKeyConvertor } from 'nest-tapestry/contrib';
import { screenshot, useChromium } from '../../harness/chromium.js';
import { later } from '../../harness/test-application.js';
import { cells, startHome } from './table-support.js';

interface Part {
  readonly name: string;
  note: string;
}

const TEMPLATE = `<html><body jwcid="@Body">
<form jwcid="@Form">
  <table jwcid="@contrib:FormTable" border="1" cellpadding="6" source="ognl:parts" columns="name:Part:name, !note:Note:note"
    pageSize="2" row="ognl:part" convertor="ognl:byName" rowsClass="line" pagesClass="pager"/>
</form>
<span jwcid="noteColumnValue@Block"><input jwcid="note@TextField" value="ognl:part.note" title="ognl:part.name"/></span>
</body></html>`;

async function startStock() {
  const parts = ['nails', 'bolts', 'washers', 'screws', 'hinges'].map((name): Part => ({ name, note: '' }));
  class StockPage extends BasePage {
    parts = parts;
    part: Part | null = null;
    byName: PrimaryKeyConvertor<Part, string> = {
      getPrimaryKey: ({ name }) => name,
      getValue: (key) => later(parts.find(({ name }) => name === key)),
    };
  }
  const notes = () => Object.fromEntries(parts.filter(({ note }) => note).map(({ name, note }) => [name, note]));
  return { parts, notes, ...(await startHome(TEMPLATE, StockPage)) };
}

describe('FormTable', () => {
  it('stores the fields in the rows that it showed, although the pages have changed since', async () => {
    const { visitor, parts, notes } = await startStock();
    await visitor.open('Home');
    parts.splice(0, 5, parts[1]!, parts[0]!);
    const answer = await visitor.submit({ note: 'first', note$0: 'second', _linkSubmit: 'linkLast' });
    expect(notes()).toEqual({ nails: 'first', bolts: 'second' });
    expect(cells(answer, 'name')).toEqual(['bolts', 'nails']);
  });

  it('is stale if the convertor no longer finds a row', async () => {
    const { visitor, parts, notes } = await startStock();
    await visitor.open('Home');
    parts.shift();
    expect((await visitor.submit({ note: 'lost' })).text).toContain('has gone since the form was shown');
    expect(notes()).toEqual({});
  });

  it.each([
    { hiddenStopPage: '2000000000' },
    { hiddenCurrentPage: 'Sone' },
    { hiddenStartPage: '-5' },
    { hiddenPageCount: 'X' },
  ])('refuses the pager fields %j', async (fields) => {
    const { visitor } = await startStock();
    await visitor.open('Home');
    expect((await visitor.submit(fields)).status).toBe(400);
  });
});

describe('the parts of a table in a form', () => {
  it('sort and page copies of their rows, in a layout of their own', async () => {
    const { visitor } = await startHome(`<body jwcid="@Body"><form jwcid="@Form">
      <table jwcid="@contrib:TableView" pageSize="2" columns="* Code:toString(), In English:displayLanguage"
        source="ognl:{ @java.util.Locale@ITALIAN, @java.util.Locale@GERMAN, @java.util.Locale@FRENCH }">
        <caption><span jwcid="@contrib:TableFormPages"/></caption>
        <tr><th jwcid="@contrib:TableColumns"/></tr>
        <tr jwcid="@contrib:TableFormRows"><td jwcid="@contrib:TableValues"/></tr>
      </table></form></body>`);
    await visitor.open('Home');
    expect(cells(await visitor.submit({ _linkSubmit: 'linkColumn$0' }), 'In English')).toEqual(['French', 'German']);
    expect(cells(await visitor.submit({ _linkSubmit: 'linkPage' }), 'Code')).toEqual(['it']);
  });
});

describe('FormTable in a browser', () => {
  const newTab = useChromium();

  it('keeps what was typed when the visitor pages and sorts', async () => {
    const { origin, notes } = await startStock();
    const tab = await newTab({ viewport: { width: 420, height: 200 } });
    const follow = async (name: string) => {
      await Promise.all([tab.waitForEvent('load'), tab.getByRole('link', { name, exact: true }).click()]);
      return tab.locator('.nameColumnValue').allInnerTexts();
    };
    await tab.goto(`${origin}/app`);
    await tab.getByTitle('bolts').fill('M8');
    expect(await follow('2')).toEqual(['washers', 'screws']);
    await tab.getByTitle('screws').fill('brass');
    expect(await follow('Part')).toEqual(['nails', 'screws']);
    expect(await tab.getByTitle('screws').inputValue()).toBe('brass');
    expect(await tab.locator('th img').evaluate((image) => Reflect.get(image, 'naturalWidth') as number)).toBe(10);
    await screenshot(tab, 'form-table');
    expect(await follow('Part')).toEqual(['nails', 'hinges']);
    expect(await follow('>>')).toEqual(['bolts']);
    expect(notes()).toEqual({ bolts: 'M8', screws: 'brass' });
  });
});
