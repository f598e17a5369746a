import { type ApiEntry, type ApiTable, constants, contract, CORE, lines } from './notation.js';
import { hook, instead, RENDERING, stock } from './tapestry-notation.js';

function plain(...properties: string[]): ApiEntry {
  return stock({ extends: ['AbstractComponent'], properties });
}

function link(properties: string[], bindings: string[] = [], ...members: string[]): ApiEntry {
  return stock({
    extends: ['AbstractLinkComponent'],
    properties,
    bindings,
    members: ['ILink~ getLink(IRequestCycle)', ...members],
  });
}

/** The built-in components outside forms. */
export const tapestryComponents = (): ApiTable => ({
  'org.apache.tapestry.components.Any': plain('String? element', 'String? templateTag'),
  'org.apache.tapestry.components.Block': {
    ...plain('IComponent? inserter'),
    from: CORE,
  },
  'org.apache.tapestry.components.BlockRenderer': { from: CORE, extends: ['IRender'], members: ['new(Block)'] },
  'org.apache.tapestry.components.Conditional': stock({
    extends: ['AbstractComponent'],
    properties: ['boolean condition', 'boolean invert', 'String? element'],
    members: [hook('boolean evaluateCondition()')],
  }),
  'org.apache.tapestry.components.Delegator': plain('IRender? delegate'),
  'org.apache.tapestry.components.Foreach': stock({
    extends: ['AbstractComponent'],
    properties: ['Object source', 'String? element'],
    bindings: ['value', 'index'],
    members: () => lines`
      Object getValue()
      int getIndex()
      ${hook('Iterator? getSourceData()')}`,
  }),
  'org.apache.tapestry.components.Insert': stock({
    extends: ['AbstractComponent'],
    properties: ['Object value', 'Format~ format as valueFormat', 'String? styleClass', 'boolean raw'],
    names: ['renderSpan', 'textOf'],
    members: ["IBinding? getFormatBinding() => $0.getBinding('format')"],
  }),
  'org.apache.tapestry.components.RenderBlock': plain('Block? block'),
  'org.apache.tapestry.components.RenderBody': plain(),

  'org.apache.tapestry.html.Body': stock({
    from: CORE,
    extends: ['AbstractComponent'],
    properties: ['String? element'],
    names: ['callClient', 'clientScript'],
    members: () => lines`
      static Body? get(IRequestCycle)
      void addBodyScript(String)
      void addInitializationScript(String)
      void addExternalScript(IResourceLocation)
      String getPreloadedImageReference(String)
      String getUniqueString(String)
      ${instead('Add to the scripts with addBodyScript.', 'void writeScript(IMarkupWriter)')}`,
  }),
  'org.apache.tapestry.html.ExceptionDisplay': stock({
    extends: ['BaseComponent'],
    properties: ['ExceptionDescription? exception', 'int index'],
    bindings: ['exceptions'],
    members: ['boolean isLast()'],
  }),
  'org.apache.tapestry.html.Frame': plain('String? targetPage'),
  'org.apache.tapestry.html.Image': plain('IAsset? image', 'int border'),
  'org.apache.tapestry.html.InsertText': plain('String? value', 'InsertTextMode? mode'),
  'org.apache.tapestry.html.InsertTextMode': {
    from: CORE,
    members: [
      ...constants('InsertTextMode', 'BREAK PARAGRAPH'),
      'String getName()',
      'void writeLine(int, String, IMarkupWriter)',
    ],
  },
  'org.apache.tapestry.html.Rollover': plain('IAsset? image', 'IAsset? focus', 'IAsset? blur', 'IAsset? disabled'),
  'org.apache.tapestry.html.Script': stock({
    extends: ['AbstractComponent'],
    properties: ['String? scriptPath'],
    names: ['baseSymbols', 'symbols'],
    members: ['Map~ getBaseSymbols()', 'Map~ getSymbols()'],
  }),
  'org.apache.tapestry.html.Shell': stock({
    extends: ['AbstractComponent'],
    properties: [
      'String? title',
      'IAsset? stylesheet',
      'Object stylesheets',
      'String? doctype',
      'String? DTD',
      'boolean renderContentType',
      'int refresh',
      'IRender? delegate',
    ],
    names: ['renderDocument'],
  }),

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
    test: '$1 instanceof $0',
    members: () => lines`
      boolean isDisabled()
      String? getAnchor()
      ILink~ getLink(IRequestCycle)
      void addEventHandler(LinkEventType, String)
      async void renderAdditionalAttributes(${RENDERING})`,
  },
  'org.apache.tapestry.link.AbstractLinkComponent': stock({
    from: CORE,
    extends: ['AbstractComponent', 'ILinkComponent'],
    properties: ['boolean disabled', 'String? anchor', 'ILinkRenderer? renderer'],
    names: ['hasAdditionalAttributes', 'linkTo', 'linkerTo'],
    members: () => lines`
      abstract ILink~ getLink(IRequestCycle)
      ${hook('ILink getLink(IRequestCycle, String, Object[])', '$1', '$2', '$3')}`,
  }),
  'org.apache.tapestry.link.ActionLink': link(
    ['IActionListener? listener'],
    ['stateful'],
    'boolean getRequiresSession()',
  ),
  'org.apache.tapestry.link.DirectLink': {
    ...link(
      ['IActionListener~ listener', 'Object parameters'],
      ['stateful', 'parameters'],
      'boolean isStateful()',
      'async void trigger(IRequestCycle)',
      'static Object[]? constructServiceParameters(Object) => java.serviceParametersOf($1)',
    ),
    extends: ['AbstractLinkComponent', 'IDirect'],
  },
  'org.apache.tapestry.link.ExternalLink': link(['String? targetPage', 'Object parameters'], ['parameters']),
  'org.apache.tapestry.link.GenericLink': link(['String? href']),
  'org.apache.tapestry.link.PageLink': link(['String? targetPage', 'INamespace? targetNamespace', 'Object parameters']),
  'org.apache.tapestry.link.ServiceLink': link(['String? service', 'Object parameters'], ['parameters']),
  'org.apache.tapestry.link.ILinkRenderer': contract(
    'LinkRenderer',
    `async void renderLink(${RENDERING}, ILinkComponent)`,
  ),
  'org.apache.tapestry.link.DefaultLinkRenderer': {
    from: CORE,
    open: true,
    extends: ['ILinkRenderer'],
    members: () => lines`
      new()
      static ILinkRenderer SHARED_INSTANCE
      async void renderLink(${RENDERING}, ILinkComponent)
      String constructURL(ILink, String, IRequestCycle)
      void beforeBodyRender(${RENDERING}, ILinkComponent)
      void afterBodyRender(${RENDERING}, ILinkComponent)
      String getElement()
      String getUrlAttribute()
      boolean getHasBody()`,
  },
  'org.apache.tapestry.link.AbsoluteLinkRenderer': stock({
    from: CORE,
    extends: ['DefaultLinkRenderer'],
    properties: ['String? scheme', 'String? serverName', 'int port'],
  }),
});
