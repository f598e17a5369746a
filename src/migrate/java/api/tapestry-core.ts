import { accessors, constants, contract, CORE, lines, without } from './shorthand.js';
import type { ApiEntry, ApiTable } from './table.js';

/** Our framework calls a hook because a class has the method. */
function hooks(...names: string[]): ApiEntry {
  return {
    ts: 'PageHooks',
    from: CORE,
    interface: true,
    open: true,
    test: `java.hasMembers($1, '${names[0]}')`,
    members: names.map((name) => `void ${name}(PageEvent) => $0.${name}!($*)`),
  };
}

const SERVICES = ['HOME', 'PAGE', 'DIRECT', 'ACTION', 'EXTERNAL', 'RESTART', 'RESET', 'ASSET'];
const OBSERVED = ['Object', 'boolean', 'char', 'int', 'long', 'float', 'double'];
const ARGUMENTS = ['Object[]', 'Object', 'Object, Object', 'Object, Object, Object'];

export const TAPESTRY_CORE: ApiTable = {
  'org.apache.tapestry.IRender': contract('Renderable', 'void render(IMarkupWriter, IRequestCycle)'),
  'org.apache.tapestry.IActionListener': contract('ActionListener', 'void actionTriggered(IComponent, IRequestCycle)'),
  'org.apache.tapestry.IExternalPage': {
    ...contract('ExternalPage', 'void activateExternalPage(Object[], IRequestCycle)'),
    extends: ['IPage'],
    detached: true,
  },
  'org.apache.tapestry.event.PageRenderListener': hooks('pageBeginRender', 'pageEndRender'),
  'org.apache.tapestry.event.PageDetachListener': hooks('pageDetached'),
  'org.apache.tapestry.event.PageValidateListener': hooks('pageValidate'),
  'org.apache.tapestry.event.PageEvent': {
    from: CORE,
    test: null,
    members: ['IPage getPage()', 'IRequestCycle getRequestCycle()'],
  },

  'org.apache.tapestry.IComponent': {
    ts: 'AbstractComponent',
    from: CORE,
    interface: true,
    extends: ['IRender'],
    test: '$1 instanceof $0',
    members: lines`
      String? getId()
      String? getIdPath()
      String getExtendedId()
      IPage getPage()
      IComponent? getContainer()
      INamespace getNamespace()
      ILocation getLocation()
      IComponentSpecification getSpecification()
      IComponent^ getComponent(String)
      Map~ getComponents()
      IAsset? getAsset(String)
      Map~ getAssets()
      IBinding? getBinding(String)
      Map~ getBindings()
      Collection^ getBindingNames()
      IMessages getMessages()
      String getMessage(String)
      String getString(String)
      Object getProperty(String)
      void setProperty(String, Object)
      void renderBody(IMarkupWriter, IRequestCycle)`,
  },
  'org.apache.tapestry.AbstractComponent': {
    from: CORE,
    open: true,
    extends: ['IComponent'],
    fields: ['getResource'],
    members: lines`
      new()
      IBeanProvider getBeans()
      ListenerMap getListeners()
      int getBodyCount()
      IRender[] getBody()
      ${ARGUMENTS.flatMap((list) => [`String format(String, ${list})`, `String formatString(String, ${list})`])}
      ${OBSERVED.map((type) => `void fireObservedChange(String, ${type})`)}
      void render(IMarkupWriter, IRequestCycle)
      void renderComponent(IMarkupWriter, IRequestCycle)
      void renderInformalParameters(IMarkupWriter, IRequestCycle)
      void generateAttributes(IMarkupWriter, IRequestCycle) => $0.renderInformalParameters($1, $2)
      void prepareForRender(IRequestCycle)
      void cleanupAfterRender(IRequestCycle)
      void finishLoad()
      void pageEndRender(PageEvent) => void $1
      String toString() => $0.toString()
      ${without('void finishLoad(IRequestCycle, IPageLoader, IComponentSpecification)', 'void setPage(IPage)', 'void addBody(IRender)')}`,
  },
  'org.apache.tapestry.BaseComponent': { from: CORE, open: true, extends: ['AbstractComponent'], members: ['new()'] },
  'org.apache.tapestry.IPage': {
    ts: 'BasePage',
    from: CORE,
    interface: true,
    extends: ['IComponent'],
    test: '$1 instanceof $0',
    members: lines`
      String getPageName()
      String getName() => $0.pageName
      IRequestCycle getRequestCycle()
      IEngine getEngine()
      Object getVisit()
      Object getGlobal()
      Locale getLocale()
      IComponent^ getNestedComponent(String)
      IMarkupWriter getResponseWriter(OutputStream) => -
      void validate(IRequestCycle)
      void beginResponse(IMarkupWriter, IRequestCycle)
      void detach()
      ${['Render', 'Detach', 'Validate'].map((kind) => `void addPage${kind}Listener(Page${kind}Listener)`)}
      ${without('void attach(IEngine)', 'void renderPage(IMarkupWriter, IRequestCycle)', 'void beginPageRender()', 'void endPageRender()')}
      ${without('void setLocale(Locale)', 'void setRequestCycle(IRequestCycle)')}`,
  },
  'org.apache.tapestry.AbstractPage': {
    ts: 'BasePage',
    from: CORE,
    open: true,
    extends: ['BaseComponent', 'IPage'],
    members: ['new()', 'void initialize()', 'String getOutputEncoding()'],
  },
  'org.apache.tapestry.html.BasePage': { from: CORE, open: true, extends: ['AbstractPage'], members: ['new()'] },

  'org.apache.tapestry.IRequestCycle': {
    from: CORE,
    interface: true,
    members: lines`
      IEngine getEngine()
      IEngineService getService()
      RequestContext getRequestContext()
      IPage getPage()
      IPage getPage(String)
      void activate(String)
      void activate(IPage)
      void setPage(String) => $0.activate($1)
      void setPage(IPage) => $0.activate($1)
      void discardPage(String)
      Object[]? getServiceParameters() => $0.getServiceParameters()
      void setServiceParameters(Object[])
      boolean isRewinding()
      boolean isRewound(IComponent)
      String getNextActionId() => $0.getNextActionId($*)
      Object getAttribute(String)
      void setAttribute(String, Object)
      void removeAttribute(String)
      String encodeURL(String)
      void renderPage(IMarkupWriter)`,
  },
  'org.apache.tapestry.IMarkupWriter': {
    from: CORE,
    interface: true,
    members: lines`
      void begin(String)
      void beginEmpty(String)
      ${['String', 'int', 'boolean'].map((type) => `void attribute(String, ${type})`)}
      void attributeRaw(String, String)
      void closeTag()
      void end()
      void end(String)
      ${['String', 'int', 'char'].map((type) => `void print(${type})`)}
      void printRaw(String)
      void println()
      void comment(String)
      IMarkupWriter getNestedWriter() => $0.getNestedWriter($*)
      String getContentType()
      void close()`,
  },
  'org.apache.tapestry.IBinding': {
    from: CORE,
    interface: true,
    members: lines`
      ${accessors('Object object', 'String? string', 'int int', 'double double')}
      Object getObject(String, Class) => $0.object
      boolean getBoolean()
      void setBoolean(boolean)
      boolean isInvariant()
      ILocation getLocation()`,
  },
  'org.apache.tapestry.IAsset': {
    from: CORE,
    interface: true,
    test: "java.hasMembers($1, 'buildURL')",
    members: ['String buildURL(IRequestCycle)'],
  },
  'org.apache.tapestry.asset.ExternalAsset': {
    from: CORE,
    extends: ['IAsset'],
    members: ['new(String, ILocation) => new $0($1)', 'String buildURL(IRequestCycle) => $0.buildURL()'],
  },
  'org.apache.tapestry.IMessages': {
    from: CORE,
    interface: true,
    members: [
      'String getMessage(String)',
      'String getMessage(String, String)',
      ...ARGUMENTS.map((list) => `String format(String, ${list})`),
    ],
  },
  'org.apache.tapestry.IBeanProvider': {
    ts: "#AbstractComponent['beans']",
    interface: true,
    members: ['Object getBean(String)'],
  },
  'org.apache.tapestry.listener.ListenerMap': {
    ts: "#AbstractComponent['listeners']",
    members: ['Object getListener(String)'],
  },
  'org.apache.tapestry.INamespace': {
    from: CORE,
    interface: true,
    members: [
      'String? getId()',
      'String? getExtendedId()',
      'INamespace? getParentNamespace()',
      'INamespace getChildNamespace(String)',
      'boolean isApplicationNamespace()',
    ],
  },
  'org.apache.tapestry.ILocation': {
    from: CORE,
    interface: true,
    members: ['int getLineNumber()', 'int getColumnNumber()'],
  },

  // These two are here so that an override which takes one is recognised.
  'org.apache.tapestry.engine.IPageLoader': { ts: 'unknown', interface: true },

  'java.io.OutputStream': { ts: 'unknown' },

  'org.apache.tapestry.Tapestry': {
    ts: 'unknown',
    members: lines`
      ${SERVICES.map((name) => `static String ${name}_SERVICE => '${name.toLowerCase()}'`)}
      static boolean isBlank(String) => java.isBlank($1)
      static boolean isNull(String) => java.isBlank($1)
      static boolean isNonBlank(String) => !java.isBlank($1)
      static int size(Object[]) => $1?.length ?? 0
      static int size(Collection) => java.size($1 ?? [])
      static int size(Map) => $1?.size ?? 0
      static boolean isEmpty(Collection) => java.size($1 ?? []) === 0
      static boolean isEmpty(Map) => !$1?.size
      ${OBSERVED.map((type) => `static void fireObservedChange(IComponent, String, ${type}) => $1.fireObservedChange($2, $3)`)}
      static ApplicationRuntimeException createRequiredParameterException(IComponent, String) => new #ApplicationRuntimeException($1.extendedId + ' needs a value for its parameter ' + $2 + '.')`,
  },
  'org.apache.tapestry.ApplicationRuntimeException': {
    from: CORE,
    open: true,
    extends: ['RuntimeException'],
    fields: ['code', 'fix', 'location', 'related', 'status', 'trail'],
    members: lines`
      new(String)
      new(Throwable)
      new(String, Throwable)
      new(String, ILocation, Throwable) => new $0($1, $3, $2)
      new(String, Object, ILocation, Throwable) => new $0($1, $4, $3)
      Throwable~ getRootCause() => $0.cause
      ILocation? getLocation()`,
  },
  'org.apache.tapestry.PageRedirectException': {
    from: CORE,
    open: true,
    extends: ['RuntimeException'],
    members: ['new(String)', 'new(IPage)'],
  },
  'org.apache.tapestry.RedirectException': {
    from: CORE,
    open: true,
    extends: ['RuntimeException'],
    fields: ['redirectLocation'],
    members: ['new(String)', 'new(String, String) => new $0($2)', 'String getRedirectLocation()'],
  },
  'org.apache.tapestry.StaleLinkException': {
    from: CORE,
    extends: ['RuntimeException'],
    members: ['new(String, IComponent)'],
  },
  'org.apache.tapestry.StaleSessionException': {
    from: CORE,
    extends: ['RuntimeException'],
    members: ['new()', 'new(String, IPage) => new $0($1)'],
  },

  'org.apache.tapestry.callback.ICallback': contract('Callback', 'void performCallback(IRequestCycle)'),
  'org.apache.tapestry.callback.PageCallback': {
    from: CORE,
    extends: ['ICallback'],
    members: ['new(String)', 'new(IPage)'],
  },
  'org.apache.tapestry.callback.ExternalCallback': {
    from: CORE,
    extends: ['ICallback'],
    members: ['new(String, Object[])', 'new(IPage, Object[])'],
  },
  'org.apache.tapestry.callback.DirectCallback': {
    from: CORE,
    extends: ['ICallback'],
    members: ['new(IDirect, Object[]) => new $0($1 as never, $2)'],
  },
  'org.apache.tapestry.IDirect': {
    ...contract('DirectTarget', 'void trigger(IRequestCycle)', 'boolean isStateful()'),
    extends: ['IComponent'],
    detached: true,
  },
  'org.apache.tapestry.util.StringSplitter': {
    ts: 'string',
    members: ['new(char) => $1', 'String[] splitToArray(String) => java.splitAt($0, $1)'],
  },
  'org.apache.tapestry.util.ComponentAddress': {
    from: CORE,
    members: [
      'new(IComponent)',
      'new(String, String)',
      'IComponent findComponent(IRequestCycle)',
      'String getPageName()',
      'String? getIdPath()',
    ],
  },

  'org.apache.tapestry.html.Body': {
    from: CORE,
    extends: ['AbstractComponent'],
    members: lines`
      static Body? get(IRequestCycle)
      void addBodyScript(String)
      void addInitializationScript(String)
      String getPreloadedImageReference(String)
      String getUniqueString(String)`,
  },
  'org.apache.tapestry.components.Block': {
    from: CORE,
    extends: ['AbstractComponent'],
    members: ['IComponent? getInserter()'],
  },
  'org.apache.tapestry.components.BlockRenderer': { from: CORE, extends: ['IRender'], members: ['new(Block)'] },
  'org.apache.tapestry.bean.EvenOdd': {
    from: CORE,
    members: ['new()', 'String getNext()', ...accessors('boolean even')],
  },
  'org.apache.tapestry.components.LinkEventType': {
    from: CORE,
    test: null,
    members: constants('LinkEventType', 'CLICK DOUBLE_CLICK MOUSE_DOWN MOUSE_UP MOUSE_OVER MOUSE_OUT'),
  },
  'org.apache.tapestry.components.ILinkComponent': {
    ts: 'AbstractLinkComponent',
    from: CORE,
    interface: true,
    extends: ['IComponent'],
    members: lines`
      boolean isDisabled()
      String? getAnchor()
      ILink~ getLink(IRequestCycle)
      void addEventHandler(LinkEventType, String)
      void renderAdditionalAttributes(IMarkupWriter, IRequestCycle)`,
  },
  'org.apache.tapestry.link.AbstractLinkComponent': {
    from: CORE,
    open: true,
    extends: ['AbstractComponent', 'ILinkComponent'],
    fields: ['anchor', 'disabled', 'renderer'],
    members: ['new()', 'abstract ILink~ getLink(IRequestCycle)'],
  },
  'org.apache.tapestry.link.ILinkRenderer': contract(
    'LinkRenderer',
    'void renderLink(IMarkupWriter, IRequestCycle, ILinkComponent)',
  ),
  'org.apache.tapestry.link.DefaultLinkRenderer': {
    from: CORE,
    open: true,
    extends: ['ILinkRenderer'],
    members: lines`
      new()
      static ILinkRenderer SHARED_INSTANCE
      void renderLink(IMarkupWriter, IRequestCycle, ILinkComponent)
      String constructURL(ILink, String, IRequestCycle)
      void beforeBodyRender(IMarkupWriter, IRequestCycle, ILinkComponent)
      void afterBodyRender(IMarkupWriter, IRequestCycle, ILinkComponent)
      String getElement()
      String getUrlAttribute()
      boolean getHasBody()`,
  },
};
