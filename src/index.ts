// The public API. What is exported here keeps working in every later release.

export { type FeatureOptions, PageRenderer, RenderPage, TapestryModule, visitOf } from './nest/index.js';
export type {
  ApplicationOptions,
  CrossSiteOptions,
  Limits,
  RequestUser,
  RenderOptions,
  SessionOptions,
  TapestryOptions,
} from './engine/index.js';

// Declaring pages, components and libraries
export {
  Bean,
  Component,
  Embedded,
  InjectComponent,
  InjectPage,
  Library,
  Listener,
  Load,
  Page,
  Parameter,
  PathParam,
  Persistent,
  Property,
  QueryParam,
} from './declarations/decorators/index.js';
export type {
  AssetOptions,
  BeanOptions,
  BindingOption,
  ComponentOptions,
  EmbeddedOptions,
  ExtensionOptions,
  LibraryOptions,
  PageOptions,
  ParameterOptions,
  PersistentOptions,
  PropertyOptions,
  UrlValueOptions,
  ValueOption,
} from './declarations/decorators/index.js';

export type { BeanLifecycle, ClassReference, Direction, PersistenceStrategy } from './declarations/model/index.js';
export { Asset } from './runtime/index.js';

// Writing them
export {
  AbstractComponent,
  BaseComponent,
  BasePage,
  Binding,
  ExternalAsset,
  isTrue,
  itemsOf,
  MarkupWriter,
  RequestCycle,
} from './runtime/index.js';
export type {
  ActionListener,
  ActionTarget,
  BeanProvider,
  CookieOptions,
  DirectTarget,
  ExternalPage,
  Flash,
  ListenerMap,
  Messages,
  PageEvent,
  PageHooks,
  PageReference,
  Renderable,
  ServiceParameters,
  Site,
  SiteRenderer,
  RequestContext,
  UploadFile,
} from './runtime/index.js';
export { after, always, each, isPromise, type MaybePromise, run, type Steps } from './support/flow/index.js';
export type {
  BeanSpecification,
  ComponentSpecification,
  EmbeddedSpecification,
  LibrarySpecification,
  ParameterSpecification,
  PropertySpecification,
} from './declarations/model/index.js';
export type { Resource, ResourceRoot } from './support/resources/index.js';
export type { ClientScript, ScriptProcessor } from './languages/client-scripts/index.js';
export type { Namespace } from './declarations/loader/index.js';
export { type TemplateSource, templateSourceOf, type TemplateTag, templateTagOf } from './runtime/index.js';

// Built-in components that code talks to or extends
export {
  AbsoluteLinkRenderer,
  AbstractLinkComponent,
  Block,
  BlockRenderer,
  Body,
  DefaultLinkRenderer,
  EvenOdd,
  InsertTextMode,
  LinkEventType,
  type LinkRenderer,
  renderElement,
  scriptLiteral,
} from './components/index.js';

// Forms and validation
export {
  AbstractField,
  AbstractFormComponent,
  AbstractTextField,
  AbstractValidField,
  BaseValidator,
  type ClientCheck,
  DateValidator,
  EmailValidator,
  EnumPropertySelectionModel,
  type FieldTracking,
  Form,
  type FormComponent,
  FormEventType,
  ListEditMap,
  ListPropertySelectionModel,
  NumberValidator,
  isOption,
  optionCountOf,
  PatternValidator,
  type Point,
  PropertySelection,
  type PropertySelectionModel,
  type PropertySelectionRenderer,
  RadioPropertySelectionRenderer,
  RenderString,
  SelectPropertySelectionRenderer,
  StringPropertySelectionModel,
  StringValidator,
  UrlValidator,
  ValidationConstraint,
  ValidationDelegate,
  type Validator,
  ValidatorException,
  ValidField,
} from './components/index.js';

// Errors, redirects and callbacks
export { errorCatalog, type Location, TapestryError, type Wording } from './support/diagnostics/index.js';
export {
  ApplicationRuntimeException,
  type Callback,
  PageRedirectException,
  RedirectException,
  reportOf,
  StaleLinkException,
  StaleSessionException,
} from './runtime/index.js';
export { ComponentAddress, DirectCallback, ExternalCallback, PageCallback } from './engine/index.js';

// The engine, its services and its extension points
export { AbstractService, BaseEngine, DefaultMultipartDecoder } from './engine/index.js';
export type { Engine, EngineService, Link, LinkMaker, PropertySource, ResponseOutput } from './runtime/index.js';
export type {
  DecodedForm,
  DecodedRequest,
  FoundSpecification,
  Monitor,
  MonitorFactory,
  MultipartDecoder,
  MultipartRequest,
  RequestDecoder,
  SpecificationResolverDelegate,
  TemplateSourceDelegate,
} from './engine/index.js';
export type { TypeConverter } from './languages/ognl/index.js';
export type { ListenerContext, ListenerLanguage, ListenerScope } from './languages/listener-scripts/index.js';

// Expressions
export { type Expression, expressionCompiler } from './runtime/index.js';

// State
export {
  type DataSqueezer,
  MemorySessionStore,
  type MemorySessionStoreOptions,
  type RedisClient,
  RedisSessionStore,
  type RedisSessionStoreOptions,
  type SessionChanges,
  type SessionEntries,
  type SessionStore,
} from './state/index.js';

// Java's formats, and its ways to compare and print
export {
  Calendar,
  DateFormat,
  DecimalFormat,
  Format,
  javaCompare,
  javaEquals,
  javaString,
  Locale,
  MessageFormat,
  NumberFormat,
  SimpleDateFormat,
  type StaticType,
} from './java/index.js';
