import type { IncomingMessage, ServerResponse } from 'node:http';
import { Body, Controller, Get, Post, Req } from '@nestjs/common';
import { BasePage, Page, PathParam, RedirectException } from 'nest-tapestry';
import { start } from '../harness/test-application.js';
import { FORM, PLATFORMS, send } from './support.js';

@Page({ path: '/admin', template: 'admin<a jwcid="link@DirectLink" listener="ognl:listeners.leave"/>' })
class Admin extends BasePage {
  leave() {
    throw new RedirectException('missing.html');
  }
}

@Page({ path: '/café/:id', template: '<i jwcid="@Insert" value="ognl:id"/>' })
class Item extends BasePage {
  @PathParam() id!: string;
}

@Page({ path: '/wiki/*rest', template: 'wiki' })
class Wiki extends BasePage {}

@Page({ path: '/:slug', template: 'article' })
class Article extends BasePage {}

@Controller()
class Own {
  @Get('wiki/raw/*')
  raw(@Req() request: IncomingMessage) {
    return request.url;
  }

  @Post('webhook')
  hook(@Body() body: object) {
    return body;
  }
}

describe.each(PLATFORMS)('on %s', (_, fastify) => {
  async function startWatching(pages: (typeof BasePage<unknown>)[]) {
    const seen: string[] = [];
    const { origin } = await start({
      pages,
      fastify,
      development: false,
      files: { 'pay/a+é.txt': 'file' },
      module: { controllers: [Own] },
      prepare: (app) =>
        app.use((request: IncomingMessage, _: ServerResponse, next: () => void) => {
          seen.push(request.url!);
          next();
        }),
    });
    return { origin, seen };
  }

  it('middleware sees one address for each thing', async () => {
    const { origin, seen } = await startWatching([Admin, Item, Wiki]);
    const query = '?service=page/Admin';
    const spellings = {
      '/admin': ['/admin', '/admin/', '//admin', '/%61dmin', '/admin;jsessionid=1', '/admin;JSESSION%49D=1'],
      [`/app${query}`]: ['/app;jsessionid=1', '///app', '/a%70p'].map((path) => path + query),
      '/caf%C3%A9/a%40b': ['/caf%c3%a9//%61%40b/'],
      '/pay/a+%C3%A9.txt': ['/pay//a+%C3%A9.txt', '/p%61y/a%2b%c3%a9%2Etxt', '/pay/a+%C3%A9.txt;jsessionid=1'],
    };
    for (const [address, urls] of Object.entries(spellings)) {
      for (const url of urls)
        expect([url, (await send(origin, url)).status, seen.splice(0)]).toEqual([url, 200, [address]]);
    }
    for (const url of ['/pay%2Fa+%C3%A9.txt', '/x/../admin', '/wiki/%2e%2e/x', '/./admin', '/Admin'])
      expect([url, (await send(origin, url)).status]).toEqual([url, 404]);
    expect(await send(origin, '//wiki//a?b')).toMatchObject({ status: 308, headers: { location: '/wiki/a?b' } });
    expect((await send(origin, '/wiki/raw/http://%61')).text).toBe('/wiki/raw/http://%61');
  });

  it("a page's path serves no other page, and no other page's listener", async () => {
    const { origin } = await startWatching([Admin, Item]);
    const others = ['page/Admin', 'external/Admin', 'home', 'direct/0/Admin/link', 'direct/0/Item/Admin/link'];
    for (const service of [
      ...others,
      'direct//0/Admin/link',
      'action/0/Item/0/Admin/link',
      'direct/Item//Admin/link',
    ]) {
      const { status, headers } = await send(origin, `/caf%C3%A9/7?service=${service}`);
      expect([status, headers.location]).toEqual([307, `/app?id=7&service=${service}`]);
    }
    const posted = await send(origin, '/caf%C3%A9/7', { headers: FORM, body: 'service=page/Admin' });
    expect([posted.status, posted.headers.location]).toEqual([307, '/app?id=7']);
    expect((await send(origin, '/caf%C3%A9/7?service=page/Item')).text).toBe('7');
  });

  it('a forward to a file that is not there gets 404', async () => {
    const { origin } = await startWatching([Admin]);
    expect((await send(origin, '/admin?service=direct/0/Admin/link')).status).toBe(404);
  });

  it("a page whose path also fits leaves a controller's form to Nest", async () => {
    const { origin } = await startWatching([Article]);
    const { text } = await send(origin, '/webhook', { headers: FORM, body: 'order[id]=7' });
    expect(JSON.parse(text)).toEqual(fastify ? { 'order[id]': '7' } : { order: { id: '7' } });
    expect((await send(origin, '/other', { headers: FORM, body: 'a=1&'.repeat(2000) })).text).toBe('article');
  });
});
