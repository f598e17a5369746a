import { type ArgumentsHost, Controller, Get, Injectable, Scope, UseGuards } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { BasePage, Page, PageRenderer, RedirectException, TapestryModule, visitOf } from 'nest-tapestry';
import { start } from '../harness/test-application.js';

it('a feature names an application that exists', async () => {
  const feature = TapestryModule.forFeature({ application: 'shpo' });
  await expect(start({ name: 'shop', module: { imports: [feature] } })).rejects.toMatchObject({
    code: 'feature-without-application',
    fix: 'Did you mean "shop"?',
    location: { file: expect.stringContaining('mistakes.spec.ts') },
  });
});

it('a guard is a class that can guard', async () => {
  @UseGuards(class Doorman {})
  @Page({ template: '' })
  class Home extends BasePage {}
  await expect(start({ pages: [Home] })).rejects.toThrow(/enhancer-unbuildable: Doorman, which Home uses/);
});

it('a request-scoped provider is not used while the application starts', async () => {
  @Injectable({ scope: Scope.REQUEST })
  class Tenant {
    name = 'one';
  }
  @Injectable()
  class Banner {
    readonly text: string;

    constructor(tenant: Tenant) {
      this.text = tenant.name;
    }
  }
  const extensions = { banner: { class: Banner, immediate: true } };
  await expect(start({ extensions, module: { providers: [Tenant] } })).rejects.toThrow(
    /provider-outside-request: Tenant/,
  );
});

it('a page that is rendered to text exists, and does not redirect', async () => {
  @Page({ template: '' })
  class Leaving extends BasePage {
    pageBeginRender() {
      throw new RedirectException('/login');
    }
  }
  const renderer = (await start({ pages: [Leaving] })).app.get(PageRenderer);
  await expect(renderer.renderToString('Absent')).rejects.toMatchObject({ code: 'page-unrenderable' });
  await expect(renderer.renderToString(Leaving)).rejects.toMatchObject({ code: 'page-redirects-offline' });
});

it('visitOf needs an application with pages', async () => {
  const guard = { canActivate: async (context: ArgumentsHost) => Boolean(await visitOf(context)) };
  @Controller()
  class Orders {
    @Get()
    @UseGuards(guard)
    list() {}
  }
  const app = (await Test.createTestingModule({ controllers: [Orders] }).compile()).createNestApplication();
  const caught: unknown[] = [];
  app.useGlobalFilters({
    catch(error: unknown, host: ArgumentsHost) {
      caught.push(error);
      host.switchToHttp().getResponse<{ end(): void }>().end();
    },
  });
  await app.listen(0, '127.0.0.1');
  await fetch(await app.getUrl()).finally(() => app.close());
  expect(caught).toMatchObject([{ code: 'visit-outside-application' }]);
});
