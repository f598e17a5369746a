import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type ArgumentsHost,
  type CallHandler,
  type CanActivate,
  Catch,
  Controller,
  type ExecutionContext,
  Get,
  HttpException,
  Inject,
  Injectable,
  Scope,
  SetMetadata,
  UseFilters,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, Reflector, REQUEST } from '@nestjs/core';
import {
  BasePage,
  Page,
  PageRedirectException,
  Persistent,
  RedirectException,
  RenderPage,
  type RequestCycle,
  TapestryModule,
} from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { map, of } from 'rxjs';
import { later, start, textOf } from '../harness/test-application.js';

const link = (name: string, type = 'DirectLink') =>
  `<a jwcid="${name}@${type}" listener="ognl:listeners.${name}">${name}</a>`;

const table = (source: string) => `<table jwcid="table@contrib:Table" source="ognl:${source}" columns="n:#this"/>`;

@Injectable()
class NeedsKey implements CanActivate {
  canActivate(context: ExecutionContext) {
    return later(context.switchToHttp().getRequest().headers['x-key'] === 'yes');
  }
}

describe.each([
  ['Express', false],
  ['Fastify', true],
])('on %s', (_, fastify) => {
  it("holds a page's guard by every way in", async () => {
    let reached = 0;
    @UseGuards(NeedsKey)
    @Page({
      path: '/vault',
      template: `${link('open')}${link('act', 'ActionLink')}<span jwcid="lent@Block">${link('borrowed')}</span>
        <span jwcid="button@Block"><input jwcid="press@Submit" listener="ognl:listeners.open"/></span>${table('{open()}')}`,
    })
    class Vault extends BasePage {
      open = () => reached++;
      act = this.open;
      borrowed = this.open;
      activateExternalPage = this.open;

      beginResponse() {
        reached++;
      }
    }
    @Page({
      template: `${link('enter')}${link('give')}${link('bounce')}
        <form jwcid="form@Form" method="get"><span jwcid="@RenderBlock" block="ognl:requestCycle.getPage('Vault').components.button"/></form>${table('{1}')}`,
    })
    class Home extends BasePage {
      enter = (cycle: RequestCycle) => void cycle.activate('Vault');
      give = () => Vault;

      bounce() {
        throw new PageRedirectException('Vault');
      }
    }
    @Controller()
    class Door {
      @Get('door')
      @RenderPage(Vault)
      door() {}
    }
    const { newVisitor } = await start({
      fastify,
      pages: [Home, Vault],
      libraries: { contrib: ContribLibrary },
      module: { controllers: [Door] },
    });
    const services = [
      'page/Vault',
      'external/Vault',
      'reset/Vault',
      'direct/0/Vault/open',
      'action/0/Vault/0/act',
      'direct/0/Home/Vault/borrowed',
    ];
    const listeners = [
      'enter',
      'give',
      'bounce',
      'form&sp=S0&Form0=press&press=x',
      'table.tablePages.linkPage&sp=AVault%2Ftable.tableView&sp=1',
    ].map((rest) => `direct/0/Home/${rest}`);
    for (const url of ['/vault', '/door', ...[...services, ...listeners].map((service) => `/app?service=${service}`)]) {
      reached = 0;
      expect([url, (await newVisitor().get(url)).status, reached]).toEqual([url, 403, 0]);
      expect([url, (await newVisitor({ 'x-key': 'yes' }).get(url)).status, reached > 0]).toEqual([url, 200, true]);
    }
  });

  it('lets a request-scoped global guard read the metadata of pages and listeners', async () => {
    @Injectable({ scope: Scope.REQUEST })
    class Roles implements CanActivate {
      constructor(
        private readonly reflector: Reflector,
        @Inject(REQUEST) private readonly request: any,
      ) {}

      canActivate(context: ExecutionContext) {
        const role = this.reflector.getAllAndOverride('role', [context.getHandler(), context.getClass()]);
        if (role === undefined) throw new PageRedirectException('Home');
        return of(role === 'anyone' || role === this.request.headers['x-role']);
      }
    }
    @SetMetadata('role', 'anyone')
    @Page({ template: link('look') + link('erase') })
    class Home extends BasePage {
      look() {}

      @SetMetadata('role', 'admin')
      erase() {}
    }
    @Page({ template: 'unmarked' })
    class Unmarked extends BasePage {}
    const { visitor, newVisitor } = await start({
      fastify,
      pages: [Home, Unmarked],
      module: { providers: [{ provide: APP_GUARD, useClass: Roles }] },
    });
    expect(textOf(await visitor.open('Unmarked'))).toBe('lookerase');
    expect([(await visitor.click('look')).status, (await visitor.click('erase')).status]).toEqual([200, 403]);
    expect((await newVisitor({ 'x-role': 'admin' }).get('/app?service=direct/0/Home/erase')).status).toBe(200);
  });

  it('wraps a request, a page and a listener in their interceptors, once each', async () => {
    const storage = new AsyncLocalStorage<string>();
    const entering = (name: string) => ({
      intercept: (_: ExecutionContext, next: CallHandler) =>
        storage.run(`${storage.getStore() ?? ''}/${name}`, () => next.handle()),
    });
    @UseInterceptors(entering('page'), {
      intercept: (_: unknown, next: CallHandler) => next.handle().pipe(map((markup) => `${markup}!`)),
    })
    @Page({ template: `${link('go')} <span jwcid="@Insert" value="ognl:seen"/>` })
    class Home extends BasePage {
      seen?: string;

      @UseInterceptors(entering('listener'))
      async go() {
        await later();
        this.seen = storage.getStore();
      }
    }
    const { visitor } = await start({
      fastify,
      pages: [Home],
      module: { providers: [{ provide: APP_INTERCEPTOR, useValue: entering('global') }] },
    });
    await visitor.get('/app');
    expect(textOf(await visitor.click('go'))).toBe('go /global/page/listener!');
  });

  it('gives an error to the nearest filter that catches it, after saving the state', async () => {
    const filter = (name: string, type: new (...args: any[]) => Error) => {
      @Catch(type)
      class Filter {
        catch(error: Error, host: ArgumentsHost) {
          host
            .switchToHttp()
            .getResponse()
            .status(error instanceof HttpException ? error.getStatus() : 422)
            .send(name);
        }
      }
      return new Filter();
    };
    @UseFilters(filter('page', RangeError))
    @Page({
      template: `${['near', 'far', 'other'].map((name) => link(name)).join('')}<span jwcid="@Insert" value="ognl:tries"/>`,
    })
    class Home extends BasePage {
      @Persistent() tries = 0;

      @UseFilters(filter('listener', RangeError))
      near() {
        this.far();
      }

      far() {
        this.tries++;
        throw new RangeError();
      }

      other() {
        throw new TypeError();
      }
    }
    const { visitor } = await start({
      fastify,
      pages: [Home],
      prepare: (app) => app.useGlobalFilters(filter('global', HttpException)),
    });
    const call = (name: string) => visitor.get(`/app?service=direct/0/Home/${name}`);
    expect([await call('near'), await call('far'), await visitor.open('Nowhere'), await call('other')]).toMatchObject([
      { status: 422, text: 'listener' },
      { status: 422, text: 'page' },
      { status: 404, text: 'global' },
      { status: 500, text: expect.stringContaining('TypeError') },
    ]);
    expect(textOf(await visitor.get('/app'))).toBe('nearfarother2');
  });
});

it("answers a redirect on a controller's route past a filter for all errors, but not past one for redirects", async () => {
  @Controller()
  class Door {
    @Get('door')
    door() {
      throw new RedirectException('/login');
    }
  }
  const statusWith = async (...caught: (typeof RedirectException)[]) => {
    @Catch(...caught)
    class Filter {
      catch = (_: unknown, host: ArgumentsHost) => host.switchToHttp().getResponse().status(418).end();
    }
    const { visitor } = await start({
      module: { controllers: [Door] },
      prepare: (app) => app.useGlobalFilters(new Filter()),
    });
    return (await visitor.get('/door')).status;
  };
  expect([await statusWith(), await statusWith(RedirectException)]).toEqual([302, 418]);
});

describe('a guard that cannot be built', () => {
  @Injectable()
  class Needy implements CanActivate {
    constructor(@Inject('ABSENT') readonly absent: unknown) {}

    canActivate() {
      return false;
    }
  }

  it('stops the start, on a page or on a listener', async () => {
    @UseGuards(Needy)
    @Page({ template: '' })
    class OnPage extends BasePage {}
    @Page({ template: '' })
    class OnListener extends BasePage {
      @UseGuards(Needy)
      go() {}
    }
    for (const page of [OnPage, OnListener]) {
      await expect(start({ pages: [page] })).rejects.toThrow(/dependencies of the Needy.*ABSENT/s);
      const late = TapestryModule.forRootAsync({ useFactory: () => ({ pages: [page], servletPath: '/late' }) });
      await expect(start({ module: { imports: [late] } })).rejects.toThrow(/dependencies of the Needy.*ABSENT/s);
    }
  });

  it('stops the start if it is no guard', async () => {
    class Idle {}
    @UseGuards(Idle)
    @Page({ template: '' })
    class Home extends BasePage {}
    await expect(start({ pages: [Home] })).rejects.toThrow(/Idle.*canActivate/);
  });
});

describe('a guard that answers at once', () => {
  it('lets a listener activate a page, or be stopped, at once', async () => {
    const seen: string[] = [];
    @UseGuards({ canActivate: () => false })
    @Page({ template: '' })
    class Vault extends BasePage {}
    @Page({ template: 'hall' })
    class Hall extends BasePage {}
    @Page({ template: link('go') })
    class Home extends BasePage {
      go(cycle: RequestCycle) {
        for (const page of [Hall, Vault]) {
          void cycle.activate(page);
          seen.push(cycle.page.pageName);
        }
      }
    }
    const { visitor } = await start({
      pages: [Home, Hall, Vault],
      prepare: (app) => app.useGlobalGuards({ canActivate: () => true }),
    });
    expect([(await visitor.get('/app?service=direct/0/Home/go')).status, seen]).toEqual([403, ['Hall']]);
  });

  it('tells apart pages that have no class, or share one', async () => {
    const seen: string[] = [];
    @Page({ template: '' })
    class Shared extends BasePage {}
    const canActivate = (context: ExecutionContext) =>
      seen.push(`${context.getClass().name}.${context.getHandler().name}`) > 0;
    const { visitor } = await start({
      files: { 'Login.html': '', 'Payroll.html': '' },
      pages: { One: Shared, Two: Shared },
      prepare: (app) => app.useGlobalGuards({ canActivate }),
    });
    for (const page of ['Login', 'Payroll', 'One', 'Two']) await visitor.open(page);
    expect(seen).toEqual(['Login.Login', 'Payroll.Payroll', 'Shared.One', 'Shared.Two']);
  });

  it('holds for a class that only a delegate names, from the first request on', async () => {
    @UseGuards(NeedsKey)
    @Page({ template: 'secret' })
    class Found extends BasePage {}
    class Finder {
      findPageSpecification = () => Found;
    }
    const { visitor, newVisitor } = await start({
      extensions: { 'org.apache.tapestry.specification-resolver-delegate': Finder },
    });
    expect((await visitor.open('Found')).status).toBe(403);
    expect((await newVisitor({ 'x-key': 'yes' }).open('Found')).text).toBe('secret');
  });

  it('is the one that the application provides under its class', async () => {
    class Flagged implements CanActivate {
      constructor(private readonly flag: boolean) {}

      canActivate() {
        return this.flag;
      }
    }
    @UseGuards(Flagged)
    @Page({ template: 'open' })
    class Home extends BasePage {}
    const providers = [{ provide: Flagged, useFactory: () => new Flagged(true) }];
    const { visitor } = await start({ pages: [Home], module: { providers } });
    expect((await visitor.get('/app')).text).toBe('open');
  });
});
