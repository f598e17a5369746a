import { accessors, contract, CORE, lines, without } from './shorthand.js';
import type { ApiTable } from './table.js';

export const TAPESTRY_ENGINE: ApiTable = {
  'org.apache.tapestry.IEngine': {
    from: CORE,
    interface: true,
    members: lines`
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
      void forgetPage(String)`,
  },
  'org.apache.tapestry.engine.IEngineServiceView': {
    ts: 'Engine',
    from: CORE,
    interface: true,
    extends: ['IEngine'],
    members: lines`
      void renderResponse(IRequestCycle, ResponseOutputStream) => $0.renderResponse($1)
      void restart(IRequestCycle)
      void clearCachedData()`,
  },
  'org.apache.tapestry.engine.AbstractEngine': {
    ts: 'BaseEngine',
    from: CORE,
    open: true,
    extends: ['IEngineServiceView'],
    fields: ['development', 'dataSqueezer', 'renewSession', 'reportException'],
    members: lines`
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
      ${without(
        'boolean service(RequestContext)',
        'void setupForRequest(RequestContext)',
        'void cleanupAfterRequest(IRequestCycle)',
        'void cleanupEngine()',
        'void activateExceptionPage(IRequestCycle, ResponseOutputStream, Throwable)',
        'void handleStaleLinkException(StaleLinkException, IRequestCycle, ResponseOutputStream)',
        'void handleStaleSessionException(StaleSessionException, IRequestCycle, ResponseOutputStream)',
        'void handlePageRedirectException(PageRedirectException, IRequestCycle, ResponseOutputStream)',
        'void handleRedirectException(IRequestCycle, RedirectException)',
        'void redirect(String, IRequestCycle, ResponseOutputStream, ApplicationRuntimeException)',
        'IRequestCycle createRequestCycle(RequestContext, IEngineService, Object)',
        'String extractServiceName(RequestContext)',
        'void reportException(String, Throwable)',
      )}`,
  },
  'org.apache.tapestry.engine.BaseEngine': { from: CORE, open: true, extends: ['AbstractEngine'], members: ['new()'] },
  'org.apache.tapestry.engine.IPropertySource': contract('PropertySource', 'String? getPropertyValue(String)'),
  'org.apache.tapestry.engine.IEngineService': contract(
    'EngineService',
    'ILink getLink(IRequestCycle, IComponent, Object[])',
    'void service(IEngineServiceView, IRequestCycle, ResponseOutputStream)',
    'String getName()',
  ),
  'org.apache.tapestry.engine.AbstractService': {
    from: CORE,
    open: true,
    extends: ['IEngineService'],
    fields: ['entryPageOf', 'guarded'],
    members: lines`
      new()
      ILink constructLink(IRequestCycle, String, String[], Object[], boolean)
      String[] getServiceContext(RequestContext)
      Object[]? getParameters(IRequestCycle)`,
  },
  'org.apache.tapestry.spec.ILibrarySpecification': {
    from: CORE,
    interface: true,
    members: lines`
      String? getProperty(String)
      boolean checkExtension(String)
      Object getExtension(String)
      Object getExtension(String, Class) => $0.getExtension($1)
      List getPageNames()
      IResourceLocation? getSpecificationLocation()`,
  },
  'org.apache.tapestry.spec.IApplicationSpecification': {
    ts: 'LibrarySpecification',
    from: CORE,
    interface: true,
    extends: ['ILibrarySpecification'],
    members: ['String? getName()'],
  },
  'org.apache.tapestry.spec.IComponentSpecification': {
    from: CORE,
    interface: true,
    members: [
      'String? getProperty(String)',
      'boolean getAllowBody()',
      'ILocation getLocation()',
      'IResourceLocation? getSpecificationLocation()',
    ],
  },
  'org.apache.tapestry.IResourceLocation': {
    ts: "ReturnType<#AbstractComponent['getResource']>",
    interface: true,
    members: [
      'IResourceLocation getRelativeLocation(String) => $0.relative($1)',
      'String getName()',
      'String getPath()',
    ],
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
  'org.apache.tapestry.engine.ILink': {
    from: CORE,
    interface: true,
    members: lines`
      String getURL() => $0.getURL()
      String getURL(String, boolean)
      String getAbsoluteURL() => $0.getAbsoluteURL()
      String getAbsoluteURL(String, String, int, String, boolean)
      String[] getParameterNames() => [...$0.parameterNames]
      String[] getParameterValues(String) => [...$0.getParameterValues($1)]`,
  },
  'org.apache.tapestry.request.ResponseOutputStream': {
    ts: 'ResponseOutput',
    from: CORE,
    test: null,
    extends: ['OutputStream'],
    members: [...accessors('String? contentType'), 'void reset()'],
  },
  'org.apache.tapestry.request.RequestContext': {
    from: CORE,
    test: null,
    members: lines`
      String? getParameter(String)
      String[]? getParameters(String)
      IUploadFile? getUploadFile(String)
      String? getCookieValue(String)
      void addCookie(String, String)
      String getAbsoluteURL(String)
      String getAbsoluteURL(String, String, String, int)
      String getScheme()
      String getServerName()
      int getServerPort()
      String getRequestURI()`,
  },
  'org.apache.tapestry.request.IUploadFile': {
    from: CORE,
    interface: true,
    members: [
      'String getFileName()',
      'String getFilePath()',
      'String getContentType()',
      'long getSize()',
      'boolean isInMemory()',
    ],
  },
};
