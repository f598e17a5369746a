import type { MaybePromise } from '../support/flow/index.js';
import { declareStrict, Locale } from '../java/index.js';
import type { LibrarySpecification } from '../declarations/model/index.js';
import type { Resource } from '../support/resources/index.js';
import {
  type AbstractComponent,
  type Asset,
  type Engine,
  type EngineService,
  type ListenerMap,
  listenerMapFactory,
  type PropertySource,
  type RequestContext,
  type RequestCycle,
} from '../runtime/index.js';
import type { DataSqueezer } from '../state/index.js';
import { atOnce } from './at-once.js';
import { fault } from './errors.js';
import { hooksOf } from './translated/engine-hooks.js';
import { REQUEST_STATE, type RequestState } from './request/request-state.js';
import { noteAnswer, callAndAwaitAnswers } from './translated/unawaited-answers.js';

/** The application as one request sees it. Each request has its own instance; what must last belongs in the visit. */
export class BaseEngine<Visit = unknown, Global = unknown> implements Engine<Visit, Global> {
  /** @internal */
  declare [REQUEST_STATE]: RequestState;
  #propertySource: PropertySource | undefined;

  get visit(): Visit | null {
    return this[REQUEST_STATE].visit.value as Visit | null;
  }

  set visit(visit: Visit | null) {
    this[REQUEST_STATE].visit.value = visit;
  }

  get hasVisit(): boolean {
    return this.visit !== null;
  }

  get global(): Global {
    const { application, context } = this[REQUEST_STATE];
    application.global ??= application.providers.addTo(atOnce('createGlobal', this.createGlobal(context)));
    return application.global as Global;
  }

  get locale(): Locale {
    return this[REQUEST_STATE].locale.value;
  }

  set locale(locale: Locale) {
    if (!(locale instanceof Locale)) throw fault('locale-null', undefined);
    this[REQUEST_STATE].locale.value = locale;
  }

  get stateful(): boolean {
    return this[REQUEST_STATE].session.exists;
  }

  get development(): boolean {
    return this[REQUEST_STATE].application.setup.options.development === true;
  }

  get resetServiceEnabled(): boolean {
    return this.propertySource.getPropertyValue('org.apache.tapestry.enable-reset-service')?.toLowerCase() === 'true';
  }

  get contextPath(): string {
    return this[REQUEST_STATE].application.shared.contextPath;
  }

  get servletPath(): string {
    return this[REQUEST_STATE].entry.servletPath;
  }

  get outputEncoding(): string {
    return this[REQUEST_STATE].sources.charset.name;
  }

  get specification(): LibrarySpecification {
    return this[REQUEST_STATE].sources.specification;
  }

  get propertySource(): PropertySource {
    this.#propertySource ??= atOnce('createPropertySource', this.createPropertySource(this[REQUEST_STATE].context));
    return this.#propertySource;
  }

  get dataSqueezer(): DataSqueezer {
    return this[REQUEST_STATE].application.squeezer;
  }

  get scriptSource(): Engine['scriptSource'] {
    const { sources } = this[REQUEST_STATE];
    return { getScript: (location) => sources.getScript(location) };
  }

  get listeners(): ListenerMap {
    return listenerMapFactory(this, BaseEngine.prototype)(this);
  }

  get activePageNames(): string[] {
    return this[REQUEST_STATE].recorder.activePageNames;
  }

  /** The page that shows an error, in its `exception` property. */
  get exceptionPageName(): string {
    return 'Exception';
  }

  /** The page that answers a stale form or action link, with the reason in its `message` property. */
  get staleLinkPageName(): string {
    return 'StaleLink';
  }

  /** The page that answers when a link needs a session that has ended. */
  get staleSessionPageName(): string {
    return 'StaleSession';
  }

  getOrCreateVisit(): Visit {
    const stored = this.visit;
    if (stored !== null && stored !== undefined) return stored;
    const created = atOnce('createVisit', this.createVisit(this[REQUEST_STATE].cycle));
    this.visit = created;
    return created;
  }

  getService(name: string): EngineService {
    return this[REQUEST_STATE].sources.service(name);
  }

  getPrivateAsset(resource: Resource): Asset {
    return this[REQUEST_STATE].sources.assets.assetFor(resource);
  }

  getStoredPropertyNames({ page, idPath }: AbstractComponent): string[] {
    return this[REQUEST_STATE].recorder.storedNames(page.pageName, idPath);
  }

  forgetPage(name: string): void {
    this[REQUEST_STATE].recorder.forget(name);
  }

  renewSession(): void {
    this[REQUEST_STATE].session.renew();
  }

  restart(_cycle: RequestCycle): void {
    this[REQUEST_STATE].endSession();
    this[REQUEST_STATE].response.redirect(this.servletPath);
  }

  renderResponse(cycle: RequestCycle): MaybePromise<void> {
    const [requestState, hooks] = [this[REQUEST_STATE], hooksOf(this)];
    if (!hooks.javaRenderResponse) return noteAnswer(this, requestState.renderResponse());
    return noteAnswer(
      this,
      callAndAwaitAnswers(this, () => hooks.javaRenderResponse!(cycle, requestState.response)),
    );
  }

  clearCachedData(): void {
    this[REQUEST_STATE].application.forgetFiles();
  }

  /** Called before the service of each request. */
  setupForRequest(_context: RequestContext): MaybePromise<void> {}

  /** Called after the pages of each request are detached, and before its state is saved. */
  cleanupAfterRequest(_cycle: RequestCycle): MaybePromise<void> {}

  /** Logs an error that the exception page is about to show. */
  reportException(error: unknown): void {
    this[REQUEST_STATE].application.logError(error);
  }

  /** Makes the visit, by default from the configured class. */
  protected createVisit(_cycle: RequestCycle): Visit {
    const { application, sources, scope } = this[REQUEST_STATE];
    return application.objects.factoryOf(application.classOf('visit', sources))(scope) as Visit;
  }

  /** Makes the global object, once for the application. */
  protected createGlobal(_context: RequestContext): Global {
    const { application, sources } = this[REQUEST_STATE];
    return application.objects.factoryOf(application.classOf('global', sources))(undefined) as Global;
  }

  /** Gives what `propertySource` looks values up in. The default is the configuration search path. */
  protected createPropertySource(_context: RequestContext): PropertySource {
    return this[REQUEST_STATE].sources.settings;
  }
}
declareStrict(BaseEngine);
