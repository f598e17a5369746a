import { accessors, type ApiEntry, type ApiTable, contract, CORE, HELPERS, lines } from './notation.js';
import { hook, instead } from './tapestry-notation.js';

const ANSWERING = 'IRequestCycle, ResponseOutputStream';
const STAGES = ['Create', 'Load', 'Render', 'Rewind'];

const SOURCES_ARE_FIXED =
  'Supply pages with the extensions org.apache.tapestry.specification-resolver-delegate and template-source-delegate.';

function service(): ApiEntry {
  return { from: HELPERS, open: true, extends: ['AbstractService'], members: ['new()', ...SERVICE] };
}

const SERVICE = [
  'ILink getLink(IRequestCycle, IComponent, Object[])',
  `async void service(IEngineServiceView, ${ANSWERING})`,
  'String getName()',
];

/** The engine, its services and the request. */
export const tapestryEngine = (): ApiTable => ({
  'org.apache.tapestry.IEngine': {
    from: CORE,
    interface: true,
    members: () => lines`
      static String EXCEPTION_PAGE => 'Exception'
      static String HOME_PAGE => 'Home'
      static String STALE_LINK_PAGE => 'StaleLink'
      static String STALE_SESSION_PAGE => 'StaleSession'
      ${accessors('Object visit', 'Locale locale')}
      Object getVisit(IRequestCycle) => $0.getOrCreateVisit()
      Object getGlobal()
      boolean isStateful()
      boolean isResetServiceEnabled()
      String getContextPath()
      String getServletPath()
      String getOutputEncoding()
      IEngineService getService(String)
      IPropertySource getPropertySource()
      IApplicationSpecification getSpecification()
      IScriptSource getScriptSource()
      DataSqueezer getDataSqueezer()
      IResourceResolver getResourceResolver() => java.ResourceResolver.of($0)
      void forgetPage(String)
      ${instead('Use cycle.getPage(name).', 'Object getPageSource()')}
      ${instead('Use the specification of a page, a component or the engine.', 'Object getSpecificationSource()')}
      ${instead('Use templateSourceOf(component) in TypeScript.', 'Object getTemplateSource()')}
      ${instead("Use the component's messages.", 'Object getComponentMessagesSource()')}
      ${instead("Declared properties need no enhancer; use the component's specification to list them.", 'Object getComponentClassEnhancer()')}
      ${instead('Nothing is pooled. Keep what is shared in the global object or a provider.', 'Object getPool()')}
      ${instead('Use activePageNames and forgetPage(name).', 'Object getPageRecorder(String, IRequestCycle)')}`,
    // Expressions cannot reach `nest-tapestry/java`, but they know the class by its Java name.
    extras: ['IResourceResolver getResourceResolver() => #ResourceResolver.of($0)'],
  },
  'org.apache.tapestry.engine.IEngineServiceView': {
    ts: 'Engine',
    from: CORE,
    interface: true,
    extends: ['IEngine'],
    members: () => lines`
      async void renderResponse(${ANSWERING}) => $0.renderResponse($1)
      async void restart(IRequestCycle)
      void clearCachedData()
      ${hook('void reportException(String, Throwable)', '$1', '$2')}`,
  },
  'org.apache.tapestry.engine.AbstractEngine': {
    ts: 'BaseEngine',
    from: CORE,
    open: true,
    extends: ['IEngineServiceView'],
    fields: [
      'development',
      'getPrivateAsset',
      'getStoredPropertyNames',
      'renderResponse',
      'renewSession',
      'reportException',
    ],
    members: () => lines`
      new()
      boolean getHasVisit()
      ListenerMap getListeners()
      Collection^ getActivePageNames()
      String getExceptionPageName()
      String getStaleLinkPageName()
      String getStaleSessionPageName()
      Object createVisit(IRequestCycle)
      Object createGlobal(RequestContext)
      IPropertySource createPropertySource(RequestContext)
      async void setupForRequest(RequestContext)
      async void cleanupAfterRequest(IRequestCycle)
      void markDirty() => void $0
      void setStateful() => void $0
      ${hook('boolean service(RequestContext)')}
      ${hook('String extractServiceName(RequestContext)', '$1')}
      ${hook('IMonitor getMonitor(RequestContext)', '$1')}
      ${hook('DataSqueezer createDataSqueezer()')}
      ${hook(`async void renderResponse(${ANSWERING})`, '$1')}
      ${hook(`async void activateExceptionPage(${ANSWERING}, Throwable)`, '$3')}
      ${['StaleLink', 'StaleSession', 'PageRedirect'].map((kind) => hook(`async void handle${kind}Exception(${kind}Exception, ${ANSWERING})`, '$1'))}
      ${hook('async void handleRedirectException(IRequestCycle, RedirectException)', '$2')}
      async void redirect(String, ${ANSWERING}, RuntimeException) => java.showPage($0, $1)
      ${instead('What has changed is found by comparing, so ask for stateful.', 'boolean isDirty()')}
      ${instead('Set org.apache.tapestry.output-encoding.', 'String getDefaultOutputEncoding()')}
      ${instead('Use the attributes of the cycle or of the request.', 'IRequestCycle createRequestCycle(RequestContext, IEngineService, IMonitor)')}
      ${instead(SOURCES_ARE_FIXED, ...['Page', 'Specification', 'Template', 'Script'].map((kind) => `Object create${kind}Source(RequestContext)`))}
      ${instead('Put shared messages in the catalog of a superclass, or override getMessage there.', 'Object createComponentStringsSource(RequestContext)')}
      ${instead('The engine is not stored; keep the value in the visit.', 'void valueBound(HttpSessionBindingEvent)', 'void valueUnbound(HttpSessionBindingEvent)', 'void cleanupEngine()')}`,
  },
  'org.apache.tapestry.engine.BaseEngine': { from: CORE, open: true, extends: ['AbstractEngine'], members: ['new()'] },
  'org.apache.tapestry.engine.IPropertySource': contract('PropertySource', 'String? getPropertyValue(String)'),
  'org.apache.tapestry.engine.IMonitorFactory': contract('MonitorFactory', 'IMonitor createMonitor(RequestContext)'),
  'org.apache.tapestry.engine.IMonitor': {
    ts: 'Monitor',
    from: CORE,
    interface: true,
    open: true,
    members: [
      'serviceBegin(String, String)',
      'serviceEnd(String)',
      'serviceException(Throwable)',
      'sessionBegin()',
      ...STAGES.flatMap((stage) => [`page${stage}Begin(String)`, `page${stage}End(String)`]),
    ].map((method) => `void ${method} => $0.${method.replace(/\(.*/, '')}!($*)`),
  },

  'org.apache.tapestry.engine.IEngineService': contract('EngineService', ...(SERVICE as [string, ...string[]])),
  'org.apache.tapestry.engine.AbstractService': {
    from: CORE,
    open: true,
    extends: ['IEngineService'],
    fields: ['addressOf', 'entryPageOf', 'guarded', 'linkMakerFor'],
    members: () => lines`
      new()
      ILink constructLink(IRequestCycle, String, String[], Object[], boolean)
      String[] getServiceContext(RequestContext)
      Object[]? getParameters(IRequestCycle)`,
  },
  ...Object.fromEntries(
    ['Home', 'Page', 'Direct', 'Action', 'External', 'Restart', 'Reset'].map((name) => [
      `org.apache.tapestry.engine.${name}Service`,
      service(),
    ]),
  ),
  'org.apache.tapestry.asset.AssetService': service(),
  'org.apache.tapestry.engine.ILink': {
    from: CORE,
    interface: true,
    members: () => lines`
      String getURL() => $0.getURL()
      String getURL(String, boolean)
      String getAbsoluteURL() => $0.getAbsoluteURL()
      String getAbsoluteURL(String, String, int, String, boolean)
      String[]~ getParameterNames()
      String[]~ getParameterValues(String)`,
  },
  'org.apache.tapestry.engine.EngineServiceLink': {
    ts: 'Link',
    from: CORE,
    test: null,
    extends: ['ILink'],
    members: ['new(IRequestCycle, String, String[], String[], boolean) => java.serviceLink($1, $2, $3, $4)'],
  },
  'org.apache.tapestry.link.StaticLink': {
    ts: 'Link',
    from: CORE,
    test: null,
    extends: ['ILink'],
    members: ['new(String) => java.staticLink($1)'],
  },

  'org.apache.tapestry.util.io.DataSqueezer': {
    ts: "#Engine['dataSqueezer']",
    members: () => lines`
      new(IResourceResolver) => $1.squeezerWith([])
      new(IResourceResolver, ISqueezeAdaptor[]) => $1.squeezerWith($2)
      String squeeze(Object) => $0.squeeze($1)
      String[]? squeeze(Object[]) => $1 && $0.squeezeAll($1)
      Object unsqueeze(String) => $0.unsqueeze($1)
      Object[]? unsqueeze(String[]) => $1 && $0.unsqueezeAll($1)
      void register(String, Class, ISqueezeAdaptor) => java.registerAdaptor($0, $1, $2, $3)`,
  },
  'org.apache.tapestry.util.io.ISqueezeAdaptor': {
    ...contract(
      'SqueezeAdaptor',
      'String squeeze(DataSqueezer, Object)',
      'Object unsqueeze(DataSqueezer, String)',
      'void register(DataSqueezer)',
    ),
    from: HELPERS,
  },
  'org.apache.tapestry.engine.IScriptSource': {
    ts: "#Engine['scriptSource']",
    interface: true,
    members: ['IScript getScript(IResourceLocation)'],
  },
  'org.apache.tapestry.IScript': {
    ts: "ReturnType<#Engine['scriptSource']['getScript']>",
    interface: true,
    members: ['void execute(IRequestCycle, Body, Map<String, Object>)'],
  },

  'org.apache.tapestry.request.ResponseOutputStream': {
    ts: 'ResponseOutput',
    from: CORE,
    test: null,
    extends: ['OutputStream'],
    members: () => lines`
      ${accessors('String? contentType')}
      void reset()
      ${['flush', 'forceFlush', 'close'].map((name) => `void ${name}() => void $0`)}
      void setBufferSize(int) => void $1`,
  },
  'org.apache.tapestry.request.RequestContext': {
    from: CORE,
    test: null,
    extends: ['IRender'],
    detached: true,
    members: () => lines`
      String? getParameter(String)
      String[]? getParameters(String) => $0.getParameters($1)?.slice()
      IUploadFile? getUploadFile(String)
      String? getCookieValue(String)
      void addCookie(String, String)
      void addCookie(Cookie) => java.http($0).getResponse().addCookie($1)
      String getAbsoluteURL(String)
      String getAbsoluteURL(String, String, String, int)
      String getScheme()
      String getServerName()
      int getServerPort()
      String getRequestURI()
      HttpServletRequest getRequest() => java.http($0).getRequest()
      HttpServletResponse getResponse() => java.http($0).getResponse()
      ApplicationServlet getServlet() => java.http($0).getServlet()
      HttpSession? getSession() => java.http($0).getSession()
      HttpSession createSession() => java.http($0).createSession()
      Cookie? getCookie(String) => java.http($0).getCookie($1)
      Object getAttribute(String) => java.http($0).getAttribute($1)
      void redirect(String) => java.http($0).redirect($1)
      void write(IMarkupWriter) => java.http($0).render($1)
      void render(IMarkupWriter, IRequestCycle) => java.http($0).render($1)`,
  },
  'org.apache.tapestry.request.IRequestDecoder': {
    ts: 'JavaRequestDecoder',
    from: HELPERS,
    interface: true,
    open: true,
    members: [hook('DecodedRequest decodeRequest(HttpServletRequest)', '$1')],
  },
  'org.apache.tapestry.request.DecodedRequest': {
    from: HELPERS,
    members: ['new()', ...accessors('String? scheme', 'String? serverName', 'int? serverPort', 'String? requestURI')],
  },
  'org.apache.tapestry.request.IUploadFile': {
    from: CORE,
    interface: true,
    members: () => lines`
      String getFileName()
      String getFilePath()
      String getContentType()
      long getSize()
      boolean isInMemory()
      InputStream getStream() => java.streamOfUpload($0)
      void write(File) => java.saveUpload($0, $1)`,
  },
});
