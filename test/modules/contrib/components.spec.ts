import { BasePage, Page, Persistent, StringPropertySelectionModel, ValidationDelegate } from 'nest-tapestry';
import { SortMode } from 'nest-tapestry/contrib';
import { later, start, textOf, xml } from '../../harness/test-application.js';
import { startWithContrib } from './contrib-application.js';

/** Opens a page that has this template and these fields. */
async function show(template: string, fields: object = {}) {
  @Page({ template })
  class Home extends BasePage {
    constructor() {
      super();
      Object.assign(this, fields);
    }
  }
  const { visitor } = await startWithContrib({ pages: [Home] });
  return { visitor, page: await visitor.open('Home') };
}

describe('the library', () => {
  it('refuses a Tree component when the page is loaded, even one that is never rendered', async () => {
    const { visitor } = await startWithContrib({
      files: { 'Home.html': '<p jwcid="@Block">\n<span jwcid="@contrib:TreeView" treeModel="ognl:null"/></p>' },
    });
    const page = await visitor.open('Home');
    expect(page.status).toBe(500);
    expect(textOf(page)).toMatch(/"TreeView" is not included.*Tree components of contrib are left out.*Home\.html:2:1/);
  });

  it('lends its classes to expressions of an application that does not declare it', async () => {
    const renderer = 'ognl:@org.apache.tapestry.contrib.link.AreaLinkRenderer@SHARED_INSTANCE';
    const { visitor } = await start({
      files: { 'Home.html': `<area jwcid="@PageLink" page="Home" shape="rect" renderer="${renderer}"/>` },
    });
    expect((await visitor.open('Home')).text).toContain('<area href="/app?service=page/Home" shape="rect"/>');
  });

  it('lets an XML specification extend one of its components', async () => {
    const { visitor } = await start({
      files: {
        'Home.html': '<body jwcid="@Body"><a jwcid="@Help" href="help.html">Help</a></body>',
        'WEB-INF/Help.jwc': xml('<component-specification class="org.apache.tapestry.contrib.popup.PopupLink"/>'),
      },
    });
    expect((await visitor.open('Home')).text).toMatch(/<a href="javascript:\/\/popup\/[\w+/=]+">Help/);
  });
});

describe('Choose', () => {
  it('waits for promised conditions and bodies, and evaluates every When', async () => {
    const asked: number[] = [];
    const { page } = await show(
      `<p jwcid="@contrib:Choose">
        <i jwcid="@contrib:When" condition="ognl:ask(0)">zero</i>
        <i jwcid="@contrib:When" condition="ognl:ask(1)"><b jwcid="@Insert" value="ognl:ask(7)"/></i>
        <i jwcid="@contrib:When" condition="ognl:ask(2)">two</i>
        <i jwcid="@contrib:Otherwise">other</i></p>`,
      { ask: (n: number) => (asked.push(n), later(n)) },
    );
    expect([textOf(page), asked]).toEqual(['7', [0, 1, 7, 2]]);
  });

  it('refuses a case that is not its direct child', async () => {
    const { page } = await show('<p jwcid="@contrib:Choose"><b jwcid="@Any"><i jwcid="@contrib:Otherwise"/></b></p>');
    expect(textOf(page)).toContain('Otherwise must be directly inside a Choose.');
  });
});

describe('FormConditional', () => {
  const template = `<form jwcid="@Form"><p jwcid="shown@contrib:FormConditional" condition="true"
    conditionValue="ognl:value" listener="ognl:listeners.note"><b jwcid="@Insert" value="ognl:log.add('body')"/></p></form>`;

  it('sets conditionValue and calls the listener before its body, in render and rewind', async () => {
    const log: unknown[] = [];
    function note(this: { value: unknown }): void {
      log.push(this.value);
    }
    const { visitor } = await show(template, { log, value: null, note });
    await visitor.submit({ shown: 'F' });
    expect(log).toEqual([true, 'body', false, true, 'body']);
  });

  it.each([null, 'Syes'])('answers the condition %p with 400', async (shown) => {
    const { visitor } = await show(template, { log: [], value: null, note: () => undefined });
    expect((await visitor.submit({ shown })).status).toBe(400);
  });
});

describe('MultiplePropertySelection', () => {
  const template = `<form jwcid="@Form"><p jwcid="pick@contrib:MultiplePropertySelection"
    model="ognl:model" selectedList="ognl:list"/></form>`;
  const model = new StringPropertySelectionModel(['a', 'b', 'c']);

  it('stores each option once, and keeps its list if one was not on offer', async () => {
    const list = ['b'];
    const { visitor } = await show(template, { model, list });
    await visitor.submit({ pick: ['2', '0', '2'] });
    expect(list).toEqual(['c', 'a']);
    expect((await visitor.submit({ pick: ['1', '9'] })).status).toBe(400);
    expect(list).toEqual(['c', 'a']);
  });

  it('says what to do about a null list', async () => {
    const { page } = await show(template, { model, list: null });
    expect(textOf(page)).toContain('Give the property an empty list');
  });
});

describe('the validating fields', () => {
  it('take promised limits, and write displayWidth and maximumLength', async () => {
    const [order, delegate] = [{ count: 1 }, new ValidationDelegate()];
    const { visitor, page } = await show(
      `<form jwcid="@Form" delegate="ognl:delegate"><input jwcid="count@contrib:NumericField" value="ognl:order.count"
        type="int" displayName="Count" maximum="ognl:limit()" displayWidth="4" maximumLength="3"/></form>`,
      { order, delegate, limit: () => later(5) },
    );
    expect(page.text).toContain('name="count" value="1" size="4" maxlength="3"');
    await visitor.submit({ count: '5' });
    await visitor.submit({ count: '6' });
    expect([order.count, delegate.hasErrors]).toEqual([5, true]);
  });
});

describe('Palette', () => {
  @Page({
    template: `<body jwcid="@Body"><a jwcid="@DirectLink" id="sort" listener="ognl:listeners.byLabel">sort</a>
      <form jwcid="@Form"><p jwcid="@contrib:Palette" model="ognl:model" selected="ognl:chosen" sort="ognl:sort"/></form></body>`,
  })
  class Home extends BasePage {
    @Persistent() sort = SortMode.USER;
    @Persistent() chosen = ['fig', 'pear'];
    readonly model = new StringPropertySelectionModel(['pear', 'plum', 'fig', 'apple']);

    byLabel(): void {
      this.sort = SortMode.LABEL;
    }
  }

  it('keeps a SortMode in the session, and speaks the language of the visitor', async () => {
    const visitor = (await startWithContrib({ pages: [Home] })).newVisitor({ 'accept-language': 'de' });
    expect(textOf(await visitor.open('Home'))).toMatch(/Verfügbar.*plum apple fig pear$/);
    await visitor.click('sort');
    expect(textOf(await visitor.open('Home'))).toMatch(/apple plum fig pear$/);
  });

  it('keeps its selection when a browser without scripts submits it', async () => {
    const { visitor } = await startWithContrib({ pages: [Home] });
    await visitor.open('Home');
    expect(textOf(await visitor.submit())).toMatch(/plum apple fig pear$/);
  });
});
