import {
  AbstractService,
  ActionService,
  AssetService,
  BaseEngine,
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
import { Namespace } from '../loader/index.js';
import type { Class } from '../model/index.js';
import {
  AbstractComponent,
  ApplicationRuntimeException,
  BaseComponent,
  BasePage,
  Binding,
  ExternalAsset,
  isTrue,
  MarkupWriter,
  PageRedirectException,
  RedirectException,
  RequestCycle,
  StaleLinkException,
  StaleSessionException,
} from '../runtime/index.js';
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
  return class {
    static [Symbol.hasInstance](value: unknown): boolean {
      return typeof value === 'object' && value !== null && members.every((member) => member in value);
    }
  };
}

const isBlank = (text: string | null | undefined): boolean => !text?.trim();

/** The constants and helpers of `org.apache.tapestry.Tapestry` that expressions use. */
const Tapestry = {
  HOME_SERVICE: 'home',
  PAGE_SERVICE: 'page',
  DIRECT_SERVICE: 'direct',
  ACTION_SERVICE: 'action',
  EXTERNAL_SERVICE: 'external',
  RESTART_SERVICE: 'restart',
  RESET_SERVICE: 'reset',
  ASSET_SERVICE: 'asset',
  SERVICE_QUERY_PARAMETER_NAME: 'service',
  PARAMETERS_QUERY_PARAMETER_NAME: 'sp',
  VERSION: '3.0.4',
  evaluateBoolean: isTrue,
  isBlank,
  isNull: isBlank,
  isNonBlank: (text: string | null | undefined): boolean => !isBlank(text),
  size: (items: Iterable<unknown> | null | undefined): number => [...(items ?? [])].length,
  isEmpty: (items: Iterable<unknown> | null | undefined): boolean => [...(items ?? [])].length === 0,
  fireObservedChange: (component: AbstractComponent, name: string, value: unknown): void =>
    component.fireObservedChange(name, value),
};

const named = (classes: readonly Class[]): Record<string, object> =>
  Object.fromEntries(classes.map((type) => [type.name, type]));

/** Where a class has two names, the first is the one that it reports and is stored under. */
const PACKAGES: Record<string, Record<string, object>> = {
  html: { ...named(COMPONENTS_BY_PACKAGE.html), BasePage, InsertTextMode },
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
  request: { IUploadFile: anyWith('fileName', 'stream') },
  asset: { AssetService, ExternalAsset },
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
  util: { ComponentAddress },
  '': {
    Tapestry,
    AbstractComponent,
    BaseComponent,
    ApplicationRuntimeException,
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
    IActionListener: anyWith('actionTriggered'),
    IAsset: anyWith('buildURL'),
    IRender: anyWith('render'),
  },
};

/** The framework's classes, by the names that Tapestry gives them. */
export const JAVA_NAMES: Readonly<Record<string, object>> = Object.fromEntries([
  ['java.awt.Point', Point],
  ...Object.entries(PACKAGES).flatMap(([name, classes]) =>
    Object.entries(classes).map(([simpleName, type]) => [
      ['org.apache.tapestry', name, simpleName].filter(Boolean).join('.'),
      type,
    ]),
  ),
]);
