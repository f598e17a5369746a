import { createHook } from 'node:async_hooks';
import {
  AbstractComponent,
  BasePage,
  Component,
  type MarkupWriter,
  Page,
  Parameter,
  type RequestCycle,
} from 'nest-tapestry';
import { TapestryServer } from '../../src/nest/tapestry-server.js';
import { later, start, textOf } from '../harness/test-application.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;

class Waiting extends BasePage {
  row: unknown;
  slow = (value: unknown) => later(value);
}

async function render(template: string, ...components: (new () => AbstractComponent)[]) {
  @Page({ template })
  class Home extends Waiting {}
  return (await start({ pages: [Home], components })).visitor.get('/app');
}

describe('promises in a render', () => {
  it('answers with the error of a setProperty whose way fails later', async () => {
    @Page({ template: 'Home' })
    class Home extends BasePage {
      get owner() {
        return later(null).then(() => Promise.reject(new Error('No owner today')));
      }

      pageBeginRender() {
        this.setProperty('owner.name', 'Ada');
      }
    }
    const answer = await (await start({ pages: [Home] })).visitor.get('/app');
    expect(answer.status).toBe(500);
    expect(textOf(answer)).toContain('No owner today');
  });

  it('makes none for a page that meets none', async () => {
    @Page({
      template: `<form jwcid="@Form"><p jwcid="@Foreach" source="ognl:{1, 2}" value="ognl:row" element="p" class="ognl:row">
        <a jwcid="@DirectLink" listener="ognl:listeners.go">${insert('row')}</a><input jwcid="@Checkbox" selected="ognl:on"/></p></form>`,
    })
    class Home extends BasePage {
      row: unknown;
      on = false;
      go() {}
      pageBeginRender() {}
    }
    const { app } = await start({ pages: [Home], development: false });
    const [web] = app.get(TapestryServer).webs;
    const get = () =>
      web!.handle({
        method: 'GET',
        url: '/app',
        headers: {},
        secure: false,
        host: 'localhost',
        responseHeader() {},
      } as never);
    await get();
    let made = 0;
    const hook = createHook({ init: (_, type) => void (type === 'PROMISE' && made++) }).enable();
    const response = get();
    const madeByRequest = made;
    void Promise.resolve();
    hook.disable();
    expect(response).toMatchObject({ status: 200, body: expect.stringContaining('class="2"') });
    expect([madeByRequest, made]).toEqual([0, 1]);
  });

  it('awaits parameters, informal parameters and bodies in document order', async () => {
    const { text } = await render(
      `<b jwcid="@Foreach" source="ognl:slow({1, 2})" value="ognl:row" element="ognl:slow('b')" id="ognl:slow(row)" lang="en">` +
        `<i jwcid="@Conditional" condition="ognl:slow(row == 2)" invert="ognl:slow(false)">${insert("slow('<')")}</i>` +
        `<a jwcid="@PageLink" page="ognl:slow('Home')" title="ognl:slow(row)">${insert('slow(row)')}</a></b>.`,
    );
    const link = (row: number) => `<a href="/app?service=page/Home" title="${row}">${row}</a>`;
    expect(text).toBe(`<b id="1" lang="en">${link(1)}</b><b id="2" lang="en">&lt;${link(2)}</b>.`);
  });

  it('awaits an async component, and keeps its parameters set until it is done', async () => {
    @Component()
    class Twice extends AbstractComponent {
      @Parameter() mark: string = '';

      override async renderComponent(writer: MarkupWriter, cycle: RequestCycle) {
        await this.renderBody(writer, cycle);
        writer.print(await later(this.mark));
        await this.renderBody(writer, cycle);
        writer.print(this.mark);
      }
    }
    expect((await render(`<p jwcid="@Twice" mark="ognl:pageName">${insert('slow(1)')}</p>.`, Twice)).text).toBe(
      '1Home1Home.',
    );
  });

  it('renders a Block that renders itself, across promises', async () => {
    const { text } = await render(
      `<span jwcid="count@Block">[${insert('slow(row = row + 1)')}<span jwcid="@Conditional" condition="ognl:row &lt; 3">` +
        '<span jwcid="@RenderBlock" block="ognl:components.count"/></span>]</span><span jwcid="@RenderBlock" block="ognl:components.count"/>',
    );
    expect(text).toBe('[1[2[3]]]');
  });

  const careless: Record<string, (body: () => unknown, writer: MarkupWriter) => unknown> = {
    'ignores its body': (body) => void body(),
    'writes before it returns the promise': (body, writer) => [body(), writer.print('after')][0],
    'is async and does not await': async (body) => void body(),
    'awaits something else': async (body) => {
      await later();
      body();
      await later().then(later).then(later);
    },
  };
  it.each(Object.keys(careless))('refuses a component that %s', async (way) => {
    @Component()
    class Careless extends AbstractComponent {
      override renderComponent(writer: MarkupWriter, cycle: RequestCycle) {
        return careless[way]!(() => this.renderBody(writer, cycle), writer) as never;
      }
    }
    const answer = await render(`\n<p jwcid="@Careless">${insert('slow(1)')}</p>`, Careless);
    expect(answer.status).toBe(500);
    expect(textOf(answer)).toMatch(/component-not-awaiting.*:2:1/);
  });

  it.each([
    ["'a' + slow(1)", 'a1'],
    ['slow(page).pageName', 'Home'],
  ])('waits for a promise inside %s', async (expression, text) => {
    expect((await render(insert(expression))).text).toBe(text);
  });

  it('locates a rejection at its binding, in the file of the class', async () => {
    @Page({ template: '<p>\n<span jwcid="@Insert" value="ognl:broken"/>' })
    class Escaped extends BasePage {
      get broken() {
        return Promise.reject(new RangeError('no stock'));
      }
    }
    @Page({ template: '<span jwcid="@Insert" value="ognl:broken"/>' })
    class Plain extends Escaped {}
    const { visitor } = await start({ pages: [Escaped, Plain] });
    expect(textOf(await visitor.open('Escaped'))).toMatch(/RangeError: no stock.*template at line \d+\):2:1/);
    expect(textOf(await visitor.open('Plain'))).toMatch(/RangeError: no stock.*promises\.spec\.ts:\d+:24/);
  });

  it('awaits a listener in the middle of a rewind before the next field is stored', async () => {
    @Page({
      template: `<form jwcid="@Form" listener="ognl:listeners.done"><input jwcid="a@TextField" value="ognl:a"/>
        <input jwcid="go@Submit" listener="ognl:listeners.go"/><input jwcid="b@TextField" value="ognl:b"/></form>${insert('log')}`,
    })
    class Home extends BasePage {
      a = '';
      b = '';
      log: string[] = [];

      async go() {
        await later();
        this.log.push(`go ${this.a}/${this.b}`);
      }

      async done() {
        this.log.push(await later(`done ${this.a}/${this.b}`));
      }
    }
    const { visitor } = await start({ pages: [Home] });
    await visitor.get('/app');
    expect(textOf(await visitor.submit({ a: '1', b: '2', go: '' }))).toBe('[go 1/, done 1/2]');
  });

  it('stores what an async field has set, once it is done and unless it is disabled', async () => {
    @Component()
    class Slow extends AbstractComponent {
      @Parameter({ direction: 'form' }) value!: string;
      @Parameter() disabled!: boolean;

      protected override async renderComponent(_: MarkupWriter, cycle: RequestCycle) {
        if (cycle.rewinding) this.value = await later('set');
      }
    }
    @Page({
      template: `<form jwcid="@Form"><i jwcid="@Slow" value="ognl:a"/>
        <i jwcid="@Slow" value="ognl:b" disabled="ognl:true"/></form>${insert('{a, b}')}`,
    })
    class Home extends BasePage {
      a = 'old';
      b = 'old';
    }
    const { visitor } = await start({ pages: [Home], components: [Slow] });
    expect(textOf(await visitor.get('/app'))).toBe('[old, old]');
    expect(textOf(await visitor.submit())).toBe('[set, old]');
  });
});
