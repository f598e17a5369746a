import { accessors, type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';
import { instead } from './tapestry-notation.js';

const STATUSES = {
  OK: 200,
  CREATED: 201,
  ACCEPTED: 202,
  NO_CONTENT: 204,
  PARTIAL_CONTENT: 206,
  MOVED_PERMANENTLY: 301,
  MOVED_TEMPORARILY: 302,
  FOUND: 302,
  SEE_OTHER: 303,
  NOT_MODIFIED: 304,
  TEMPORARY_REDIRECT: 307,
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  NOT_ACCEPTABLE: 406,
  CONFLICT: 409,
  GONE: 410,
  REQUEST_ENTITY_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  INTERNAL_SERVER_ERROR: 500,
  NOT_IMPLEMENTED: 501,
  SERVICE_UNAVAILABLE: 503,
};

const ATTRIBUTES = [
  'Object getAttribute(String)',
  'void setAttribute(String, Object)',
  'void removeAttribute(String)',
  'Enumeration<String>^ getAttributeNames()',
];
const INIT_PARAMETERS = ['String? getInitParameter(String)', 'Enumeration<String>^ getInitParameterNames()'];
const HTTP = 'HttpServletRequest, HttpServletResponse';

/** An interface of Java's that is a class of ours. */
function facade(ts: string, members: string[], ...parents: string[]): ApiEntry {
  return { ts, from: HELPERS, interface: true, extends: parents, test: '$1 instanceof $0', members };
}

/** An interface that the application implements. Ours may leave each method out. */
function listener(ts: string, ...methods: string[]): ApiEntry {
  const names = methods.map((method) => /(\w+)\(/.exec(method)![1]!);
  return {
    ts,
    from: HELPERS,
    interface: true,
    open: true,
    test: `java.hasMembers($1, '${names[0]}')`,
    members: methods.map((method, index) => `${method} => $0.${names[index]}!($*)`),
  };
}

export const servletApi = (): ApiTable => ({
  'javax.servlet.ServletRequest': facade(
    'HttpServletRequest',
    lines`
      ${ATTRIBUTES}
      String? getParameter(String)
      String[]? getParameterValues(String)
      Enumeration<String>^ getParameterNames()
      Map<String, String[]>^ getParameterMap()
      String getProtocol()
      String getScheme()
      boolean isSecure()
      String getServerName()
      int getServerPort()
      String getRemoteAddr()
      String getRemoteHost()
      String? getContentType()
      int getContentLength()
      ${accessors('String characterEncoding')}
      Locale getLocale()
      Enumeration<Locale>^ getLocales()
      RequestDispatcher getRequestDispatcher(String)
      String? getRealPath(String) => $0.servletContext.getRealPath($1)
      ServletContext getServletContext()
      ${instead('Read the body in a Nest controller.', 'InputStream getInputStream()', 'BufferedReader getReader()')}`,
  ),
  'javax.servlet.http.HttpServletRequest': facade(
    'HttpServletRequest',
    lines`
      String getMethod()
      String getContextPath()
      String getServletPath()
      String? getPathInfo()
      String? getQueryString()
      String getRequestURI()
      StringBuffer getRequestURL()
      String? getHeader(String)
      Enumeration<String>^ getHeaders(String)
      Enumeration<String>^ getHeaderNames()
      int getIntHeader(String)
      long getDateHeader(String)
      Cookie[]? getCookies()
      HttpSession? getSession() => $0.getSession($*)
      HttpSession? getSession(boolean)
      String? getRequestedSessionId()
      boolean isRequestedSessionIdValid()
      boolean isRequestedSessionIdFromCookie() => $0.requestedSessionId !== null
      boolean isRequestedSessionIdFromURL() => false
      String? getRemoteUser()
      Principal? getUserPrincipal()
      boolean isUserInRole(String)
      ${instead('Ask whether getRemoteUser() is null.', 'String getAuthType()')}`,
    'ServletRequest',
  ),
  'javax.servlet.ServletResponse': facade(
    'HttpServletResponse',
    lines`
      ${accessors('String? contentType', 'String characterEncoding')}
      void setContentLength(int) => void $1
      void setBufferSize(int) => void $1
      void setLocale(Locale) => $0.setLocale($*)
      ServletOutputStream getOutputStream()
      PrintWriter getWriter()
      boolean isCommitted()
      void flushBuffer()
      void resetBuffer()
      void reset()`,
  ),
  'javax.servlet.http.HttpServletResponse': facade(
    'HttpServletResponse',
    lines`
      ${Object.entries(STATUSES).map(([name, status]) => `static int SC_${name} => ${status}`)}
      ${accessors('int status')}
      boolean containsHeader(String)
      ${['set', 'add'].flatMap((verb) => [
        `void ${verb}Header(String, String)`,
        `void ${verb}IntHeader(String, int) => $0.${verb}Header($1, String($2))`,
        `void ${verb}DateHeader(String, long) => $0.${verb}Header($1, new Date(Number($2)).toUTCString())`,
      ])}
      void addCookie(Cookie)
      void sendRedirect(String)
      void sendError(int)
      void sendError(int, String)
      ${['URL', 'Url', 'RedirectURL', 'RedirectUrl'].map((name) => `String encode${name}(String) => $1`)}`,
    'ServletResponse',
  ),
  'javax.servlet.ServletOutputStream': {
    ts: "java.HttpServletResponse['outputStream']",
    test: null,
    extends: ['OutputStream'],
    members: () => lines`
      void print(Text) => $0.write(Buffer.from($1, 'latin1'))
      void println(Text) => $0.write(Buffer.from($1 + '\r\n', 'latin1'))`,
  },
  'javax.servlet.http.HttpServletRequestWrapper': {
    from: HELPERS,
    open: true,
    extends: ['HttpServletRequest'],
    fields: ['request'],
    members: ['new(HttpServletRequest)', ...accessors('ServletRequest request')],
  },
  'javax.servlet.http.HttpServletResponseWrapper': {
    from: HELPERS,
    open: true,
    extends: ['HttpServletResponse'],
    fields: ['response', 'write'],
    members: ['new(HttpServletResponse)', ...accessors('ServletResponse response')],
  },
  'javax.servlet.RequestDispatcher': {
    from: HELPERS,
    interface: true,
    members: () => lines`
      void forward(ServletRequest, ServletResponse)
      ${instead('Make what is included a component.', 'void include(ServletRequest, ServletResponse)')}`,
  },
  'java.security.Principal': { from: HELPERS, interface: true, open: true, members: ['String getName()'] },
  'javax.servlet.http.Cookie': {
    from: HELPERS,
    members: () => lines`
      new(String, String)
      String getName()
      boolean getSecure()
      void setSecure(boolean)
      ${accessors('String? value', 'String? path', 'String? domain', 'String? comment')}
      ${accessors('int maxAge', 'int version', 'boolean httpOnly')}`,
  },
  'javax.servlet.http.HttpSession': facade(
    'HttpSession',
    lines`
      ${ATTRIBUTES}
      Object getValue(String) => $0.getAttribute($1)
      void putValue(String, Object) => $0.setAttribute($1, $2)
      void removeValue(String) => $0.removeAttribute($1)
      String? getId()
      boolean isNew() => $0.isNew($*)
      ${accessors('int maxInactiveInterval')}
      ServletContext getServletContext()
      void invalidate()
      ${instead('Keep the time in an attribute.', 'long getCreationTime()', 'long getLastAccessedTime()')}`,
  ),
  'javax.servlet.ServletContext': facade(
    'ServletContext',
    lines`
      ${ATTRIBUTES}
      ${INIT_PARAMETERS}
      String getContextPath()
      String getServerInfo()
      ${instead('Read a <context-param> with getInitParameter.', 'String getServletContextName()')}
      int getMajorVersion() => 2
      int getMinorVersion() => 3
      String? getMimeType(String)
      String? getRealPath(String)
      URL? getResource(String)
      InputStream? getResourceAsStream(String)
      Set<String>? getResourcePaths(String)
      RequestDispatcher getRequestDispatcher(String)
      void log(String)
      void log(String, Throwable)`,
  ),
  'javax.servlet.ServletConfig': facade('ServletConfig', [
    ...INIT_PARAMETERS,
    'String getServletName() => $0.name',
    'ServletContext getServletContext()',
  ]),
  'javax.servlet.FilterConfig': facade('ServletConfig', [
    ...INIT_PARAMETERS,
    'String getFilterName() => $0.name',
    'ServletContext getServletContext()',
  ]),
  'javax.servlet.ServletException': {
    from: HELPERS,
    open: true,
    extends: ['Exception'],
    members: () => lines`
      new()
      new(String)
      new(Throwable)
      new(String, Throwable)
      Throwable~ getRootCause() => $0.cause`,
  },

  'javax.servlet.Filter': listener(
    'ServletFilter',
    'async void doFilter(ServletRequest, ServletResponse, FilterChain)',
    'async void init(FilterConfig)',
    'async void destroy()',
  ),
  'javax.servlet.FilterChain': listener('FilterChain', 'async void doFilter(ServletRequest, ServletResponse)'),
  'javax.servlet.ServletContextListener': listener(
    'ServletListener',
    'async void contextInitialized(ServletContextEvent)',
    'async void contextDestroyed(ServletContextEvent)',
  ),
  'javax.servlet.ServletContextEvent': { from: HELPERS, test: null, members: ['ServletContext getServletContext()'] },
  'javax.servlet.http.HttpSessionAttributeListener': listener(
    'ServletListener',
    ...['Added', 'Replaced', 'Removed'].map((change) => `void attribute${change}(HttpSessionBindingEvent)`),
  ),
  'javax.servlet.http.HttpSessionBindingListener': listener(
    'HttpSessionBindingListener',
    'void valueBound(HttpSessionBindingEvent)',
    'void valueUnbound(HttpSessionBindingEvent)',
  ),
  'javax.servlet.http.HttpSessionBindingEvent': {
    from: HELPERS,
    test: null,
    members: ['HttpSession getSession()', 'String getName()', 'Object getValue()'],
  },

  'javax.servlet.http.HttpServlet': {
    ts: 'ApplicationServlet',
    from: HELPERS,
    extends: ['ServletConfig'],
    detached: true,
    members: () => lines`
      ${INIT_PARAMETERS}
      ServletConfig getServletConfig()
      ServletContext getServletContext()
      String getServletName()
      void log(String) => $0.servletContext.log($1)
      void log(String, Throwable) => $0.servletContext.log($1, $2)`,
  },
  'org.apache.tapestry.ApplicationServlet': {
    from: HELPERS,
    open: true,
    extends: ['HttpServlet'],
    members: () => lines`
      new()
      async void init(ServletConfig)
      async void init() => $0.started($*)
      async void destroy()
      ${['service', 'doGet', 'doPost', 'doService'].map((name) => `async void ${name}(${HTTP})`)}
      IApplicationSpecification getApplicationSpecification()
      Locale getLocaleFromRequest(RequestContext)
      ${instead('Name the class as engine-class in the application specification.', 'IEngine createEngine(RequestContext)', 'String getEngineClassName()')}
      ${instead('Each request has an engine of its own; use its setupForRequest.', 'IEngine getEngine(RequestContext)')}
      ${instead('Use the extension org.apache.tapestry.request-decoder.', `RequestContext createRequestContext(${HTTP})`)}
      ${instead('The engine writes the cookie when its locale is set.', 'void writeLocaleCookie(Locale, IEngine, RequestContext)')}
      ${instead('Add to the specification with the options of TapestryModule.', 'IApplicationSpecification constructApplicationSpecification()', 'IApplicationSpecification constructStandinSpecification()', 'IResourceLocation getApplicationSpecificationLocation()')}`,
  },
});
