import { Controller, Get, Injectable, Module, Redirect } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import {
  BasePage,
  Page,
  PathParam,
  Persistent,
  QueryParam,
  RadioPropertySelectionRenderer,
  type RequestCycle,
  StringPropertySelectionModel,
  StringValidator,
  TapestryModule,
  type UploadFile,
  ValidationDelegate,
} from 'nest-tapestry';
import { PageTester } from 'nest-tapestry/testing';
import { start, track } from './start.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;

@Page({
  template: `<h1>${insert('count')}</h1>
    <form jwcid="@Form" stateful="ognl:false"><input jwcid="@Submit" label="Add" listener="ognl:listeners.add"/>
    <input jwcid="@Submit" label="Add and leave" listener="ognl:listeners.addAndLeave"/>
    Note <input jwcid="@TextField" value="ognl:note"/></form>
    <a jwcid="@DirectLink" listener="ognl:listeners.add">More</a>`,
})
class Counter extends BasePage {
  @Persistent() count = 0;
  note = '';

  add() {
    this.count++;
  }

  addAndLeave(cycle: RequestCycle) {
    this.count++;
    return cycle.redirectTo(Counter);
  }
}

@Page({ path: '/books/:id', template: `${insert('id')} ${insert('tab')}` })
class Book extends BasePage {
  @PathParam() id: number = 0;
  @QueryParam() tab: string = '';
}

@Page({ template: '<p>\n<span jwcid="@Insert" value="ognl:tilte"/></p>' })
class Broken extends BasePage {
  title = '';
}

@Page({
  template: `<body jwcid="@Body"><output>${insert('result')}</output>
    <form jwcid="@Form" delegate="ognl:delegate" listener="ognl:listeners.order">
    <span jwcid="@FieldLabel" field="ognl:components.who"/>:
    <input jwcid="who@ValidField" displayName="Name" validator="ognl:required" value="ognl:who"/><br>
    Size <select jwcid="@PropertySelection" model="ognl:sizes" value="ognl:size"/><br>
    <span jwcid="@PropertySelection" model="ognl:crusts" value="ognl:crust" renderer="ognl:radios"/>
    <label>Extras <select jwcid="@Select" multiple="ognl:true">
      <option jwcid="@Option" selected="ognl:olives" label="Olives"/><option jwcid="@Option" selected="ognl:ham" label="Ham"/>
    </select></label>
    <input jwcid="@Checkbox" selected="ognl:rush"/> Rush<br>
    Map <input jwcid="@Upload" file="ognl:map"/><br>
    <a jwcid="@LinkSubmit" selected="ognl:by" tag="link">Order</a></form></body>`,
})
class Order extends BasePage {
  delegate = new ValidationDelegate();
  required = Object.assign(new StringValidator(), { required: true });
  sizes = new StringPropertySelectionModel(['Small', 'Large']);
  crusts = new StringPropertySelectionModel(['Thin', 'Thick']);
  radios = new RadioPropertySelectionRenderer();
  who = '';
  size = 'Small';
  crust = 'Thin';
  olives = true;
  ham = false;
  rush = true;
  map: UploadFile | null = null;
  by = 'script';
  result = '';

  async order() {
    const { who, size, crust, olives, ham, rush, map, by } = this;
    const file = map?.fileName ? `${map.fileName}:${map.contentType}:${await map.bytes()}` : 'none';
    if (!this.delegate.hasErrors) this.result = [who, size, crust, olives, ham, rush, file, by].join(' ');
  }
}

const pages = [Counter, Book, Broken, Order];

describe('opening', () => {
  it('goes by class, name or URL, under the global prefix', async () => {
    const tester = await start({ pages }, { setup: (app) => app.setGlobalPrefix('shop') });
    for (const [page, values] of [
      [Book, { id: 7, tab: 'a b' }],
      ['Book', { id: 7, tab: 'a b' }],
      ['/shop/books/7', { tab: 'a b' }],
    ] as const) {
      await tester.open(page, values);
      expect([tester.url, tester.text()]).toEqual(['/shop/books/7?tab=a+b', '7 a b']);
    }
    await tester.open(Counter);
    expect(tester.url).toBe('/shop/app?service=page/Counter');
  });

  it('says what is amiss with the test itself', async () => {
    const tester = await start({ pages });
    expect(() => tester.text()).toThrow('No page is open');
    await expect(tester.open('Countr')).rejects.toThrow('Did you mean "Counter"?');
    const opening = tester.open(Counter);
    expect(() => tester.text()).toThrow('Await every');
    await opening;
    expect(() => tester.back()).toThrow('no page to go back to');
    await expect(PageTester.create({})).rejects.toThrow('TapestryModule.forRoot()');
  });

  it('stops at a redirect that leaves the application, and at one that never ends', async () => {
    @Controller()
    class Redirects {
      @Get('away') @Redirect('myapp://done') away() {}
      @Get('loop') @Redirect('/loop') loop() {}
    }
    const tester = await start({}, {}, [Redirects]);
    await tester.open('/away');
    expect([tester.status, tester.headers.get('location')]).toEqual([302, 'myapp://done']);
    await expect(tester.open('/loop')).rejects.toThrow('The redirects do not end: /loop');
  });
});

describe.each(['UTF-8', 'ISO-8859-1'])('a form in %s', (encoding) => {
  const settings = { 'org.apache.tapestry.output-encoding': encoding };

  it('takes every kind of field, also after an error', async () => {
    const tester = await start({ pages, settings });
    await tester.open(Order);
    await tester.click('Order');
    expect(tester.text()).toContain('**');

    tester.fill('Name', 'Zoë');
    tester.select('Size', 'Large');
    tester.check('Thick');
    tester.select('Extras', ['Ham']);
    tester.uncheck('Rush');
    tester.upload('Map', { name: 'way.txt', content: 'left' });
    await tester.click('Order');

    expect(tester.text('output')).toBe('Zoë Large Thick false true false way.txt:text/plain:left link');
    const values = ['Name', 'Size', 'Thin', 'Thick', 'Extras'].map((label) => tester.value(label));
    expect(values).toEqual(['Zoë', 'Large', false, true, ['Ham']]);
    await tester.submit();
    expect(tester.text('output')).toMatch(/none script$/);
  });
});

describe('visitors', () => {
  it('have a session each', async () => {
    const ada = await start({ pages });
    const bob = ada.visitor();
    await Promise.all([ada.open(Counter), bob.open(Counter)]);
    await ada.click('Add');
    await ada.click('More');
    await bob.click('Add');
    expect([ada.text('h1'), bob.text('h1')]).toEqual(['2', '1']);
    expect(ada.cookie('JSESSIONID')).not.toBe(bob.cookie('JSESSIONID'));
  });

  it('post again on reload, unless they were redirected', async () => {
    const tester = await start({ pages });
    await tester.open(Counter);
    await tester.click('Add');
    await tester.reload();
    expect(tester.text('h1')).toBe('2');
    await tester.click('Add and leave');
    await tester.reload();
    expect(tester.text('h1')).toBe('3');
  });

  it('go back to the page as they left it', async () => {
    const tester = await start({ pages });
    await tester.open(Counter);
    tester.fill('Note', 'mine');
    await tester.click('Add');
    tester.back();
    expect([tester.text('h1'), tester.value('Note')]).toEqual(['0', 'mine']);
  });

  it('lose their session with their cookies', async () => {
    const tester = await start({ pages });
    await tester.open(Counter);
    await tester.click('Add');
    tester.clearCookies();
    await tester.click('More');
    expect(tester.text('h1')).toBe('Your session has ended');
    expect(tester.error).toBeDefined();
  });
});

describe("the server's error", () => {
  const application = { logger: false } as const;

  it('fails the test with its place and fix, outside development too', async () => {
    const tester = await start({ pages }, { application });
    await expect(tester.open(Broken)).rejects.toThrow(/gave 500:\n.*:\d+:\d+: error [^]*Did you mean "title"/);
  });

  it('belongs to the visitor who met it', async () => {
    const tester = await start({ pages }, { application });
    const tolerant = tester.visitor({ allowErrors: true });
    await Promise.all([tolerant.open(Broken), tester.open(Counter)]);
    expect([tolerant.status, tolerant.error?.message, tester.error]).toEqual([
      500,
      expect.stringContaining('tilte'),
      undefined,
    ]);
  });

  it('explains a later failure after a 404', async () => {
    const tester = await start({ pages });
    await tester.open('/app?service=page/Nowhere');
    await expect(tester.click('Add')).rejects.toThrow(/gave 404:\n.*Nowhere/);
  });
});

it('overrides providers', async () => {
  @Injectable()
  class Clock {
    now = 'real';
  }
  @Page({ template: insert('clock.now') })
  class Time extends BasePage {
    constructor(readonly clock: Clock) {
      super();
    }
  }
  @Module({ imports: [TapestryModule.forRoot({ pages: [Time] })], providers: [Clock] })
  class AppModule {}

  const builder = Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(Clock)
    .useValue({ now: 'noon' });
  const tester = await track(PageTester.create(builder));
  await tester.open(Time);
  expect([tester.text(), tester.get(Clock).now]).toEqual(['noon', 'noon']);
});
