import {
  AbstractService,
  ActionService,
  ApplicationServlet,
  AssetService,
  BaseEngine,
  Cookie,
  HttpServletRequest,
  HttpServletResponse,
  HttpSession,
  ResourceResolver,
  ServletContext,
  ComponentAddress,
  DefaultMultipartDecoder,
  DirectCallback,
  DirectService,
  ExternalCallback,
  ExternalService,
  HomeService,
  PageCallback,
  PageService,
  ResetService,
  RestartService,
} from '../engine/index.js';
import { Namespace } from '../declarations/loader/index.js';
import { type Class, ComponentSpecification, LibrarySpecification } from '../declarations/model/index.js';
import {
  AbstractComponent,
  ApplicationRuntimeException,
  BaseComponent,
  BasePage,
  Binding,
  ContextAsset,
  ExternalAsset,
  MarkupWriter,
  PageRedirectException,
  RedirectException,
  RequestCycle,
  StaleLinkException,
  StaleSessionException,
} from '../runtime/index.js';
import {
  AbstractAsset,
  ExceptionAnalyzer,
  ExceptionDescription,
  ExceptionPage,
  ExceptionProperty,
  HTMLWriter,
  PrivateAsset,
  StaleLinkPage,
  Tapestry,
} from './java/index.js';
import { Default, EvenOdd } from './beans/beans.js';
import { AbstractFormComponent } from './forms/form-component.js';
import { Form, FormEventType } from './forms/form.js';
import { ListEditMap } from './forms/list-edit-map.js';
import {
  EnumPropertySelectionModel,
  ListPropertySelectionModel,
  StringPropertySelectionModel,
} from './forms/selection-models.js';
import { RadioPropertySelectionRenderer, SelectPropertySelectionRenderer } from './forms/selection-renderers.js';
import { AbstractTextField } from './forms/text-fields.js';
import { Point } from './forms/buttons.js';
import { BaseValidator } from './validation/base-validator.js';
import { DateValidator } from './validation/date-validator.js';
import { NumberValidator } from './validation/number-validator.js';
import { PatternValidator } from './validation/pattern-validator.js';
import { EmailValidator, StringValidator, UrlValidator } from './validation/text-validators.js';
import { FieldTracking, ValidationDelegate } from './validation/validation-delegate.js';
import { RenderString, ValidationConstraint, ValidatorException } from './validation/validator.js';
import { COMPONENTS_BY_PACKAGE } from './framework-library.js';
import { InsertTextMode } from './html/insert-text.js';
import { AbstractLinkComponent, LinkEventType } from './links/abstract-link-component.js';
import { AbsoluteLinkRenderer, DefaultLinkRenderer } from './links/link-renderers.js';
import { BlockRenderer } from './structure/blocks.js';

/** Stands for a Java interface: any object that has these members is an instance of it. */
function anyWith(...members: string[]): object {
  const hasAll = (object: object): boolean => members.every((member) => member in object);
  // Parameters are checked in every render, and looking a member up by a variable name is slow.
  const fittingPrototypes = new WeakSet<object>();
  return class {
    static [Symbol.hasInstance](value: unknown): boolean {
      if (typeof value !== 'object' || value === null) return false;
      const prototype = (Object.getPrototypeOf(value) ?? Object.prototype) as object;
      if (fittingPrototypes.has(prototype)) return true;
      if (hasAll(prototype)) fittingPrototypes.add(prototype);
      return hasAll(value);
    }
  };
}

const named = (classes: readonly Class[]): Record<string, object> =>
  Object.fromEntries(classes.map((type) => [type.name, type]));

/** Where a class has two names, the first is the one that it reports and is stored under. */
const PACKAGES: Record<string, Record<string, object>> = {
  html: { ...named(COMPONENTS_BY_PACKAGE.html), BasePage, HTMLWriter, InsertTextMode },
  components: {
    ...named(COMPONENTS_BY_PACKAGE.components),
    BlockRenderer,
    ILinkComponent: AbstractLinkComponent,
    LinkEventType,
  },
  link: {
    ...named(COMPONENTS_BY_PACKAGE.link),
    AbstractLinkComponent,
    AbsoluteLinkRenderer,
    DefaultLinkRenderer,
    ILinkRenderer: anyWith('renderLink'),
  },
  form: {
    ...named(COMPONENTS_BY_PACKAGE.form),
    AbstractFormComponent,
    AbstractTextField,
    FormEventType,
    ListEditMap,
    EnumPropertySelectionModel,
    ListPropertySelectionModel,
    StringPropertySelectionModel,
    RadioPropertySelectionRenderer,
    SelectPropertySelectionRenderer,
    IFormComponent: anyWith('form', 'name'),
    IPropertySelectionModel: anyWith('getOption', 'translateValue'),
    IPropertySelectionRenderer: anyWith('renderOption'),
  },
  valid: {
    ...named(COMPONENTS_BY_PACKAGE.valid),
    BaseValidator,
    DateValidator,
    EmailValidator,
    NumberValidator,
    PatternValidator,
    StringValidator,
    UrlValidator,
    FieldTracking,
    RenderString,
    ValidationConstraint,
    ValidationDelegate,
    ValidatorException,
    IFieldTracking: FieldTracking,
    IValidationDelegate: anyWith('record', 'writeSuffix'),
    IValidator: anyWith('toObject'),
  },
  spec: { IApplicationSpecification: LibrarySpecification, IComponentSpecification: ComponentSpecification },
  request: { IUploadFile: anyWith('fileName', 'stream') },
  asset: { AbstractAsset, AssetService, ContextAsset, ExternalAsset, PrivateAsset },
  bean: { Default, EvenOdd },
  callback: { DirectCallback, ExternalCallback, PageCallback, ICallback: anyWith('performCallback') },
  engine: {
    AbstractService,
    ActionService,
    BaseEngine,
    DirectService,
    ExternalService,
    HomeService,
    PageService,
    ResetService,
    RestartService,
  },
  multipart: { DefaultMultipartDecoder },
  pages: { Exception: ExceptionPage, StaleLink: StaleLinkPage },
  util: { ComponentAddress },
  'util.exception': { ExceptionAnalyzer, ExceptionDescription, ExceptionProperty },
  '': {
    Tapestry,
    AbstractComponent,
    BaseComponent,
    ApplicationRuntimeException,
    ApplicationServlet,
    PageRedirectException,
    RedirectException,
    StaleLinkException,
    StaleSessionException,
    AbstractPage: BasePage,
    IPage: BasePage,
    IComponent: AbstractComponent,
    IForm: Form,
    IBinding: Binding,
    IEngine: BaseEngine,
    IMarkupWriter: MarkupWriter,
    INamespace: Namespace,
    IRequestCycle: RequestCycle,
    IResourceResolver: ResourceResolver,
    IDirect: anyWith('trigger', 'stateful'),
    IExternalPage: anyWith('activateExternalPage'),
    IActionListener: anyWith('actionTriggered'),
    IAsset: anyWith('buildURL'),
    IRender: anyWith('render'),
  },
};

/** The framework's classes, by the names that Tapestry gives them. */
export const JAVA_NAMES: Readonly<Record<string, object>> = Object.fromEntries([
  ['java.awt.Point', Point],
  ['javax.servlet.ServletContext', ServletContext],
  ['javax.servlet.http.Cookie', Cookie],
  ['javax.servlet.http.HttpServletRequest', HttpServletRequest],
  ['javax.servlet.http.HttpServletResponse', HttpServletResponse],
  ['javax.servlet.http.HttpSession', HttpSession],
  ...Object.entries(PACKAGES).flatMap(([name, classes]) =>
    Object.entries(classes).map(([simpleName, type]) => [
      ['org.apache.tapestry', name, simpleName].filter(Boolean).join('.'),
      type,
    ]),
  ),
]);
