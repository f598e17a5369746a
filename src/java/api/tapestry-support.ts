import { accessors, type ApiEntry, type ApiTable, contract, CORE, HELPERS, lines } from './notation.js';
import { ARGUMENTS, OBSERVED } from './tapestry-core.js';
import { hook, stock } from './tapestry-notation.js';

const CONSTANTS = `HOME_SERVICE PAGE_SERVICE DIRECT_SERVICE ACTION_SERVICE EXTERNAL_SERVICE RESTART_SERVICE RESET_SERVICE
  ASSET_SERVICE TAGSUPPORT_SERVICE TAG_SUPPORT_SERVICE_ATTRIBUTE TAG_SUPPORT_SERVLET_PATH_ATTRIBUTE
  TAG_SUPPORT_PARAMETERS_ATTRIBUTE SERVICE_QUERY_PARAMETER_NAME PARAMETERS_QUERY_PARAMETER_NAME
  TEMPLATE_EXTENSION_PROPERTY DEFAULT_TEMPLATE_EXTENSION LINK_COMPONENT_ATTRIBUTE_NAME PARAMETER_PROPERTY_NAME_SUFFIX VERSION`;

const RESOURCE = "ReturnType<#AbstractComponent['getResource']>";

/** What chooses another answer. Ours are plain errors, which a `catch` of ApplicationRuntimeException also takes. */
function signal(fields: string[], members: string[]): ApiEntry {
  return { from: CORE, open: true, extends: ['RuntimeException'], fields, members };
}

/** Exceptions, callbacks, assets and helpers. */
export const tapestrySupport = (): ApiTable => ({
  'org.apache.tapestry.Tapestry': {
    from: HELPERS,
    ts: 'Tapestry',
    test: null,
    members: () => lines`
      ${CONSTANTS.split(/\s+/).map((name) => `static String ${name}`)}
      ${['isBlank', 'isNull', 'isNonBlank'].map((name) => `static boolean ${name}(String)`)}
      ${['Object[]', 'Collection', 'Map'].map((type) => `static int size(${type})`)}
      ${['Collection', 'Map'].map((type) => `static boolean isEmpty(${type})`)}
      static boolean evaluateBoolean(Object)
      static Iterator? coerceToIterator(Object)
      static Locale getLocale(String)
      static String getClassName(Class)
      static void close(InputStream)
      static Object[]? convertMapToArray(Map)
      static Map? convertArrayToMap(Object[])
      static String getMessage(String)
      ${ARGUMENTS.map((list) => `static String format(String, ${list})`)}
      ${OBSERVED.map((type) => `static void fireObservedChange(IComponent, String, ${type})`)}
      static BindingException createRequiredParameterException(IComponent, String)
      static BindingException createNullBindingException(IBinding)
      static ApplicationRuntimeException createRenderOnlyPropertyException(IComponent, String)`,
  },

  'org.apache.tapestry.ApplicationRuntimeException': {
    from: CORE,
    open: true,
    extends: ['RuntimeException'],
    test: 'java.isApplicationRuntimeException($1)',
    fields: ['code', 'fix', 'location', 'related', 'status', 'trail'],
    members: () => lines`
      new(String)
      new(Throwable)
      new(String, Throwable)
      new(String, ILocation, Throwable) => new $0($1, $3, $2)
      new(String, Object, ILocation, Throwable) => new $0($1, $4, $3)
      Throwable~ getRootCause() => $0.cause
      ILocation? getLocation() => java.locationOf($0)`,
  },
  'org.apache.tapestry.BindingException': {
    ts: 'ApplicationRuntimeException',
    from: CORE,
    extends: ['ApplicationRuntimeException'],
    test: 'java.isBindingException($1)',
    members: () => lines`
      new(String, IBinding) => new $0($1, undefined, $2?.location)
      new(String, IBinding, Throwable) => new $0($1, $3, $2?.location)
      new(String, Object, ILocation, IBinding, Throwable) => new $0($1, $5, $3 ?? $4?.location)`,
  },
  'org.apache.tapestry.PageRedirectException': signal(
    ['targetPage'],
    lines`
      new(String)
      new(IPage)
      new(String, Object, Throwable, String) => new $0($4)
      String getTargetPageName() => java.pageNameOf($0.targetPage)`,
  ),
  'org.apache.tapestry.RedirectException': signal(
    ['redirectLocation', 'status'],
    ['new(String)', 'new(String, String) => new $0($2)', 'String getRedirectLocation()'],
  ),
  'org.apache.tapestry.StaleLinkException': signal(
    ['component'],
    lines`
      new() => new $0('The page has changed.')
      new(String, IComponent)
      IPage? getPage() => $0.component?.page ?? null
      String? getPageName() => $0.component?.page.pageName ?? null
      String? getTargetIdPath() => $0.component?.idPath ?? null`,
  ),
  'org.apache.tapestry.StaleSessionException': signal(
    ['page'],
    lines`
      new()
      new(String, IPage)
      IPage? getPage()
      String? getPageName() => $0.page?.pageName ?? null`,
  ),

  'org.apache.tapestry.pages.Exception': {
    ...stock({
      extends: ['org.apache.tapestry.html.BasePage'],
      names: ['heading'],
      members: ['ExceptionDescription[]? getExceptions()', 'void setException(Throwable)'],
    }),
    ts: 'ExceptionPage',
  },
  'org.apache.tapestry.pages.StaleLink': {
    ...stock({ extends: ['org.apache.tapestry.html.BasePage'], properties: ['String? message'] }),
    ts: 'StaleLinkPage',
  },
  'org.apache.tapestry.util.exception.ExceptionAnalyzer': {
    from: HELPERS,
    members: ['new()', 'ExceptionDescription[] analyze(Throwable)'],
  },
  'org.apache.tapestry.util.exception.ExceptionDescription': {
    from: HELPERS,
    members: () => lines`
      new(String, String, ExceptionProperty[], String[])
      String getExceptionClassName()
      String? getMessage()
      ExceptionProperty[] getProperties()
      String[]? getStackTrace()`,
  },
  'org.apache.tapestry.util.exception.ExceptionProperty': {
    from: HELPERS,
    members: ['new(String, String)', 'String getName()', 'String getValue()'],
  },

  'org.apache.tapestry.callback.ICallback': contract('Callback', 'async void performCallback(IRequestCycle)'),
  'org.apache.tapestry.callback.PageCallback': {
    from: CORE,
    open: true,
    extends: ['ICallback'],
    fields: ['pageName'],
    members: ['new(String)', 'new(IPage)'],
  },
  'org.apache.tapestry.callback.ExternalCallback': {
    from: CORE,
    open: true,
    extends: ['ICallback'],
    fields: ['pageName', 'parameters'],
    members: ['new(String, Object[])', 'new(IPage, Object[])'],
  },
  'org.apache.tapestry.callback.DirectCallback': {
    from: CORE,
    extends: ['ICallback'],
    members: ['new(IDirect, Object[]) => new $0(java.asWanted($1), $2)'],
  },

  'org.apache.tapestry.IAsset': {
    from: CORE,
    interface: true,
    open: true,
    test: "java.hasMembers($1, 'buildURL')",
    members: () => lines`
      String buildURL(IRequestCycle)
      InputStream~ getResourceAsStream(IRequestCycle) => java.streamOfAsset($0, $1)
      IResourceLocation? getResourceLocation() => java.resourceOfAsset($0)`,
  },
  'org.apache.tapestry.asset.AbstractAsset': {
    from: HELPERS,
    open: true,
    extends: ['IAsset'],
    fields: ['location', 'resourceLocation'],
    members: [
      'new(IResourceLocation, ILocation)',
      'ILocation? getLocation()',
      hook('InputStream? getResourceAsStream(IRequestCycle)'),
    ],
  },
  'org.apache.tapestry.asset.ExternalAsset': {
    from: CORE,
    extends: ['IAsset'],
    members: ['new(String, ILocation) => new $0($1)', 'String buildURL(IRequestCycle) => $0.buildURL()'],
  },
  'org.apache.tapestry.asset.ContextAsset': {
    from: HELPERS,
    extends: ['IAsset'],
    members: ['new(ContextResourceLocation, ILocation) => new $0($1)'],
  },
  'org.apache.tapestry.asset.PrivateAsset': {
    from: HELPERS,
    extends: ['AbstractAsset'],
    members: ['new(ClasspathResourceLocation, ILocation)'],
  },
  'org.apache.tapestry.IResourceLocation': {
    ts: RESOURCE,
    interface: true,
    members: () => lines`
      IResourceLocation getRelativeLocation(String) => $0.relative($1)
      IResourceLocation? getLocalization(Locale) => java.localizationOf($0, $1)
      URL? getResourceURL() => java.urlOfResource($0)
      String getName()
      String getPath()`,
  },
  'org.apache.tapestry.resource.ContextResourceLocation': {
    ts: RESOURCE,
    extends: ['IResourceLocation'],
    members: ['new(ServletContext, String) => $1.locate($2)'],
  },
  'org.apache.tapestry.resource.ClasspathResourceLocation': {
    ts: RESOURCE,
    extends: ['IResourceLocation'],
    members: ['new(IResourceResolver, String) => $1.locate($2)'],
  },
  'org.apache.tapestry.IResourceResolver': {
    ts: 'ResourceResolver',
    from: HELPERS,
    interface: true,
    members: ['URL? getResource(String)', 'Class~ findClass(String) => java.ResourceResolver.findClass($0, $1)'],
  },

  'org.apache.tapestry.html.HTMLWriter': {
    from: HELPERS,
    open: true,
    extends: ['IMarkupWriter'],
    fields: ['createSibling', 'encoding', 'escape', 'length', 'mimeType', 'parts'],
    members: () => lines`
      new(OutputStream)
      new(PrintWriter)
      new(OutputStream, String) => new $0($1, 'text/html', $2)
      new(String, OutputStream) => new $0($2, $1)
      new(String, String, OutputStream) => new $0($3, $1, $2)
      void flush()`,
  },
  'org.apache.tapestry.engine.NullWriter': {
    ts: 'MarkupWriter',
    from: CORE,
    test: '$1 instanceof java.NullWriter',
    extends: ['IMarkupWriter'],
    members: ['new() => new java.NullWriter()', 'static IMarkupWriter getSharedInstance() => new java.NullWriter()'],
  },
  'org.apache.tapestry.util.StringSplitter': {
    ts: 'string',
    members: ['new(char) => $1', 'String[] splitToArray(String) => java.splitAt($0, $1)'],
  },
  'org.apache.tapestry.util.ComponentAddress': {
    from: CORE,
    members: () => lines`
      new(IComponent)
      new(String, String)
      new(INamespace, String, String) => new $0($1.constructQualifiedName($2), $3)
      IComponent findComponent(IRequestCycle)
      String getPageName()
      String? getIdPath()`,
  },
  'org.apache.tapestry.bean.EvenOdd': {
    from: CORE,
    members: ['new()', 'String getNext()', ...accessors('boolean even')],
  },
});
