import { accessors, type ApiEntry, type ApiTable, contract, CORE, HELPERS, lines } from './notation.js';
import { hook, instead, RENDERING } from './tapestry-notation.js';

/** Our framework calls these because a class has the method. */
function pageListener(...names: string[]): ApiEntry {
  return {
    ts: 'PageHooks',
    from: CORE,
    interface: true,
    open: true,
    test: `java.hasMembers($1, '${names[0]}')`,
    members: names.map((name) => `async void ${name}(PageEvent) => $0.${name}!($*)`),
  };
}

export const OBSERVED = ['Object', 'boolean', 'char', 'int', 'long', 'float', 'double'];
export const ARGUMENTS = ['Object[]', 'Object', 'Object, Object', 'Object, Object, Object'];

const LISTENER_KINDS = {
  Render: "'pageBeginRender', 'pageEndRender'",
  Detach: "'pageDetached'",
  Validate: "'pageValidate'",
};
const FIXED = 'A page is put together from its files and decorators alone.';

/** Components, pages, the cycle, and what they are made of. */
export const tapestryCore = (): ApiTable => ({
  'org.apache.tapestry.IRender': contract('Renderable', `async void render(${RENDERING})`),
  'org.apache.tapestry.IActionListener': contract(
    'ActionListener',
    'async void actionTriggered(IComponent, IRequestCycle)',
  ),
  'org.apache.tapestry.IExternalPage': {
    ...contract('ExternalPage', 'async void activateExternalPage(Object[], IRequestCycle)'),
    extends: ['IPage'],
    detached: true,
  },
  'org.apache.tapestry.IDirect': {
    ...contract('DirectTarget', 'async void trigger(IRequestCycle)', 'boolean isStateful()'),
    extends: ['IComponent'],
    detached: true,
  },
  'org.apache.tapestry.IAction': {
    ...contract('ActionTarget', 'boolean getRequiresSession()'),
    test: "java.hasMembers($1, 'requiresSession')",
    extends: ['IComponent'],
    detached: true,
  },
  'org.apache.tapestry.event.PageRenderListener': pageListener('pageBeginRender', 'pageEndRender'),
  'org.apache.tapestry.event.PageDetachListener': pageListener('pageDetached'),
  'org.apache.tapestry.event.PageValidateListener': pageListener('pageValidate'),
  'org.apache.tapestry.event.PageEvent': {
    from: CORE,
    test: null,
    members: () => lines`
      new(IPage, IRequestCycle) => ({ page: $1, requestCycle: $2 })
      IPage getPage()
      Object getSource() => $0.page
      IRequestCycle getRequestCycle()`,
  },

  'org.apache.tapestry.IComponent': {
    ts: 'AbstractComponent',
    from: CORE,
    interface: true,
    extends: ['IRender'],
    test: '$1 instanceof $0',
    members: () => lines`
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
      async void renderBody(${RENDERING})
      ${hook('void setPage(IPage)', '$1')}
      ${hook('void addBody(IRender)', '$1')}
      ${hook('async void finishLoad(IRequestCycle, IPageLoader, IComponentSpecification)')}
      ${instead(FIXED, 'void setBinding(String, IBinding)', 'void addComponent(IComponent)', 'void addAsset(String, IAsset)')}
      ${instead(FIXED, 'void setContainer(IComponent)', 'void setSpecification(IComponentSpecification)', 'void setNamespace(INamespace)')}`,
  },
  'org.apache.tapestry.AbstractComponent': {
    from: CORE,
    open: true,
    extends: ['IComponent'],
    fields: ['getResource', 'hasInformalParameters'],
    members: () => lines`
      new()
      IBeanProvider getBeans()
      ListenerMap getListeners()
      int getBodyCount()
      IRender[] getBody()
      ${ARGUMENTS.flatMap((list) => [`String format(String, ${list})`, `String formatString(String, ${list})`])}
      ${OBSERVED.map((type) => `void fireObservedChange(String, ${type})`)}
      async void render(${RENDERING})
      async void renderComponent(${RENDERING})
      async void renderInformalParameters(${RENDERING})
      async void generateAttributes(${RENDERING}) => $0.renderInformalParameters($1, $2)
      async void prepareForRender(IRequestCycle)
      async void cleanupAfterRender(IRequestCycle)
      async void finishLoad()
      async void pageEndRender(PageEvent) => void $1
      String toString() => $0.toString()
      ${instead('Call fireObservedChange(name, value), or declare the property persistent.', 'Object getChangeObserver()')}`,
  },
  'org.apache.tapestry.BaseComponent': {
    from: CORE,
    open: true,
    extends: ['AbstractComponent'],
    members: ['new()', ...instead(FIXED, 'void addOuter(IRender)')],
  },
  'org.apache.tapestry.IPage': {
    ts: 'BasePage',
    from: CORE,
    interface: true,
    extends: ['IComponent'],
    test: '$1 instanceof $0',
    members: () => lines`
      String getPageName()
      IRequestCycle getRequestCycle()
      IEngine getEngine()
      Object getVisit()
      Object getGlobal()
      Locale getLocale()
      IComponent^ getNestedComponent(String)
      async void validate(IRequestCycle)
      async void beginResponse(${RENDERING})
      async void detach()
      ${Object.entries(LISTENER_KINDS).flatMap(([kind, events]) => [
        `void addPage${kind}Listener(Page${kind}Listener)`,
        `void removePage${kind}Listener(Page${kind}Listener) => java.unsubscribe($0, $1, ${events})`,
      ])}
      ${hook('IMarkupWriter getResponseWriter(OutputStream)', '$1')}
      ${hook('async void attach(IEngine)', '$1')}
      ${hook('async void setRequestCycle(IRequestCycle)', '$1')}
      ${hook(`async void renderPage(${RENDERING})`, '$1', '$2')}
      ${hook('async void beginPageRender()')}
      ${hook('async void endPageRender()')}
      ${instead("Set the engine's locale, which the pages that are loaded afterwards get.", 'void setLocale(Locale)')}`,
  },
  'org.apache.tapestry.AbstractPage': {
    ts: 'BasePage',
    from: CORE,
    open: true,
    extends: ['BaseComponent', 'IPage'],
    fields: ['getResponseWriter'],
    members: () => lines`
      new()
      async void initialize()
      String getOutputEncoding()
      ${['Validate', 'BeginRender', 'EndRender', 'Detached'].map((event) => hook(`async void firePage${event}()`))}`,
  },
  'org.apache.tapestry.html.BasePage': { from: CORE, open: true, extends: ['AbstractPage'], members: ['new()'] },
  'org.apache.tapestry.engine.IPageLoader': {
    ts: 'PageLoader',
    from: HELPERS,
    interface: true,
    members: ['IEngine getEngine()'],
  },

  'org.apache.tapestry.IRequestCycle': {
    from: CORE,
    interface: true,
    members: () => lines`
      IEngine getEngine()
      IEngineService getService()
      RequestContext getRequestContext()
      IPage getPage()
      IPage getPage(String)
      async void activate(String)
      async void activate(IPage)
      async void setPage(String) => $0.activate($1)
      async void setPage(IPage) => $0.activate($1)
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
      async void renderPage(IMarkupWriter)
      async void rewindPage(String, IComponent)
      async void rewindForm(IForm, String)
      void commitPageChanges() => void $0
      ${instead('Each request has pages of its own, so none needs to be given back. To load them in another locale, redirect.', 'void cleanup()')}
      ${instead('Keep the monitor in the extension org.apache.tapestry.monitor-factory.', 'IMonitor getMonitor()')}`,
  },
  'org.apache.tapestry.IMarkupWriter': {
    from: CORE,
    interface: true,
    members: () => lines`
      void begin(String)
      void beginEmpty(String)
      ${['String', 'int', 'boolean'].map((type) => `void attribute(String, ${type})`)}
      void attributeRaw(String, String)
      void closeTag()
      void end()
      void end(String)
      ${['String', 'int', 'char'].map((type) => `void print(${type})`)}
      void print(char[], int, int) => $0.print($1.slice($2, $2 + $3).join(''))
      void printRaw(String)
      void printRaw(char[], int, int) => $0.printRaw($1.slice($2, $2 + $3).join(''))
      void println()
      void comment(String)
      IMarkupWriter getNestedWriter() => $0.getNestedWriter($*)
      String getContentType()
      boolean checkError() => false
      void flush() => java.flushMarkup($0)
      void close()`,
  },
  'org.apache.tapestry.IBinding': {
    from: CORE,
    interface: true,
    members: () => lines`
      ${accessors('Object object', 'String? string', 'int int', 'double double')}
      Object getObject(String, Class) => $0.object
      boolean getBoolean()
      void setBoolean(boolean)
      boolean isInvariant()
      ILocation getLocation()`,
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
    members: () => lines`
      Object getBean(String)
      Collection^ getBeanNames()
      boolean canProvideBean(String) => $0.beanNames.includes($1)`,
  },
  'org.apache.tapestry.listener.ListenerMap': {
    ts: "#AbstractComponent['listeners']",
    members: ['new(Object) => java.listenersOf($1)', 'Object getListener(String)'],
  },
  'org.apache.tapestry.INamespace': {
    from: CORE,
    interface: true,
    members: () => lines`
      static String FRAMEWORK_NAMESPACE => 'framework'
      static char SEPARATOR => ':'
      String? getId()
      String? getExtendedId()
      INamespace? getParentNamespace()
      INamespace getChildNamespace(String)
      List^ getChildIds()
      List^ getServiceNames() => $0.specification.serviceNames
      ILibrarySpecification getSpecification()
      IResourceLocation? getSpecificationLocation()
      String constructQualifiedName(String)
      boolean isApplicationNamespace()`,
  },
  'org.apache.tapestry.ILocation': {
    from: CORE,
    interface: true,
    members: ['int getLineNumber() => $0.line', 'int getColumnNumber() => $0.column'],
  },
  'org.apache.tapestry.spec.ILibrarySpecification': {
    from: CORE,
    interface: true,
    members: () => lines`
      String? getProperty(String)
      String? getDescription()
      boolean checkExtension(String)
      Object getExtension(String)
      Object getExtension(String, Class) => $0.getExtension($1)
      ${['PageNames', 'PropertyNames', 'LibraryIds', 'ServiceNames', 'ExtensionNames'].map((name) => `List get${name}()`)}
      List getComponentTypes() => [...$0.componentTypes.keys()].sort()
      String? getPageSpecificationPath(String) => $0.pages.get($1)?.path ?? null
      ILocation getLocation()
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
    members: () => lines`
      String? getProperty(String)
      String? getDescription()
      String? getComponentClassName()
      boolean getAllowBody()
      boolean getAllowInformalParameters()
      boolean isPageSpecification()
      boolean isReservedParameterName(String)
      ${['PropertyNames', 'ParameterNames', 'ComponentIds', 'AssetNames', 'BeanNames'].map((name) => `List get${name}()`)}
      IParameterSpecification? getParameter(String)
      ILocation getLocation()
      IResourceLocation? getSpecificationLocation()`,
  },
  'org.apache.tapestry.spec.IParameterSpecification': {
    ts: "NonNullable<ReturnType<#ComponentSpecification['getParameter']>>",
    interface: true,
    members: () => lines`
      boolean isRequired()
      ${['Type', 'PropertyName', 'DefaultValue', 'Description'].map((name) => `String? get${name}()`)}`,
  },
});
