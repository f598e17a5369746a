import {
  AbstractService,
  BaseEngine,
  BasePage,
  type Callback,
  ComponentAddress,
  DirectCallback,
  type Engine,
  ExternalCallback,
  Listener,
  Page,
  PageCallback,
  PageRedirectException,
  Persistent,
  RedirectException,
  RequestCycle,
  type ResponseOutput,
} from 'nest-tapestry';
import { later, start, textOf, xml } from '../harness/test-application.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;
const link = (name: string, more = '') =>
  `<a jwcid="${name}@DirectLink" listener="ognl:listeners.${name}" ${more}>${name}</a>`;

@Page({ template: `target ${insert('word')}` })
class Target extends BasePage {
  word = '';

  async activateExternalPage(parameters: unknown[] | null) {
    this.word = JSON.stringify(await later(parameters));
  }
}

async function follow(listener: (cycle: RequestCycle) => unknown, more: object = {}) {
  @Page({ template: link('go') })
  class Home extends BasePage {
    go(cycle: RequestCycle) {
      return listener(cycle);
    }
  }
  @Page({ template: 'secret' })
  class Closed extends BasePage {
    async pageValidate() {
      await later();
      throw new PageRedirectException(Target);
    }
  }
  const { visitor } = await start({ pages: [Home, Target, Closed], ...more });
  await visitor.get('/app');
  return visitor.click('go');
}

const raise = (error: Error) => () => {
  throw error;
};

describe('choosing the answer', () => {
  it('shows the page that a listener returns, by class or prepared', async () => {
    expect(textOf(await follow(() => Target))).toBe('target');
    expect(textOf(await follow(async (cycle) => Object.assign(cycle.getPage(Target), { word: 'set' })))).toBe(
      'target set',
    );
  });

  it('waits for an activation that the listener has not awaited', async () => {
    expect(textOf(await follow((cycle) => void cycle.activate('Closed')))).toBe('target');
  });

  it('redirects the browser for an absolute location, and keeps the header whole', async () => {
    expect(await follow(raise(new RedirectException('https://example.org/a b\r\nX: é')))).toMatchObject({
      status: 302,
      location: 'https://example.org/a%20b%0D%0AX:%20%C3%A9',
    });
    expect(await follow((cycle) => cycle.redirectTo(Target))).toMatchObject({
      status: 303,
      location: '/app?service=page/Target',
    });
  });

  it('follows a redirect that was not returned', async () => {
    expect((await follow((cycle) => void cycle.redirectTo(Target))).status).toBe(303);
  });

  it('calls no listener once pageValidate has asked for a redirect', async () => {
    let called = false;
    @Page({ template: link('go') })
    class Home extends BasePage {
      pageValidate() {
        this.requestCycle.redirectTo(Target);
      }

      go() {
        called = true;
      }
    }
    const { visitor } = await start({ pages: [Home, Target] });
    expect([(await visitor.get('/app?service=direct/0/Home/go')).status, called]).toEqual([303, false]);
  });

  it('forwards to a relative location', async () => {
    expect(textOf(await follow(raise(new RedirectException('app?service=page/Target'))))).toBe('target');
    expect((await follow(raise(new RedirectException('help.txt')), { files: { 'help.txt': 'help' } })).text).toBe(
      'help',
    );
    expect((await follow(raise(new RedirectException('elsewhere')))).location).toBe('/elsewhere');
    expect(textOf(await follow(raise(new RedirectException('app?service=direct/0/Home/go'))))).toContain(
      'forward-loop',
    );
  });

  it('reports pages that redirect to each other', async () => {
    const bouncing = (name: string, to: string) => {
      @Page({ name, template: '' })
      class Bouncing extends BasePage {
        pageValidate() {
          throw new PageRedirectException(to);
        }
      }
      return Bouncing;
    };
    const { visitor } = await start({ pages: [bouncing('Home', 'A'), bouncing('A', 'B'), bouncing('B', 'A')] });
    expect(textOf(await visitor.get('/app'))).toContain('without end: A > B > A.');
  });

  it('opens an external page with its parameters, or with null', async () => {
    const { visitor } = await start({ pages: [Target] });
    expect(textOf(await visitor.get('/app?service=external/Target&sp=7&sp=Sx'))).toBe('target [7,"x"]');
    expect(textOf(await visitor.get('/app?service=external/Target'))).toBe('target null');
  });

  it('gives a @Listener() method the values of its link, and the cycle in its place', async () => {
    @Page({ template: `${link('pick', 'parameters="ognl:{7, \'x\', here}"')} ${insert('seen')}` })
    class Home extends BasePage {
      seen = '';

      get here() {
        return new ComponentAddress(this.getComponent('pick'));
      }

      @Listener()
      pick(id: number, cycle: RequestCycle, word?: string, address?: ComponentAddress) {
        this.seen = `${id + 1} ${cycle.page.pageName} ${word} ${address?.findComponent(cycle).id}`;
      }
    }
    const { visitor } = await start({ pages: [Home] });
    expect((await visitor.get('/app')).text).toContain('sp=AHome%2Fpick');
    expect(textOf(await visitor.click('pick'))).toBe('pick 8 Home x pick');
    expect(textOf(await visitor.get('/app?service=direct/0/Home/pick'))).toBe('pick NaN Home undefined undefined');
  });

  it.each([
    ['page', () => new PageCallback('Target'), 'target'],
    ['external page', () => new ExternalCallback('Target', [1]), 'target [1]'],
    ['link', (page: BasePage) => new DirectCallback(page.getComponent('echo') as never, ['again']), 'target again'],
  ])('goes back to a %s by a stored callback', async (_, make, expected) => {
    @Page({ template: `${link('keep')}${link('back')}${link('echo')}` })
    class Home extends BasePage {
      @Persistent() callback?: Callback;

      keep() {
        this.callback = make(this);
      }

      back(cycle: RequestCycle) {
        void this.callback!.performCallback(cycle);
      }

      async echo(cycle: RequestCycle) {
        return Object.assign(cycle.getPage(Target), { word: await later(cycle.serviceParameters[0]) });
      }
    }
    const { visitor } = await start({ pages: [Home, Target] });
    await visitor.get('/app');
    await visitor.click('keep');
    expect(textOf(await visitor.click('back'))).toBe(expected);
  });

  it('shows a flash value once, after a redirect', async () => {
    @Page({ template: `${link('save')}${link('stay')} ${insert('notice')}` })
    class Home extends BasePage {
      @Persistent({ strategy: 'flash' }) notice = 'none';

      save(cycle: RequestCycle) {
        this.stay();
        return cycle.redirectTo(this);
      }

      stay() {
        this.notice = 'saved';
      }
    }
    const { visitor } = await start({ pages: [Home] });
    await visitor.get('/app');
    expect([textOf(await visitor.click('stay')), visitor.hasSession]).toEqual(['savestay saved', false]);
    const { location } = await visitor.click('save');
    expect([textOf(await visitor.get(location!)), textOf(await visitor.get(location!))]).toEqual([
      'savestay saved',
      'savestay none',
    ]);
  });
});

describe("an application's own service and engine", () => {
  it('builds and answers its own URLs, and replaces a built-in service', async () => {
    class Chart extends AbstractService {
      readonly name = 'chart';

      service(_: Engine, cycle: RequestCycle, output: ResponseOutput) {
        output.contentType = 'text/csv';
        output.write(this.getParameters(cycle)!.join(';'));
      }
    }
    class Start extends AbstractService {
      readonly name = 'home';

      async service(engine: Engine, cycle: RequestCycle) {
        await cycle.activate('Welcome');
        await engine.renderResponse(cycle);
      }
    }
    const { visitor } = await start({
      classes: { 'shop.Chart': Chart },
      services: { home: Start },
      files: {
        'Welcome.html': '<a jwcid="@ServiceLink" service="chart" parameters="ognl:{1, \'a&amp;b\'}">chart</a>',
        'WEB-INF/app.application': xml('<application><service name="chart" class="shop.Chart"/></application>'),
      },
    });
    await visitor.get('/app');
    expect(await visitor.click('chart')).toMatchObject({ type: expect.stringContaining('text/csv'), text: '1;a&b' });
  });

  it('is made from engine-class, and can make the visit and the global object and have listeners', async () => {
    const calls: string[] = [];
    class ShopEngine extends BaseEngine<{ coins: number }, { motto: string }> {
      override createVisit() {
        return { coins: 5 };
      }

      override createGlobal() {
        calls.push('global');
        return { motto: 'cheap' };
      }

      override setupForRequest() {
        calls.push('setup');
      }

      override cleanupAfterRequest() {
        calls.push('cleanup');
      }

      spend() {
        this.visit!.coins--;
      }
    }
    const { visitor } = await start({
      classes: { 'shop.ShopEngine': ShopEngine },
      files: {
        'Home.html': `${insert('global.motto + visit.coins')} <a jwcid="@DirectLink" listener="ognl:engine.listeners.spend">spend</a>`,
        'WEB-INF/app.application': xml('<application engine-class="shop.ShopEngine"/>'),
      },
    });
    await visitor.get('/app');
    await visitor.click('spend');
    expect(textOf(await visitor.click('spend'))).toBe('cheap3 spend');
    expect(calls.slice(0, 5)).toEqual(['setup', 'global', 'cleanup', 'setup', 'cleanup']);
  });
});
