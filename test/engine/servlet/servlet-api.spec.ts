import { join } from 'node:path';
import { BasePage, Page, type RequestCycle } from 'nest-tapestry';
import { Cookie, http, type HttpServletResponse } from 'nest-tapestry/java';
import { start, textOf, xml } from '../../harness/test-application.js';

const WEB_XML = `<web-app>
  <context-param><param-name>shop</param-name><param-value>Orchard</param-value></context-param>
  <servlet><servlet-name>app</servlet-name><servlet-class>org.apache.tapestry.ApplicationServlet</servlet-class>
    <init-param><param-name>size</param-name><param-value>7</param-value></init-param></servlet>
  <servlet><servlet-name>office</servlet-name><servlet-class>org.apache.tapestry.ApplicationServlet</servlet-class></servlet>
  <servlet-mapping><servlet-name>app</servlet-name><url-pattern>/app/*</url-pattern></servlet-mapping>
  <servlet-mapping><servlet-name>office</servlet-name><url-pattern>/office</url-pattern></servlet-mapping>
  <session-config><session-timeout>5</session-timeout></session-config>
</web-app>`;

/** Evaluates the expression that the test sends, on the request's context. */
const EVALUATE = `<span jwcid="@Insert" value="ognl:'' + getProperty('requestCycle.requestContext.(' + requestCycle.requestContext.getParameter('e') + ')')"/>`;

const EXPRESSIONS = {
  'request.contextPath': '/shop',
  'request.servletPath': '/app',
  'request.pathInfo': '/more',
  'request.requestURI': '/shop/app/more',
  'request.requestURL.toString().replaceAll("[0-9]+/", "/")': 'http://127.0.0.1:/shop/app/more',
  'request.queryString.startsWith("service=page/Evaluate&")': 'true',
  'request.method + " " + request.scheme + " " + request.secure + " " + request.protocol': 'GET http false HTTP/1.1',
  'request.remoteAddr': '127.0.0.1',
  'request.getParameter("a") + request.getParameterValues("a").length + request.parameterMap["a"][1]': '122',
  'request.getParameter("none")': 'null',
  'request.parameterNames.nextElement()': 'service',
  'request.getHeader("X-Count") + request.getIntHeader("x-count") / 2': '52',
  'request.getIntHeader("accept-language")': '-1',
  'request.getHeaders("x-count").hasMoreElements()': 'true',
  'request.locale + " " + request.locales.{ language }': 'de_CH [de, fr]',
  'request.cookies.{ name + "=" + value }': '[theme=dark, size=a b]',
  'getCookie("theme").value + getCookie("none")': 'darknull',
  'request.remoteUser + request.userPrincipal.name': 'annann',
  'request.isUserInRole("clerk") + " " + request.isUserInRole("admin")': 'true false',
  'request.setAttribute("k", 3), getAttribute("k") + request.getAttribute("k")': '6',
  'session == null && request.getSession(false) == null && !request.requestedSessionIdValid': 'true',
  'request.session.isNew() && session != null && createSession().id.length() > 16': 'true',
  'request.session.maxInactiveInterval': '300',
  'servlet.servletName + servlet.getInitParameter("size") + servlet.servletConfig.servletName': 'app7app',
  'servlet.servletContext.getInitParameter("shop")': 'Orchard',
  'servlet.servletContext.getMimeType("a.css") + servlet.servletContext.getMimeType("a.nothing")': 'text/cssnull',
  'servlet.servletContext.getResourcePaths("/data")': '[/data/notes.txt]',
  'servlet.servletContext.getResourceAsStream("/data/notes.txt").read()': '112',
  'servlet.servletContext.getResource("/data/none.txt")': 'null',
  'servlet.servletContext.getRealPath("/data/../../secret")': 'null',
  'response.encodeURL("/a") + response.committed': '/afalse',
  // What the platform's request has stays within reach.
  'request.headers["x-count"]': '5',
};

const ANSWERS: Record<string, (response: HttpServletResponse, cycle: RequestCycle) => void> = {
  headers(response) {
    response.status = 201;
    response.addHeader('x-fruit', 'pear');
    response.addHeader('x-fruit', 'quince');
    response.addCookie(Object.assign(new Cookie('seen', 'a;b'), { maxAge: 60, path: '/' }));
  },
  download(response) {
    response.contentType = 'application/pdf';
    response.setHeader('content-length', '99');
    const buffer = Uint8Array.of(1, 2);
    response.outputStream.write(buffer);
    response.outputStream.write(buffer.fill(3));
  },
  text(response) {
    response.contentType = 'text/csv; charset=ISO-8859-1';
    response.writer.print('é');
  },
  redirect: (response) => response.sendRedirect('/elsewhere'),
  refuse: (response) => response.sendError(403, '<b>No</b>'),
  forward(response, cycle) {
    const request = http(cycle.requestContext).getRequest();
    request.setAttribute('k', 'kept');
    request.getRequestDispatcher(`/app?service=page/Evaluate&e=getAttribute("k")`).forward(request, response);
  },
  fail(response) {
    response.setHeader('content-disposition', 'attachment');
    response.write('half');
    throw new Error('No more.');
  },
  twice(response) {
    response.sendRedirect('/first');
    response.sendRedirect('/second');
  },
};

@Page({ template: 'the page' })
class Answer extends BasePage {
  pageBeginRender(): void {
    const { requestContext } = this.requestCycle;
    ANSWERS[requestContext.getParameter('how')!]!(http(requestContext).getResponse(), this.requestCycle);
  }
}

@Page({ template: '<span jwcid="@Insert" value="ognl:kind"/>' })
class Native extends BasePage {
  get kind(): string {
    return 'headers' in (this.requestCycle.requestContext.request as object) ? 'the platform' : 'another';
  }
}

async function open(fastify: boolean, development = true) {
  const application = await start({
    fastify,
    development,
    contextPath: '/shop',
    userOf: () => ({ name: 'ann', roles: ['clerk'] }),
    pages: [Answer, Native],
    files: {
      'WEB-INF/web.xml': WEB_XML,
      'Evaluate.html': EVALUATE,
      'Dump.html': '<span jwcid="@Delegator" delegate="ognl:requestCycle.requestContext"/>',
      'Script.html': '<a jwcid="go">go</a>',
      'WEB-INF/Script.page': xml(`<page-specification><component id="go" type="DirectLink">
        <listener-binding name="listener" language="javascript">
          var context = cycle.getRequestContext(), names = context.getRequest().getParameterNames();
          context.getRequest().getSession(true).setAttribute("first", names.nextElement());
          context.addCookie(new javax.servlet.http.Cookie("by", "script"));
        </listener-binding></component></page-specification>`),
      'data/notes.txt': 'pears',
    },
  });
  const urlOf = (expression: string, servlet = 'app/more') =>
    `/shop/${servlet}?service=page/Evaluate&a=1&a=2&e=${encodeURIComponent(expression)}`;
  const evaluate = async (expression: string, servlet?: string) =>
    textOf(await application.visitor.get(urlOf(expression, servlet)));
  const get = (url: string, headers = {}) => fetch(application.origin + url, { headers, redirect: 'manual' });
  return { ...application, urlOf, evaluate, get };
}

describe.each([
  ['Express', false],
  ['Fastify', true],
])('the servlet API on %s', (_, fastify) => {
  it('tells expressions about the request, the servlet and the context', async () => {
    const { get, urlOf, evaluate, root } = await open(fastify);
    const headers = { 'x-count': '5', 'accept-language': 'fr;q=0.5, de-CH', cookie: 'theme=dark; size=a%20b' };
    const results: Record<string, string> = {};
    for (const expression of Object.keys(EXPRESSIONS))
      results[expression] = textOf({ text: await (await get(urlOf(expression), headers)).text() });
    expect(results).toEqual(EXPRESSIONS);
    expect(await evaluate('servlet.servletContext.getRealPath("data/new.txt")')).toBe(join(root, 'data/new.txt'));
    expect(await (await get('/shop/app?service=page/Native')).text()).toBe('the platform');
    expect(await evaluate('request.contxtPath')).toContain('contextPath');
  });

  it('keeps the attributes of a session for its visitor, in every servlet, until it ends', async () => {
    const { evaluate, newVisitor, urlOf, visitor, logs } = await open(fastify);
    await evaluate('request.session.setAttribute("fruit", new java.util.ArrayList())');
    await evaluate('session.getAttribute("fruit").add("pear")');
    expect(await evaluate('session.getAttribute("fruit") + " " + session.isNew()', 'office')).toBe('[pear] false');
    expect(textOf(await newVisitor().get(urlOf('request.session.getAttribute("fruit")')))).toBe('null');

    await visitor.get('/shop/app?service=page/Script');
    await visitor.click('go');
    expect(await evaluate('session.getValue("first") + getCookieValue("by")')).toBe('servicescript');
    await evaluate('session.removeAttribute("first"), session.setMaxInactiveInterval(9)');
    expect(logs.join()).toContain('servlet-feature-ignored');
    expect(await evaluate('session.attributeNames.{ #this }')).toBe('[fruit]');

    await evaluate('session.getAttribute("fruit"), session.invalidate(), createSession()');
    expect(await evaluate('session.getAttribute("fruit")')).toBe('null');
  });

  it('shares the attributes of the context among visitors and servlets', async () => {
    const { evaluate, newVisitor, urlOf } = await open(fastify);
    await evaluate('servlet.servletContext.setAttribute("open", true)');
    expect(textOf(await newVisitor().get(urlOf('servlet.servletContext.getAttribute("open")', 'office')))).toBe('true');
  });

  it('adds to the page, or answers in its place', async () => {
    const { get, logs } = await open(fastify, false);
    const answer = (how: string) => get(`/shop/app?service=page/Answer&how=${how}`);

    const page = await answer('headers');
    expect([page.status, page.headers.get('x-fruit'), await page.text()]).toEqual([201, 'pear, quince', 'the page']);
    expect(page.headers.getSetCookie()).toEqual(['seen=a%3Bb; Max-Age=60; Path=/']);
    const download = await answer('download');
    expect(download.headers.get('content-type')).toBe('application/pdf');
    expect([...new Uint8Array(await download.arrayBuffer())]).toEqual([1, 2, 3, 3]);
    expect([...new Uint8Array(await (await answer('text')).arrayBuffer())]).toEqual([0xe9]);
    const redirect = await answer('redirect');
    expect([redirect.status, redirect.headers.get('location'), await redirect.text()]).toEqual([302, '/elsewhere', '']);
    const refusal = await answer('refuse');
    expect([refusal.status, refusal.headers.get('content-type')]).toEqual([403, 'text/plain; charset=UTF-8']);
    expect(await (await answer('forward')).text()).toBe('kept');

    const failure = await answer('fail');
    expect([failure.status, failure.headers.get('content-disposition')]).toEqual([500, null]);
    expect(await failure.text()).not.toContain('half');
    expect((await answer('twice')).headers.get('location')).toBe('/first');
    expect(logs.join()).toContain('servlet-response-committed');
  });
});

it("leaves what middleware has put on the platform's request within the reach of expressions", async () => {
  const added = { user: { name: 'ann' }, cookies: { theme: 'dark' }, session: { views: 3 } };
  const { visitor } = await start({
    files: { 'Home.html': EVALUATE },
    prepare: (app) =>
      app.use((request: object, _: unknown, next: () => void) => Object.assign(request, added) && next()),
  });
  const expression = 'request.(user.name + cookies.theme + session.views)';
  expect(textOf(await visitor.get(`/app?e=${encodeURIComponent(expression)}`))).toBe('anndark3');
});

describe('the request context', () => {
  const DUMP = '/shop/app?service=page/Dump&fruit=<pear>&password=plum';

  it('describes the request in development, without its secrets', async () => {
    const text = await (await (await open(false)).get(DUMP, { cookie: 'key=plum' })).text();
    expect(text).toContain('<th>fruit</th><td>&lt;pear&gt;</td>');
    expect(text).not.toContain('plum');
  });

  it('describes nothing in production', async () => {
    expect(await (await (await open(false, false)).get(DUMP)).text()).toBe('');
  });

  it('tells an error page the status of its response', async () => {
    const status = '<span jwcid="@Insert" value="ognl:requestCycle.requestContext.response.status"/>';
    const { visitor } = await start({ files: { 'Exception.html': status } });
    expect((await visitor.open('Nowhere')).text).toBe('404');
  });

  it('has no servlet API unless it is that of a request', () => {
    expect(() => http({} as never)).toThrow(expect.objectContaining({ code: 'servlet-outside-request' }));
  });
});
