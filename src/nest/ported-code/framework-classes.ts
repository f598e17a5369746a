import * as engine from '../../engine/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import { Exception } from '../../java/index.js';
import type { Engine, RequestCycle, ResponseOutput } from '../../runtime/index.js';

export {
  AbstractAsset,
  ActionLink,
  Any,
  Button,
  Checkbox,
  Conditional,
  DatePicker,
  Delegator,
  DirectLink,
  ExceptionAnalyzer,
  ExceptionDescription,
  ExceptionDisplay,
  ExceptionPage,
  ExceptionProperty,
  ExternalLink,
  FieldLabel,
  Foreach,
  Frame,
  GenericLink,
  Hidden,
  HTMLWriter,
  Image,
  ImageSubmit,
  Insert,
  InsertText,
  LinkSubmit,
  ListEdit,
  listenersOf,
  Option,
  PageLink,
  Point,
  PrivateAsset,
  Radio,
  RadioGroup,
  RenderBlock,
  RenderBody,
  Rollover,
  Script,
  Select,
  ServiceLink,
  Shell,
  StaleLinkPage,
  Submit,
  Tapestry,
  TextArea,
  TextField,
  Upload,
} from '../../components/index.js';
export {
  ApplicationServlet,
  Cookie,
  type FilterChain,
  http,
  HttpServletRequest,
  HttpServletRequestWrapper,
  HttpServletResponse,
  HttpServletResponseWrapper,
  HttpSession,
  type HttpSessionBindingEvent,
  type HttpSessionBindingListener,
  JavaDecodedRequest as DecodedRequest,
  type JavaRequestDecoder,
  type Principal,
  type RequestDispatcher,
  ResourceResolver,
  ServletConfig,
  ServletContext,
  type ServletContextEvent,
  type ServletFilter,
  type ServletListener,
  serviceLink,
  showPage,
  type SqueezeAdaptor,
  urlOfResource,
} from '../../engine/index.js';
export { ServletFilters } from '../index.js';
export { ContextAsset, NullWriter, type PageLoader } from '../../runtime/index.js';

/** `javax.servlet.ServletException`. */
export class ServletException extends Exception {}

/** A built-in service with Tapestry's signatures, some of whose parameters ours leave out. */
declare class StockService extends engine.AbstractService {
  get name(): string;
  service(engine: Engine, cycle: RequestCycle, output: ResponseOutput): MaybePromise<void>;
}

/** The action service. */
export const ActionService: typeof StockService = engine.ActionService;
/** The action service. */
export type ActionService = StockService;
/** The asset service. */
export const AssetService: typeof StockService = engine.AssetService;
/** The asset service. */
export type AssetService = StockService;
/** The direct service. */
export const DirectService: typeof StockService = engine.DirectService;
/** The direct service. */
export type DirectService = StockService;
/** The external service. */
export const ExternalService: typeof StockService = engine.ExternalService;
/** The external service. */
export type ExternalService = StockService;
/** The home service. */
export const HomeService: typeof StockService = engine.HomeService;
/** The home service. */
export type HomeService = StockService;
/** The page service. */
export const PageService: typeof StockService = engine.PageService;
/** The page service. */
export type PageService = StockService;
/** The reset service. */
export const ResetService: typeof StockService = engine.ResetService;
/** The reset service. */
export type ResetService = StockService;
/** The restart service. */
export const RestartService: typeof StockService = engine.RestartService;
/** The restart service. */
export type RestartService = StockService;
