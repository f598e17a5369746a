import type { MaybePromise } from '../../support/flow/index.js';
import type { Locale, StaticType } from '../../java/index.js';
import type { LibrarySpecification } from '../../declarations/model/index.js';
import type { Resource } from '../../support/resources/index.js';
import type { ClientScript } from '../../languages/client-scripts/index.js';
import type { DataSqueezer } from '../../state/index.js';
import type { AbstractComponent } from './abstract-component.js';
import type { Asset } from './assets.js';
import type { PropertySource } from './contracts.js';
import type { ListenerMap } from './listeners.js';
import type { RequestCycle } from './request-cycle.js';

/** The application as one request sees it. `BaseEngine` is the class to extend. */
export interface Engine<Visit = unknown, Global = unknown> {
  /** The visitor's object, or null before it has been created. `page.visit` creates it. */
  visit: Visit | null;
  readonly hasVisit: boolean;
  /** The object that all visitors share. */
  readonly global: Global;
  /** Setting it affects the pages that are loaded afterwards, in this request and in later ones. */
  locale: Locale;
  /** Whether the visitor has a session. */
  readonly stateful: boolean;
  /** Whether errors may show source code. */
  readonly development: boolean;
  readonly resetServiceEnabled: boolean;
  readonly contextPath: string;
  /** The path that links point to, the context path included. */
  readonly servletPath: string;
  readonly outputEncoding: string;
  readonly specification: LibrarySpecification;
  readonly propertySource: PropertySource;
  readonly dataSqueezer: DataSqueezer;
  readonly scriptSource: { getScript(location: Resource): ClientScript };
  readonly listeners: ListenerMap;
  /** The pages that have persistent values for this visitor. */
  readonly activePageNames: string[];
  /** The visit, created first if need be. */
  getOrCreateVisit(): Visit;
  getService(name: string): EngineService;
  /** An asset for a file of the classpath, which the asset service serves from then on. */
  getPrivateAsset(resource: Resource): Asset;
  /** The properties of a page or component for which the session holds a value, declared or not. */
  getStoredPropertyNames(component: AbstractComponent): string[];
  /** Drops the persistent values of a page at once. */
  forgetPage(name: string): void;
  /** Gives the session a new id and keeps its contents. Call it at login. */
  renewSession(): void;
  /** Ends the session and redirects to the application's start. */
  restart(cycle: RequestCycle): void;
  /** Renders the active page as the response. */
  renderResponse(cycle: RequestCycle): MaybePromise<void>;
  /** Forgets all that was read from files. */
  clearCachedData(): void;
}

/** Builds one kind of URL, and answers it. `AbstractService` is the class to extend. */
export interface EngineService {
  readonly name: string;
  /** `types` are the Java types of the parameters, where they are known. */
  getLink(
    cycle: RequestCycle,
    component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
    types?: readonly (StaticType | undefined)[],
  ): Link;
  /** Lets a service do once what the links of one component in one request have in common. */
  linkMakerFor?(cycle: RequestCycle, component: AbstractComponent): LinkMaker;
  service(engine: Engine, cycle: RequestCycle, output: ResponseOutput): MaybePromise<void>;
}

/** Gives what `getLink` would for these parameters. */
export type LinkMaker = (parameters: readonly unknown[] | null, types?: readonly (StaticType | undefined)[]) => Link;

/** A URL that a service has built. */
export interface Link {
  getURL(anchor?: string | null, includeParameters?: boolean): string;
  /** What is left out, or a port of 0, is taken from the request. */
  getAbsoluteURL(
    scheme?: string | null,
    server?: string | null,
    port?: number,
    anchor?: string | null,
    includeParameters?: boolean,
  ): string;
  /** The URL, escaped for an attribute of HTML, if the link can give that more cheaply than a writer could. */
  readonly markup?: string;
  readonly parameterNames: readonly string[];
  getParameterValues(name: string): readonly string[];
}

/** The response. It is sent when the request has ended, so all of it can still be replaced. */
export interface ResponseOutput {
  status: number;
  contentType: string | undefined;
  setHeader(name: string, value: string): void;
  /** Appends to the body; text is encoded as UTF-8. */
  write(data: string | Uint8Array): void;
  /** Drops the body, the status and the headers, but not the cookies. */
  reset(): void;
}
