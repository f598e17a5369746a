import { Controller, Get, Inject, Injectable, Module, NotFoundException, Req, Res, Scope } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import {
  AbstractService,
  BaseComponent,
  BasePage,
  Bean,
  Component,
  type Engine,
  Library,
  MemorySessionStore,
  Page,
  PageRenderer,
  Persistent,
  RenderPage,
  type RequestCycle,
  type ResponseOutput,
  TapestryModule,
} from 'nest-tapestry';
import { later, SECRET, start, textOf } from '../harness/test-application.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;

@Injectable({ scope: Scope.REQUEST })
class Caller {
  constructor(@Inject(REQUEST) private readonly request: { headers: Record<string, string> }) {}

  get name() {
    return this.request.headers['x-name'];
  }
}

@Page({ template: `${insert('count')} <a jwcid="@DirectLink" listener="ognl:listeners.add">add</a>` })
class Counter extends BasePage {
  @Persistent() count = 0;

  add() {
    this.count++;
  }
}

describe.each([
  ['Express', false],
  ['Fastify', true],
])('on %s', (_, fastify) => {
  it("gives each feature's classes the providers of its own module", async () => {
    const feature = (name: string) => {
      @Page({ name, template: insert('word') })
      class Worded extends BasePage {
        constructor(@Inject('WORD') readonly word: string) {
          super();
        }
      }
      @Module({
        imports: [TapestryModule.forFeature({ pages: [Worded] })],
        providers: [{ provide: 'WORD', useValue: name.toLowerCase() }],
      })
      class Feature {}
      return Feature;
    };
    const { visitor } = await start({ fastify, module: { imports: [feature('One'), feature('Two')] } });
    expect([(await visitor.open('One')).text, (await visitor.open('Two')).text]).toEqual(['one', 'two']);
  });

  it('gives request-scoped providers to pages, components, beans, services, the visit and the global object', async () => {
    @Injectable()
    class Holder {
      constructor(readonly caller: Caller) {}
    }
    class Visit extends Holder {
      calls = 0;
    }
    class Global extends Holder {}
    @Injectable()
    class Who extends AbstractService {
      readonly name = 'who';
      @Inject() caller!: Caller;

      async service(_: Engine, __: RequestCycle, output: ResponseOutput) {
        await later();
        output.write(this.caller.name!);
      }
    }
    @Component({ template: insert('caller.name') })
    class Part extends BaseComponent {
      @Inject() caller!: Caller;
    }
    const owners = [
      'caller',
      'held.caller',
      'pooled.caller',
      'visit.caller',
      'global.caller',
      'global.named',
      "global.appContext.getBean('named')",
    ];
    @Page({
      template: `<i jwcid="@Part"/>${owners.map((owner) => insert(`${owner}.name`)).join('')}${insert('visit.calls = visit.calls + 1')}`,
    })
    class Home extends BasePage {
      @Bean() held!: Holder;
      @Bean({ lifecycle: 'page' }) pooled!: Holder;

      constructor(readonly caller: Caller) {
        super();
      }

      pageBeginRender() {
        return later();
      }
    }
    const { visitor, newVisitor } = await start({
      fastify,
      pages: [Home],
      components: [Part],
      services: { who: Who },
      visit: Visit,
      global: Global,
      expose: { named: Caller },
      module: { providers: [Caller] },
    });
    const as = async (name: string, get = '/app', who = visitor) =>
      (await who.perform({ get, headers: { 'x-name': name } })).text;
    expect(await Promise.all([as('a'), as('b', '/app', newVisitor())])).toEqual(['aaaaaaaa1', 'bbbbbbbb1']);
    expect([await as('c'), await as('d', '/app?service=who'), await as('e', '/app?service=who')]).toEqual([
      'cccccccc2',
      'd',
      'e',
    ]);
  });

  it('runs several applications, each with its own state', async () => {
    const second = TapestryModule.forRootAsync({
      useFactory: () => later({ name: 'admin', servletPath: '/admin', secret: SECRET }),
    });
    const feature = TapestryModule.forFeature({ application: 'admin', pages: { Home: Counter } });
    const { visitor } = await start({ fastify, pages: { Home: Counter }, module: { imports: [second, feature] } });
    for (const url of ['/app', '/admin', '/admin']) {
      await visitor.get(url);
      await visitor.click('add');
    }
    expect([textOf(await visitor.get('/app')), textOf(await visitor.get('/admin'))]).toEqual(['1 add', '2 add']);
  });

  it('lives beside controllers under the global prefix, and lets them answer with a page', async () => {
    @Page({ template: `${insert('word')}<a jwcid="@PageLink" page="Counter"/>` })
    class Greeting extends BasePage {
      word = '';

      pageValidate() {
        if (!this.word) throw new NotFoundException();
      }
    }
    @Controller()
    class Api {
      constructor(private readonly pages: PageRenderer) {}

      @Get('json')
      json() {
        return { ok: true };
      }

      @Get('fixed')
      @RenderPage(Greeting)
      fixed() {
        return { word: 'hello' };
      }

      @Get('chosen')
      chosen(@Req() request: object, @Res({ passthrough: true }) response: object) {
        return this.pages.render(request, response, 'Greeting');
      }
    }
    const { visitor } = await start({
      fastify,
      pages: [Greeting, Counter],
      module: { controllers: [Api] },
      prepare: (app) => app.setGlobalPrefix('v1'),
    });
    expect((await visitor.get('/v1/json')).text).toBe('{"ok":true}');
    expect(await visitor.get('/v1/fixed')).toMatchObject({
      type: 'text/html;charset=utf-8',
      text: 'hello<a href="/v1/app?service=page/Counter"></a>',
    });
    expect(await visitor.get('/v1/chosen')).toMatchObject({ status: 404, type: 'text/html;charset=utf-8' });
    expect([
      (await visitor.get('/v1/app?service=page/Counter')).status,
      (await visitor.open('Counter')).status,
    ]).toEqual([200, 404]);
    expect(await visitor.get('/v1/nothing')).toMatchObject({ status: 404, type: expect.stringContaining('json') });
  });
});

describe('the module', () => {
  it("takes its options from a class, and a library's components under a prefix", async () => {
    @Component({ template: 'kit' })
    class Sign extends BaseComponent {}
    @Library({ components: [Sign], pages: [Counter] })
    class Kit {}
    @Page({ template: '<i jwcid="@kit:Sign"/>' })
    class Home extends BasePage {}
    class Options {
      createTapestryOptions = () => ({ servletPath: '/other', pages: [Home], libraries: { kit: Kit }, secret: SECRET });
    }
    const { visitor } = await start({ module: { imports: [TapestryModule.forRootAsync({ useClass: Options })] } });
    expect([(await visitor.get('/other')).text, textOf(await visitor.get('/other?service=page/kit:Counter'))]).toEqual([
      'kit',
      '0 add',
    ]);
  });

  it("keeps the sessions of two applications that have their own stores and one cookie's path", async () => {
    const options = (servletPath: string) => ({
      servletPath,
      pages: { Home: Counter },
      session: { store: new MemorySessionStore() },
    });
    const second = TapestryModule.forRoot({ ...options('/admin'), secret: SECRET });
    const { visitor } = await start({ ...options('/app'), module: { imports: [second] } });
    for (const url of ['/app', '/admin', '/admin', '/app']) {
      await visitor.get(url);
      await visitor.click('add');
    }
    expect([textOf(await visitor.get('/app')), textOf(await visitor.get('/admin'))]).toEqual(['2 add', '2 add']);
  });

  it('starts without HTTP, and closes its store at shutdown', async () => {
    let closed = 0;
    const store = { shared: false, close: () => void closed++ } as never;
    @Module({ imports: [TapestryModule.forRoot({ secret: SECRET, session: { store } })] })
    class Root {}
    await (await NestFactory.createApplicationContext(Root, { logger: false })).close();
    expect(closed).toBe(1);
  });

  it("leaves the host's view engine alone", async () => {
    @Controller()
    class Views {
      @Get('view')
      view(@Res() response: any) {
        response.render('view', { word: 'pug' });
      }
    }
    const { visitor, app, root } = await start({
      files: { 'view.pug': 'b= word', 'Home.html': 'page' },
      module: { controllers: [Views] },
    });
    (app as any).setBaseViewsDir(root).setViewEngine('pug');
    expect([(await visitor.get('/view')).text, (await visitor.get('/app')).text]).toEqual(['<b>pug</b>', 'page']);
  });

  it('does not start while a page lacks a provider', async () => {
    @Page({ template: '' })
    class Home extends BasePage {
      @Inject('STOCK') stock: unknown;
    }
    await expect(start({ pages: [Home] })).rejects.toThrow('Home asks for STOCK as the field "stock"');
  });
});
