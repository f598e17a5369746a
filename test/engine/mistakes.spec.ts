import {
  BasePage,
  Page,
  PageRedirectException,
  PathParam,
  Persistent,
  QueryParam,
  RedirectException,
  type RequestCycle,
} from 'nest-tapestry';
import { clicking, expectMistakes, firstErrorIn, insert } from '../harness/mistakes.js';
import { type Browser, later, start, type TestSetup } from '../harness/test-application.js';

@Page({ path: '/books/:id', template: 'book' })
class Book extends BasePage {
  @PathParam() id!: number;
  @QueryParam() copies?: number;
}

@Page({ routable: false, template: '<a jwcid="@DirectLink" listener="ognl:listeners.go">Go</a>' })
class Mail extends BasePage {
  go() {}
}

@Page({ template: 'slow' })
class Slow extends BasePage {
  override finishLoad() {
    return later<void>();
  }
}

@Page({ template: 'never' })
class Circle extends BasePage {
  pageBeginRender() {
    throw new PageRedirectException(Circle);
  }
}

@Page({ template: 'never' })
class Premature extends BasePage {
  override finishLoad() {
    void this.requestCycle.page;
  }
}

class Subject extends BasePage {
  @Persistent() count = 0;

  openUnlisted(cycle: RequestCycle) {
    return cycle.activate(class Unlisted extends BasePage {});
  }

  getSlow(cycle: RequestCycle) {
    cycle.getPage(Slow);
  }

  add() {
    this.count++;
  }

  forget() {
    this.add();
    this.engine.forgetPage(this.pageName);
  }

  dropLocale() {
    this.engine.locale = null!;
  }

  showMail(cycle: RequestCycle) {
    return cycle.activate(Mail);
  }

  answerWithFragment(cycle: RequestCycle) {
    cycle.fragment('none');
  }

  leaveSite(cycle: RequestCycle) {
    return cycle.redirectTo('//elsewhere.example');
  }

  forward() {
    throw new RedirectException('absent.html');
  }
}

const link = (listener: string) => `<a jwcid="@DirectLink" listener="ognl:listeners.${listener}">Go</a>`;
const act = clicking('Go');
const getting = (url: string) => (visitor: Browser, page: string) => visitor.get(url.replace('PAGE', page));
const posting = (headers: object, fields: object) => (visitor: Browser) =>
  visitor.perform({ post: '/app', fields, headers });
const setup: TestSetup = { pages: [Book, Mail, Slow, Circle, Premature], limits: { fieldCount: 6 } };

it('each bad request has its error and its status', () =>
  expectMistakes(
    [
      ['service-url-malformed', '', { status: 400, act: getting('/app?service=direct/0') }],
      ['service-target-unknown', '', { status: 404, act: getting('/app?service=direct/0/PAGE/gone') }],
      [
        'service-target-unsuitable',
        '<i jwcid="plain@Any"/>',
        { status: 400, act: getting('/app?service=direct/0/PAGE/plain') },
      ],
      ['page-not-external', '', { status: 400, act: getting('/app?service=external/PAGE') }],
      ['page-not-routable', '', { status: 404, act: getting('/app?service=page/Mail') }],
      ['asset-unknown', '', { status: 404, act: getting('/app?service=asset&sp=S/none.css&sp=S1234') }],
      ['url-value-invalid', '', { status: 404, act: getting('/books/first'), at: 'PathParam()' }],
      ['url-value-invalid', '', { status: 400, act: getting('/books/1?copies=many'), at: 'QueryParam()' }],
      ['request-too-large', '', { status: 413, act: posting({}, { a: [...'1234567'] }) }],
      [
        'request-unreadable',
        '',
        { status: 400, act: posting({ 'content-type': 'multipart/form-data; boundary=x' }, { a: '1' }) },
      ],
    ],
    Subject,
    setup,
  ));

it('each misuse of the cycle, the engine or a link has its error, at its place', () =>
  expectMistakes(
    [
      ['service-link-parameters', '<p>»<a jwcid="@ServiceLink" service="external">x</a>'],
      ['route-values-unfit', '<p>»<a jwcid="@PageLink" page="Book" parameters="ognl:{1, 2}">x</a>'],
      ['property-changed-late', link('add') + insert('»count != 0 ? (count = 0) : 0'), { act }],
      ['provider-not-exposed', insert("»global.appContext.getBean('clock')")],
      ['page-not-listed', `<p>»${link('openUnlisted')}`, { act }],
      ['page-loads-later', `<p>»${link('getSlow')}`, { act }],
      ['page-forgotten-while-changed', `<p>»${link('forget')}`, { act }],
      ['locale-null', `<p>»${link('dropLocale')}`, { act }],
      ['redirect-not-local', `<p>»${link('leaveSite')}`, { act, status: 400 }],
      ['link-on-unroutable-page', link('showMail'), { act, at: '<a jwcid="@DirectLink" listener="ognl:listeners.go"' }],
      [
        'fragment-unknown',
        link('answerWithFragment'),
        { act: (visitor) => visitor.perform({ click: 'Go', headers: { 'hx-request': 'true' } }) },
      ],
      ['forward-target-missing', link('forward'), { act, status: 404 }],
      ['page-redirect-loop', '', { act: getting('/app?service=page/Circle'), at: 'Page({' }],
      ['page-not-active', '', { act: getting('/app?service=page/Premature'), at: 'Page({' }],
    ],
    Subject,
    { ...setup, expose: { config: 'config' }, module: { providers: [{ provide: 'config', useValue: {} }] } },
  ));

describe('an application does not start', () => {
  @Page({ path: '/books/:', template: '' })
  class Unnamed extends BasePage {}

  @Page({ path: '/books/:id', template: '' })
  class Misnamed extends BasePage {
    @PathParam() isbn!: string;
  }

  it.each<[string, TestSetup, RegExp]>([
    ['route-invalid', { pages: [Unnamed] }, /path: '\/books\/:',/],
    ['route-value-unknown', { pages: [Misnamed] }, /isbn!/],
    ['class-wrong-base', { engine: class Motor {} }, /Motor cannot be the engine/],
  ])('with %s', async (code, setup, shown) => {
    const failure = await start(setup).catch((error: Error) => error);
    expect(failure).toMatchObject({ code: 'start-failed', message: expect.stringContaining(`error ${code}:`) });
    expect(failure).toMatchObject({ message: expect.stringMatching(shown) });
  });

  it('if it exposes a provider that no module has', () =>
    expect(start({ expose: { clock: 'clock' } })).rejects.toMatchObject({ code: 'provider-unknown' }));
});

it('what web.xml asks for and does not get is logged at its element', async () => {
  const { visitor, logs } = await start({
    files: {
      'Home.html': '',
      'WEB-INF/web.xml': `<web-app>
<filter><filter-name>zip</filter-name><filter-class>shop.Zip</filter-class></filter>
<security-constraint><web-resource-collection><url-pattern>/*</url-pattern></web-resource-collection><auth-constraint/></security-constraint>
</web-app>`,
    },
  });
  expect(logs.join()).toMatch(/web\.xml:2:1: warning filter-not-run/);
  expect((await visitor.get('/app')).status).toBe(403);
  expect(firstErrorIn(logs)).toMatchObject({
    code: 'constraint-admits-nobody',
    at: expect.stringMatching(/^<security-c/),
  });
});
