import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import {
  Controller,
  type ExecutionContext,
  Get,
  Module,
  NotFoundException,
  StreamableFile,
  UseGuards,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  BasePage,
  Load,
  Page,
  PageRenderer,
  PathParam,
  Persistent,
  RedirectException,
  type RequestCycle,
  TapestryModule,
  visitOf,
} from 'nest-tapestry';
import { later, SECRET, start, textOf } from '../../harness/test-application.js';
import { clientOf, hiddenLinks, insert } from './support.js';

const HTML = { accept: 'text/html,*/*;q=0.8' };

describe('flashes', () => {
  @Page({ template: `<ul jwcid="@Flashes" class="notes"/>${hiddenLinks('save', 'stay', 'leave', 'flood')}` })
  class Home extends BasePage {
    save(cycle: RequestCycle) {
      cycle.flash('Saved <it>.');
      cycle.flash('Late.', 'error');
      return cycle.redirectTo('Bare');
    }

    stay(cycle: RequestCycle) {
      cycle.flash('Here.');
    }

    leave(cycle: RequestCycle) {
      cycle.flash('Bye.');
      this.engine.restart(cycle);
      return cycle.redirectTo('Bare');
    }

    flood(cycle: RequestCycle) {
      for (let count = 1; count <= 40; count++) cycle.flash(`${count} `);
      return cycle.redirectTo('Bare');
    }
  }
  @Page({
    template: `<div jwcid="@Flashes" kind="error"/><template jwcid="@Flashes" kind="info" value="ognl:flash">[${insert('flash.text')}]</template>`,
  })
  class Other extends BasePage {
    flash: unknown;
  }
  const files = { 'Bare.html': 'bare', 'Broken.html': `<div jwcid="@Flashes"/>${insert('nothing')}` };

  it('are shown once, by the next page that has the component and is seen', async () => {
    const ask = clientOf((await start({ pages: [Home, Other], files })).origin);
    await ask('direct/0/Home/save');
    await ask('page/Bare');
    await ask('page/Broken');
    await ask('page/Other', {}, { method: 'HEAD' });
    await ask('page/Other', { 'sec-purpose': 'prefetch' });
    expect((await ask('page/Other')).text).toBe(
      '<div><p class="flash flash-error" role="alert">Late.</p></div>[Saved &lt;it&gt;.]',
    );
    expect((await ask('page/Other')).text).toBe('');

    await ask('direct/0/Home/leave');
    expect(textOf(await ask('home'))).toBe('Bye.');
    await ask('direct/0/Home/flood');
    expect(textOf(await ask('home'))).toBe(Array.from({ length: 20 }, (_, index) => index + 21).join(' '));
  });

  it('need no session where their own request shows them', async () => {
    const { text, headers } = await clientOf((await start({ pages: [Home] })).origin)('direct/0/Home/stay');
    expect([text, headers['set-cookie']]).toEqual([
      '<ul class="notes"><li class="flash flash-info">Here.</li></ul>',
      undefined,
    ]);
  });
});

describe.each([
  ['Express', false],
  ['Fastify', true],
])('on %s', (_, fastify) => {
  it('sends the file that a listener returns, saves the state, and closes a file that is not sent', async () => {
    const streams: Readable[] = [];
    const open = () => new StreamableFile(streams[streams.push(Readable.from(['a,', 'b'])) - 1]!, { type: 'text/csv' });
    @Page({
      template: `${insert('count')}${hiddenLinks('bytes', 'missing', 'regret')}<form jwcid="form@Form" listener="ognl:listeners.stream"></form>`,
    })
    class Home extends BasePage {
      @Persistent() count = 0;
      stream = open;

      async bytes() {
        this.count++;
        return new StreamableFile(await later(Buffer.from('%PDF')), { disposition: 'attachment; filename="a.pdf"' });
      }

      missing() {
        return new StreamableFile(createReadStream('/no/such/file'));
      }

      regret(cycle: RequestCycle) {
        cycle.redirectTo(Home);
        return open();
      }
    }
    @Page({ template: '' })
    class Report extends BasePage {
      @Load() fetch() {
        return open();
      }
    }
    const ask = clientOf((await start({ fastify, pages: [Home, Report] })).origin);
    expect(await ask('direct/0/Home/bytes')).toMatchObject({
      text: '%PDF',
      headers: {
        'content-type': 'application/octet-stream',
        'content-disposition': 'attachment; filename="a.pdf"',
        'content-length': '4',
      },
    });
    expect(textOf(await ask('home'))).toBe('1');
    expect(await ask('direct/0/Home/form&sp=S0&Form0=', {}, { method: 'POST' })).toMatchObject({
      text: 'a,b',
      headers: { 'content-type': 'text/csv' },
    });
    expect(await ask('direct/0/Home/missing')).toMatchObject({ status: 500, text: expect.stringContaining('ENOENT') });
    expect((await ask('direct/0/Home/regret')).status).toBe(303);
    expect([(await ask('page/Report')).text, (await ask('page/Report', {}, { method: 'HEAD' })).status]).toEqual([
      'a,b',
      200,
    ]);
    await later();
    expect(streams.map((stream) => stream.destroyed)).toEqual([true, true, true, true]);
  });

  it("gives a guard the visit, on a page and on a controller's route, and makes none", async () => {
    class Visit {
      user = 'ada';
    }
    const Members = UseGuards({
      canActivate: async (context: ExecutionContext) => (await visitOf<Visit>(context))?.user === 'ada',
    });
    @Page({ template: insert('visit.user') })
    class Login extends BasePage {}
    @Members
    @Page({ template: '' })
    class Home extends BasePage {}
    @Members
    @Controller('api')
    class Api {
      @Get() get() {}
    }
    const ask = clientOf(
      (await start({ fastify, pages: [Home, Login], visit: Visit, module: { controllers: [Api] } })).origin,
    );
    for (const url of ['home', '/api']) {
      const { status, headers } = await ask(url);
      expect([status, headers['set-cookie']]).toEqual([403, undefined]);
    }
    await ask('page/Login');
    expect([(await ask('home')).status, (await ask('/api')).status]).toEqual([200, 200]);
  });

  it('shows the notFound page to a browser, and leaves other clients and controllers as they were', async () => {
    @Page({ template: 'lost' })
    class Lost extends BasePage {}
    @Page({ path: '/books/:book', template: '' })
    class Book extends BasePage {
      @PathParam() book = 0;

      @Load() fetch() {
        throw new NotFoundException();
      }
    }
    @Controller('api')
    class Api {
      @Get() get() {
        throw new NotFoundException();
      }
    }
    const { origin } = await start({
      fastify,
      pages: [Lost, Book],
      notFound: Lost,
      development: false,
      module: { controllers: [Api] },
      prepare: (app) => app.useGlobalGuards({ canActivate: (context) => context.getClass() !== Lost }),
    });
    const ask = clientOf(origin);
    for (const url of ['/nothing', '/books/1', '/books/x', 'page/Nowhere']) {
      expect(await ask(url, HTML)).toMatchObject({ status: 404, text: 'lost' });
      expect(await ask(url)).toMatchObject({ status: 404, text: expect.not.stringContaining('lost') });
    }
    expect((await ask('/api', HTML)).headers['content-type']).toContain('json');
  });
});

it('does not start with a notFound page that it lacks', async () => {
  await expect(start({ notFound: 'Lost' })).rejects.toThrow('No application has the page Lost');
});

it('says so if visitOf is asked about a request of another application', () => {
  const context = { getType: () => 'http', getArgs: () => [{}, {}] } as unknown as ExecutionContext;
  expect(() => visitOf(context)).toThrow('has no pages');
});

describe('a page without a request', () => {
  @Page({ path: '/books/:book', template: '' })
  class Book extends BasePage {}
  @UseGuards({ canActivate: () => false })
  @Page({
    routable: false,
    template: `${insert("name + ' ' + locale + ' ' + link")} <a jwcid="@PageLink" page="Book" parameters="ognl:7"/><img src='/logo.png'><a href="//other/x"></a>`,
  })
  class Mail extends BasePage {
    @Persistent() name = '';
    link = '';

    @Load() async fetch(cycle: RequestCycle) {
      if (this.name === 'fail') throw new RangeError('no such name');
      if (this.name === 'redirect') throw new RedirectException('/login');
      this.link = await later(cycle.urlOf(Book, { book: 1 }));
    }
  }

  it.each([undefined, 'express-session' as const])(
    'is rendered with no HTTP server, where the store is %s',
    async (store) => {
      @Module({ imports: [TapestryModule.forRoot({ secret: SECRET, pages: [Mail, Book], session: { store } })] })
      class Root {}
      const app = await NestFactory.createApplicationContext(Root, { logger: false });
      const pages = app.get(PageRenderer);
      expect(
        await pages.renderToString(
          Mail,
          { name: 'src="/x"' },
          { baseUrl: 'https://shop.example/de/', locale: 'de-AT' },
        ),
      ).toBe(
        'src=&quot;/x&quot; de_AT https://shop.example/de/books/1 <a href="https://shop.example/de/books/7"></a>' +
          `<img src='https://shop.example/de/logo.png'><a href="//other/x"></a>`,
      );
      expect(await pages.renderToString('Mail')).toContain('<a href="/books/7">');
      await expect(pages.renderToString(Mail, { name: 'fail' })).rejects.toThrow(RangeError);
      await expect(pages.renderToString(Mail, { name: 'redirect' })).rejects.toThrow('Mail redirects');
      await expect(pages.renderToString('Nowhere')).rejects.toThrow('No application has the page Nowhere');
      await app.close();
    },
  );

  it('has no URL if it is not routable', async () => {
    @Page({ routable: false, template: 'secret' })
    class Letter extends BasePage {
      activateExternalPage() {}
    }
    @Page({ template: '<a jwcid="@DirectLink" listener="ognl:listeners.activateExternalPage"/>' })
    class Reply extends Letter {}
    @Page({ template: hiddenLinks('letter', 'reply') })
    class Home extends BasePage {
      letter = () => Letter;
      reply = () => Reply;
    }
    const ask = clientOf((await start({ pages: [Home, Letter, Reply] })).origin);
    for (const url of ['page/Letter', 'external/Letter', 'reset/Letter', 'page/Reply', 'direct/0/Reply/$DirectLink'])
      expect(await ask(url)).toMatchObject({ status: 404, text: expect.stringContaining('has no URL') });
    expect((await ask('direct/0/Home/letter')).text).toBe('secret');
    expect((await ask('direct/0/Home/reply')).text).toContain('cannot lead back to Reply');
    expect(() => Page({ path: '/reply' })(class extends Letter {})).toThrow('not routable cannot have the path');
  });
});
