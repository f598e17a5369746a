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
import { answering, awaiting, hooksOf } from './java-hooks.js';
import { CONVERSATION, type Conversation } from './request/conversation.js';

/** The application as one request sees it. Each request has its own instance; what must last belongs in the visit. */
export class BaseEngine<Visit = unknown, Global = unknown> implements Engine<Visit, Global> {
  /** @internal */
  declare [CONVERSATION]: Conversation;
  #propertySource: PropertySource | undefined;

  get visit(): Visit | null {
    return this[CONVERSATION].visit.value as Visit | null;
  }

  set visit(visit: Visit | null) {
    this[CONVERSATION].visit.value = visit;
  }

  get hasVisit(): boolean {
    return this.visit !== null;
  }

  get global(): Global {
    const { application, context } = this[CONVERSATION];
    return (application.global ??= application.providers.addTo(
      atOnce('createGlobal', this.createGlobal(context)),
    )) as Global;
  }

  get locale(): Locale {
    return this[CONVERSATION].locale.value;
  }

  set locale(locale: Locale) {
    if (!(locale instanceof Locale)) throw fault('locale-null', undefined);
    this[CONVERSATION].locale.value = locale;
  }

  get stateful(): boolean {
    return this[CONVERSATION].session.exists;
  }

  get development(): boolean {
    return this[CONVERSATION].application.setup.options.development === true;
  }

  get resetServiceEnabled(): boolean {
    return this.propertySource.getPropertyValue('org.apache.tapestry.enable-reset-service')?.toLowerCase() === 'true';
  }

  get contextPath(): string {
    return this[CONVERSATION].application.shared.contextPath;
  }

  get servletPath(): string {
    return this[CONVERSATION].entry.servletPath;
  }

  get outputEncoding(): string {
    return this[CONVERSATION].sources.charset.name;
  }

  get specification(): LibrarySpecification {
    return this[CONVERSATION].sources.specification;
  }

  get propertySource(): PropertySource {
    return (this.#propertySource ??= atOnce(
      'createPropertySource',
      this.createPropertySource(this[CONVERSATION].context),
    ));
  }

  get dataSqueezer(): DataSqueezer {
    return this[CONVERSATION].application.squeezer;
  }

  get scriptSource(): Engine['scriptSource'] {
    const { sources } = this[CONVERSATION];
    return { getScript: (location) => sources.getScript(location) };
  }

  get listeners(): ListenerMap {
    return listenerMapFactory(this, BaseEngine.prototype)(this);
  }

  get activePageNames(): string[] {
    return this[CONVERSATION].recorder.activePageNames;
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
    return (this.visit ??= atOnce('createVisit', this.createVisit(this[CONVERSATION].cycle)));
  }

  getService(name: string): EngineService {
    return this[CONVERSATION].sources.service(name);
  }

  getPrivateAsset(resource: Resource): Asset {
    return this[CONVERSATION].sources.assets.assetFor(resource);
  }

  getStoredPropertyNames({ page, idPath }: AbstractComponent): string[] {
    return this[CONVERSATION].recorder.storedNames(page.pageName, idPath);
  }

  forgetPage(name: string): void {
    this[CONVERSATION].recorder.forget(name);
  }

  renewSession(): void {
    this[CONVERSATION].session.renew();
  }

  restart(_cycle: RequestCycle): void {
    this[CONVERSATION].endSession();
    this[CONVERSATION].response.redirect(this.servletPath);
  }

  renderResponse(cycle: RequestCycle): MaybePromise<void> {
    const [conversation, hooks] = [this[CONVERSATION], hooksOf(this)];
    if (!hooks.javaRenderResponse) return answering(this, conversation.renderResponse());
    return answering(
      this,
      awaiting(this, () => hooks.javaRenderResponse!(cycle, conversation.response)),
    );
  }

  clearCachedData(): void {
    this[CONVERSATION].application.forgetFiles();
  }

  /** Called before the service of each request. */
  setupForRequest(_context: RequestContext): MaybePromise<void> {}

  /** Called after the pages of each request are detached, and before its state is saved. */
  cleanupAfterRequest(_cycle: RequestCycle): MaybePromise<void> {}

  /** Logs an error that the exception page is about to show. */
  reportException(error: unknown): void {
    this[CONVERSATION].application.logError(error);
  }

  /** Makes the visit, by default from the configured class. */
  protected createVisit(_cycle: RequestCycle): Visit {
    const { application, sources, scope } = this[CONVERSATION];
    return application.objects.factoryOf(application.classOf('visit', sources))(scope) as Visit;
  }

  /** Makes the global object, once for the application. */
  protected createGlobal(_context: RequestContext): Global {
    const { application, sources } = this[CONVERSATION];
    return application.objects.factoryOf(application.classOf('global', sources))(undefined) as Global;
  }

  /** Gives what `propertySource` looks values up in. The default is the configuration search path. */
  protected createPropertySource(_context: RequestContext): PropertySource {
    return this[CONVERSATION].sources.settings;
  }
}
declareStrict(BaseEngine);
