import { Injectable, type MiddlewareConsumer, Module, type NestModule } from '@nestjs/common';
import { BasePage, Locale, Page, type RequestCycle } from 'nest-tapestry';
import {
  ApplicationServlet,
  Cookie,
  type FilterChain,
  http,
  type HttpServletRequest,
  HttpServletRequestWrapper,
  type HttpServletResponse,
  HttpServletResponseWrapper,
  type HttpSessionBindingEvent,
  notPorted,
  type ServletConfig,
  type ServletContextEvent,
  ServletFilters,
} from 'nest-tapestry/java';
import { later, start, type TestSetup, textOf } from '../../harness/test-application.js';

let events: string[];
beforeEach(() => void (events = []));

@Injectable()
class Prices {
  readonly pear = 3;
}

@Injectable()
class Starter {
  constructor(private readonly prices: Prices) {}

  async contextInitialized({ servletContext }: ServletContextEvent): Promise<void> {
    servletContext.setAttribute('pear', await later(this.prices.pear));
    events.push('listener up');
  }

  contextDestroyed(): void {
    events.push('listener down');
  }

  attributeAdded({ name }: HttpSessionBindingEvent): void {
    events.push(`added ${name}`);
  }
}

class Servlet extends ApplicationServlet {
  override init(config: ServletConfig): void {
    events.push(`servlet up with ${String(config.servletContext.getAttribute('pear'))}`);
  }

  override destroy(): void {
    events.push('servlet down');
  }

  override doGet(request: HttpServletRequest, response: HttpServletResponse): void {
    if (request.getParameter('teapot') !== null) response.sendError(418);
    else void super.doGet(request, response);
  }
}

class Trimmed extends HttpServletRequestWrapper {
  override getParameter(name: string): string | null {
    return super.getParameter(name)?.trim() ?? null;
  }

  override get locale(): Locale {
    return new Locale('sv');
  }
}

class Gate {
  word = '';

  init(config: ServletConfig): void {
    this.word = config.getInitParameter('word')!;
    events.push(`${config.name} up`);
  }

  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): void {
    const session = request.getSession()!;
    if (request.getParameter('word') === this.word) session.setAttribute('known', true);
    response.addCookie(new Cookie('gate', 'passed'));
    if (request.getParameter('fail') !== null) throw new Error('The gate is stuck.');
    if (request.getParameter('forward') !== null) request.getRequestDispatcher('/open.txt').forward(request, response);
    else if (session.getAttribute('known') === null) response.sendRedirect('/open.txt');
    else void chain.doFilter(new Trimmed(request), response);
  }
}

class Stamp {
  async doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Promise<void> {
    request.setAttribute('stamp', await later(request instanceof Trimmed ? 'second' : 'first'));
    response.setHeader('x-stamp', 'yes');
    await chain.doFilter(request, new HttpServletResponseWrapper(response));
    events.push('sent');
  }
}

@Page({
  template: `<span jwcid="@Insert" value="ognl:locale + ' ' + requestCycle.requestContext.getAttribute('stamp') + ' [' + name + ']'"/>
    <form jwcid="@Form" listener="ognl:listeners.greet"><input jwcid="name@TextField" value="ognl:name"/></form>`,
})
class Home extends BasePage {
  name = '';

  greet(cycle: RequestCycle): void {
    cycle.requestContext.addCookie('greeted', 'yes');
    events.push(`known: ${String(http(cycle.requestContext).getSession()!.getAttribute('known'))}`);
  }
}

const filter = (name: string, rest = '') =>
  `<filter><filter-name>${name}</filter-name><filter-class>shop.${name}</filter-class>${rest}</filter>`;
const mapping = (name: string, target: string) =>
  `<filter-mapping><filter-name>${name}</filter-name>${target}</filter-mapping>`;

const WEB_XML = `<web-app>
  ${filter('Stamp')}${filter('Gate', '<init-param><param-name>word</param-name><param-value>sesame</param-value></init-param>')}
  ${mapping('Gate', '<servlet-name>app</servlet-name>')}${mapping('Gate', '<url-pattern>/private/*</url-pattern>')}
  ${mapping('Stamp', '<url-pattern>/app</url-pattern>')}
  ${mapping('Stamp', '<url-pattern>*.txt</url-pattern><dispatcher>FORWARD</dispatcher>')}
  <listener><listener-class>shop.Starter</listener-class></listener>
  <listener><listener-class>shop.Lost</listener-class></listener>
  <servlet><servlet-name>app</servlet-name><servlet-class>shop.Servlet</servlet-class></servlet>
  <servlet-mapping><servlet-name>app</servlet-name><url-pattern>/app</url-pattern></servlet-mapping>
</web-app>`;

@Module({})
class Filters implements NestModule {
  configure(consumer: MiddlewareConsumer): void {
    consumer.apply(ServletFilters).forRoutes('{*path}');
  }
}

function open(setup: TestSetup = {}, classes = {}) {
  return start({
    files: { 'WEB-INF/web.xml': WEB_XML, 'open.txt': 'open', 'private/plans.txt': 'plans' },
    pages: [Home],
    classes: { 'shop.Starter': Starter, 'shop.Servlet': Servlet, 'shop.Gate': Gate, 'shop.Stamp': Stamp, ...classes },
    module: { imports: [Filters], providers: [Prices] },
    ...setup,
  });
}

describe('what web.xml declares', () => {
  it('starts in order, with providers, and ends in the opposite order', async () => {
    const { app, logs } = await open();
    await app.close();
    expect(events).toEqual(['listener up', 'Gate up', 'servlet up with 3', 'servlet down', 'listener down']);
    expect(logs).toEqual([expect.stringMatching(/servlet-class-missing.*shop\.Lost/s)]);
  });

  it('stops the start if it fails', async () => {
    class Broken {
      contextInitialized(): void {
        throw new Error('No database.');
      }
    }
    await expect(open({}, { 'shop.Lost': Broken })).rejects.toThrow(/web\.xml:\d+.*No database/s);
  });

  it('refuses requests, and lets the server start, if it meets what is not ported', async () => {
    class Half {
      contextInitialized(): void {
        notPorted('Pool.open()', 'it has no source');
      }
    }
    const { visitor } = await open({}, { 'shop.Lost': Half });
    expect(await visitor.get('/app?word=sesame')).toMatchObject({
      status: 500,
      text: expect.stringContaining('Pool.open'),
    });
  });

  it('refuses a request that has not passed a filter which covers it', async () => {
    const { visitor } = await open({ module: { providers: [Prices] } });
    expect(await visitor.get('/app')).toMatchObject({
      status: 500,
      text: expect.stringContaining('filter-not-applied'),
    });
  });
});

describe.each([
  ['Express', false],
  ['Fastify', true],
])('filters on %s', (_, fastify) => {
  it('answer in place of a page or a file, and refuse the request if they fail', async () => {
    const { visitor, origin } = await open({ fastify });
    for (const url of ['/app', '/private/plans.txt', '/%70rivate/plans.txt', '/app;jsessionid=1'])
      expect([url, await visitor.get(url)]).toMatchObject([url, { status: 302, location: '/open.txt' }]);
    expect(await visitor.get('/app?forward')).toMatchObject({ status: 200, text: 'open' });
    expect(await visitor.get('/app?word=sesame&fail')).toMatchObject({ status: 500 });
    const file = await fetch(`${origin}/open.txt`);
    expect([file.headers.getSetCookie(), file.headers.get('x-stamp')]).toEqual([[], null]);
  });

  it('pass on their session, attributes, wrapper, headers and cookies', async () => {
    const { visitor, origin, logs } = await open({ fastify });
    expect(textOf(await visitor.get('/app?word=sesame'))).toBe('sv second []');
    expect(textOf(await visitor.submit({ name: '  Ann ' }))).toBe('sv second [Ann]');
    expect((await visitor.get('/private/plans.txt')).text).toBe('plans');
    expect((await visitor.get('/app?teapot')).status).toBe(418);
    expect(events.slice(3, 6)).toEqual(['added known', 'sent', 'known: true']);
    expect(logs.join()).toMatch(/servlet-feature-ignored.*response wrapper/s);

    const fields = 'word=sesame&service=direct/0/Home/$Form&sp=S0&Form0=name&name=Bo';
    const posted = await fetch(`${origin}/app`, { method: 'POST', body: new URLSearchParams(fields) });
    expect(await posted.text()).toContain('[Bo]');
    expect(posted.headers.get('x-stamp')).toBe('yes');
    const cookies = posted.headers.getSetCookie().map((cookie) => cookie.split('=')[0]);
    expect(cookies.sort()).toEqual(['JSESSIONID', 'gate', 'greeted']);
  });

  it('do not make a session that has ended look alive', async () => {
    const { visitor } = await open({ fastify });
    const answer = await visitor.get('/app?word=sesame&service=direct/1/Home/$Form&sp=S0&Form0=name');
    expect(answer.text).toContain('Your session has ended');
  });

  it('leave a form that is too long to be refused', async () => {
    const { origin } = await open({ fastify, limits: { bodySize: 1000 } });
    const body = new URLSearchParams({ word: 'sesame', name: 'x'.repeat(5000) });
    expect((await fetch(`${origin}/app`, { method: 'POST', body })).status).toBe(413);
  });
});
