import {
  Controller,
  Get,
  HttpCode,
  Inject,
  type INestApplication,
  Module,
  Optional,
  Post,
  type RawBodyRequest,
  Req,
  Res,
  SetMetadata,
  UseFilters,
  UseInterceptors,
  type ArgumentsHost,
  NotFoundException,
} from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import {
  BaseComponent,
  BasePage,
  Bean,
  Component,
  Page,
  PageRenderer,
  RenderPage,
  TapestryModule,
} from 'nest-tapestry';
import { SECRET } from '../harness/test-application.js';
import { type Case, CASES, GLOBALS, Notebook, override, PRIVATE_PROVIDERS } from './shared-cases.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;
const LINK = '<span jwcid="@Block"><a jwcid="act@DirectLink" listener="ognl:listeners.act"/></span>';

/** Decorates a class that has the case's providers in `taken`, and a method `act`. */
function dress<T extends { prototype: object }>(
  type: T,
  { onClass = [], onMethod = [], takes = [] }: Case,
  name: string,
) {
  Object.defineProperty(type, 'name', { value: name });
  takes.forEach((token, index) => {
    Inject(token)(type, undefined, index);
    if (token === 'ABSENT') Optional()(type, undefined, index);
  });
  const method = Object.getOwnPropertyDescriptor(type.prototype, 'act')!;
  for (const decorate of onMethod) decorate(type.prototype, 'act', method);
  for (const decorate of onClass) decorate(type as never);
  return type;
}

function controllerFor(one: Case, index: number) {
  @Controller(`controller/${index}`)
  class Subject {
    readonly taken: unknown[];

    constructor(...taken: unknown[]) {
      this.taken = taken;
    }

    @Get()
    act() {
      return one.act?.(...this.taken) ?? 'done';
    }
  }
  Reflect.deleteMetadata('design:paramtypes', Subject);
  return dress(Subject, one, 'Subject');
}

function pageFor(one: Case, name: string) {
  @Page({ name, path: `/${name}`, template: LINK + insert('result') })
  class Subject extends BasePage {
    readonly taken: unknown[];
    result?: string;

    constructor(...taken: unknown[]) {
      super();
      this.taken = taken;
    }

    act() {
      this.result = one.act?.(...this.taken) ?? 'done';
    }
  }
  Reflect.deleteMetadata('design:paramtypes', Subject);
  return dress(Subject, one, 'Subject');
}

@Page({ template: 'login' })
class Login extends BasePage {}

@SetMetadata('role', 'admin')
@Page({ template: 'secret' })
class Admin extends BasePage {}

@Page({ path: '/:slug', template: insert("word + ':' + requestCycle.requestContext.getParameter('title')") })
class Note extends BasePage {
  word = '';
}

@Component({ template: insert('notebook.write(id)') })
class Scribe extends BaseComponent {
  @Inject() notebook!: Notebook;
}

class Clerk {
  @Inject() notebook!: Notebook;
}

@Page({
  template: `${insert("notebook.write('page')")} <i jwcid="a@Scribe"/> <i jwcid="b@Scribe"/> ${insert("clerk.notebook.write('bean')")}`,
})
class Desk extends BasePage {
  @Inject() notebook!: Notebook;
  @Bean() clerk!: Clerk;
}

class ShowsNote {
  constructor(@Inject(PageRenderer) private readonly pages: PageRenderer) {}

  async catch(_: unknown, host: ArgumentsHost) {
    const [request, response] = host.getArgs();
    response.status(404).send(await this.pages.render(request, response, Note, { word: 'lost' }));
  }
}

@Controller()
class Shows {
  constructor(private readonly pages: PageRenderer) {}

  @Get('admin')
  @RenderPage(Admin)
  admin() {}

  @Get('chosen-admin')
  chosenAdmin(@Req() request: object, @Res({ passthrough: true }) response: object) {
    return this.pages.render(request, response, Admin);
  }

  @Get('gone')
  @HttpCode(410)
  @RenderPage(Note)
  gone() {}

  @Get('accepted')
  @RenderPage(Note)
  accepted(@Res({ passthrough: true }) response: { status(code: number): unknown }) {
    response.status(202);
  }

  @Post('posted')
  @RenderPage(Note)
  posted() {}

  @Post('created')
  @HttpCode(201)
  @RenderPage(Note)
  created() {}

  @Get('lost')
  @UseFilters(ShowsNote)
  lost() {
    throw new NotFoundException();
  }

  @Post('upload')
  @RenderPage(Note)
  @UseInterceptors(FileInterceptor('file'))
  upload(@Req() request: { file: { buffer: Buffer } }) {
    return { word: String(request.file.buffer) };
  }

  @Post('webhook')
  webhook(@Req() request: RawBodyRequest<object>) {
    return String(request.rawBody);
  }
}

/** Puts a controller and a page through the same cases, in one application for each platform. */
export function describeLikeAController(version: string): void {
  describe.each(['Express', 'Fastify'])(`on ${version} and %s`, (platform) => {
    let app: INestApplication;
    let origin: string;

    beforeAll(async () => {
      const pages = CASES.map((one, index) => pageFor(one, `page${index}`));
      @Module({
        imports: [TapestryModule.forFeature({ application: 'main', pages: [...pages, Desk], components: [Scribe] })],
        controllers: CASES.map(controllerFor),
        providers: PRIVATE_PROVIDERS,
      })
      class Feature {}
      const lateOptions = {
        servletPath: '/late',
        secret: SECRET,
        pages: CASES.map((one, index) => pageFor(one, `late${index}`)),
      };
      @Module({
        imports: [
          TapestryModule.forRootAsync({ useFactory: () => ({ ...lateOptions, pages: [...lateOptions.pages, Login] }) }),
        ],
        providers: PRIVATE_PROVIDERS,
      })
      class Late {}
      const root = TapestryModule.forRoot({
        name: 'main',
        secret: SECRET,
        pages: [Login, Admin],
        servletPath: '/main/app',
      });
      const notes = TapestryModule.forRoot({ name: 'notes', secret: SECRET, pages: [Note], servletPath: '/notes/app' });
      const builder = Test.createTestingModule({
        imports: [root, Feature, Late, notes],
        controllers: [Shows],
        providers: GLOBALS,
      });
      const compiled = await override(builder).compile();
      const options = { logger: false, rawBody: true, forceCloseConnections: true } as const;
      app =
        platform === 'Fastify'
          ? compiled.createNestApplication(new FastifyAdapter({ forceCloseConnections: true }), options)
          : compiled.createNestApplication(options);
      await app.listen(0, '127.0.0.1');
      origin = await app.getUrl();
    });
    afterAll(() => app.close());

    async function ask(path: string, init: RequestInit = {}) {
      const response = await fetch(origin + path, { redirect: 'manual', ...init });
      const [text, { status, headers }] = [await response.text(), response];
      return { status, text, location: headers.get('location'), trail: headers.get('x-trail') };
    }

    describe.each(CASES.map((one, index) => ({ ...one, index })))(
      '$name',
      ({ index, headers, expected, isOverride }) => {
        const act = (page: string) => ask(`/${page}?service=direct/0/${page}/act`, { headers });

        it('holds for a controller, a page and a page that an async factory lists', async () => {
          // What is kept from one request to the next shows in the second.
          for (let round = 0; round < 2; round++) {
            expect(await ask(`/controller/${index}`, { headers })).toMatchObject(expected);
            expect(await act(`page${index}`)).toMatchObject(expected);
            if (!isOverride) expect(await act(`late${index}`)).toMatchObject(expected);
          }
        });
      },
    );

    it('gives a page, each component and each bean a transient provider of its own, anew in each request', async () => {
      for (let round = 0; round < 2; round++)
        expect((await ask('/main/app?service=page/Desk')).text).toBe('Desk:page Scribe:a Scribe:b Clerk:bean');
    });

    it("runs the global guards for a controller's page", async () => {
      for (const path of ['/admin', '/chosen-admin']) {
        expect(await ask(path)).toMatchObject({ status: 403, text: expect.not.stringContaining('secret') });
        expect(await ask(path, { headers: { 'x-role': 'admin' } })).toMatchObject({ status: 200, text: 'secret' });
      }
    });

    it('keeps the status that a controller or a filter has set', async () => {
      const answers = [
        ask('/gone'),
        ask('/accepted'),
        ask('/posted', { method: 'POST' }),
        ask('/created', { method: 'POST' }),
      ];
      expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([410, 202, 200, 201]);
      expect(await ask('/lost')).toMatchObject({ status: 404, text: 'lost:null' });
    });

    it("leaves a controller its body, though a page's path fits too", async () => {
      const body = new URLSearchParams({ 'order[id]': '7' });
      expect((await ask('/webhook', { method: 'POST', body })).text).toBe('order%5Bid%5D=7');
      expect((await ask('/other', { method: 'POST', body: new URLSearchParams({ title: 'T' }) })).text).toBe(':T');
    });

    if (platform === 'Express') {
      it('renders a page after a FileInterceptor', async () => {
        const body = new FormData();
        body.set('title', 'T');
        body.set('file', new Blob(['content']), 'a.txt');
        expect(await ask('/upload', { method: 'POST', body })).toMatchObject({ status: 200, text: 'content:T' });
      });
    }
  });
}
