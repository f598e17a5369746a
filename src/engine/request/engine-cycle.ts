import { withoutStack } from '../../support/diagnostics/index.js';
import { after, each, isPromise, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
import {
  type AbstractComponent,
  BasePage,
  type Engine,
  type EngineService,
  HOST,
  type MarkupWriter,
  NullWriter,
  type PageHost,
  type PagePlan,
  type PageReference,
  type PageState,
  type RequestContext,
  RedirectException,
  renderAsJava,
  RequestCycle,
  type ServiceParameters,
  Signal,
  StaleLinkException,
  stateOf,
  WatchedPromise,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { UrlValues } from '../routes/page-route.js';
import { localUrl } from '../routes/page-url.js';
import { urlValuesOf } from '../routes/url-fields.js';
import { LoadMethods } from './load-methods.js';
import { LoadedPages } from './loaded-pages.js';
import { RequestPageHost } from './request-page-host.js';
import type { RequestParts } from './request-parts.js';

interface Rewind {
  readonly target: AbstractComponent;
  readonly actionId: number;
  /** Whether a whole page is being rewound, which has to be left by a throw. */
  readonly wholePage: boolean;
  finished: boolean;
}

/** What no page's name starts with. One of a library has a colon, but no slash after it. */
const URL_START = /^(?:[a-z][a-z\d+.-]*:)?[/\\]/i;
const SEE_OTHER = 303;
const REWOUND = new Signal();
const NULL_WRITER = new NullWriter();

export class EngineCycle extends RequestCycle {
  readonly [HOST]: PageHost;
  readonly #requestState: RequestParts;
  readonly #loadMethods: LoadMethods;
  readonly #pages: LoadedPages;
  /** What components leave for those inside them. */
  #attributes: Map<string, unknown> | undefined;
  #service: EngineService | undefined;
  #active: BasePage | undefined;
  #parameters: unknown[] | null = null;
  #actionId = -1;
  #rewind: Rewind | undefined;
  #tracked: WatchedPromise[] | undefined;
  #activations = 0;
  #redirect: RedirectException | undefined;
  /** Which of the activations made the page active. */
  #activeTurn = 0;
  rewinding = false;
  /** Tells the render under way from any other of the application; undefined between renders. */
  renderNumber: number | undefined = undefined;

  constructor(requestState: RequestParts) {
    super();
    this.#requestState = requestState;
    this[HOST] = new RequestPageHost(requestState, this);
    this.#pages = new LoadedPages(requestState, this[HOST]);
    this.#loadMethods = new LoadMethods(this[HOST]);
  }

  get engine(): Engine {
    return this.#requestState.engine;
  }

  get requestContext(): RequestContext {
    return this.#requestState.context;
  }

  get service(): EngineService {
    return this.#service ?? this.engine.getService('home');
  }

  set service(service: EngineService) {
    this.#service = service;
  }

  get page(): BasePage {
    if (!this.#active) throw fault('page-not-active', undefined);
    return this.#active;
  }

  get serviceParameters(): ServiceParameters {
    return (this.#parameters ?? []) as ServiceParameters;
  }

  set serviceParameters(values: readonly unknown[] | null) {
    this.#parameters = values as unknown[] | null;
  }

  getServiceParameters(): unknown[] | null {
    return this.#parameters;
  }

  getPage<P extends BasePage>(page?: string | Class<P>): P {
    if (page === undefined) return this.page as P;
    const state = this.#pages.load(page, { atOnce: true });
    if (!isPromise(state)) return state.page as P;
    state.then(undefined, () => undefined);
    throw fault('page-loads-later', undefined, this.#pages.nameOf(page));
  }

  loadPage<P extends BasePage>(page: string | Class<P>): MaybePromise<P> {
    return after(this.#pages.load(page), (state) => state.page as P);
  }

  activate(reference: PageReference): MaybePromise<void> {
    const turn = ++this.#activations;
    const activated = after(reference instanceof BasePage ? reference : this.loadPage(reference), (page) =>
      after(this.validate(page), () => {
        // Of two that overlap, the one that was asked for last wins.
        if (turn <= this.#activeTurn) return;
        this.#active = page;
        this.#activeTurn = turn;
      }),
    );
    return this.track(activated);
  }

  /** The host's guards come first, and then the page's own hooks. */
  validate(page: BasePage): MaybePromise<void> {
    const validated = after(this.#requestState.admit(page), () => page.validate(this));
    return after(validated, () => this.followRedirect());
  }

  /** Calls the `@Load()` methods of a page, unless this request has. */
  load(page: BasePage): MaybePromise<void> {
    return this.#loadMethods.runFor(page);
  }

  /** The page is not made for this. */
  planOf(name: string): MaybePromise<PagePlan> {
    return after(this.#pages.prepared(name), ({ plan }) => plan);
  }

  get activePlan(): PagePlan {
    return stateOf(this.page).page.plan;
  }

  get hasActivePage(): boolean {
    return this.#active !== undefined;
  }

  urlOf(page: PageReference, values: UrlValues = {}): string {
    const [name, own] = page instanceof BasePage ? [page.pageName, urlValuesOf(page)] : [this.#pages.nameOf(page), {}];
    const all = { ...own, ...values };
    const link = this.engine.getService('page').getLink(this, null, Object.keys(all).length > 0 ? [name, all] : [name]);
    return this.#requestState.absoluteUrl?.(link.getURL()) ?? link.getURL();
  }

  override flash(text: string, kind = 'info'): void {
    this.#requestState.flashes.add({ text: String(text), kind: String(kind) });
  }

  override fragment(id: string): void {
    this.#requestState.fragments.choose(String(id));
  }

  override redirectTo(page: PageReference, values?: UrlValues): RedirectException {
    if (typeof page === 'string' && URL_START.test(page)) {
      const url = localUrl(page, values ?? {}, this.#requestState);
      this.#redirect = withoutStack(() => new RedirectException(url, SEE_OTHER));
    } else this.#redirect = super.redirectTo(page, values);
    return this.#redirect;
  }

  /** A redirect that was neither returned nor thrown still holds: a login check must not fail open. */
  followRedirect(): void {
    if (this.#redirect) throw this.#redirect;
  }

  track(work: MaybePromise<void>): MaybePromise<void> {
    if (!isPromise(work)) return;
    const watched = new WatchedPromise(work);
    this.#tracked ??= [];
    this.#tracked.push(watched);
    return watched;
  }

  /** Waits for the tracked work that nobody else has waited for. */
  settle(): MaybePromise<void> {
    const tracked = this.#tracked;
    if (tracked === undefined) return;
    this.#tracked = undefined;
    return after(
      each(tracked, (work) => (work.awaited ? undefined : work)),
      () => this.settle(),
    );
  }

  /** Starts afresh after an error, for the page that will answer in place of the failed one. */
  abandon(): void {
    this.#redirect = undefined;
    this.#tracked = undefined;
    this.#activeTurn = ++this.#activations;
    this.#requestState.abandonAnswer();
  }

  detachPages(): MaybePromise<void> {
    return this.#pages.detachAll();
  }

  discardPage(page: PageReference): void {
    this.#requestState.recorder.discard(page instanceof BasePage ? page.pageName : this.#pages.nameOf(page));
  }

  getAttribute(name: string): unknown {
    return this.#attributes?.get(name) ?? null;
  }

  setAttribute(name: string, value: unknown): void {
    this.#attributes ??= new Map();
    this.#attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.#attributes?.set(name, undefined);
  }

  getNextActionId(): string {
    return (++this.#actionId).toString(16);
  }

  isRewound(component: AbstractComponent): boolean {
    const rewind = this.#rewind;
    if (rewind?.actionId !== this.#actionId) return false;
    if (component === rewind.target) return true;
    throw new StaleLinkException(
      `The action that was ${rewind.target.extendedId} is now ${component.extendedId}.`,
      component,
    );
  }

  finishRewind(): void {
    if (this.#rewind) this.#rewind.finished = true;
    if (this.#rewind?.wholePage) throw REWOUND;
  }

  rewindForm(form: AbstractComponent, actionId: string): MaybePromise<void> {
    return run(this.#rewindTo(form, actionId, stateOf(form).page, form));
  }

  rewindPage(actionId: string, target: AbstractComponent): MaybePromise<void> {
    return run(this.#rewindTo(target, actionId, stateOf(this.page).page, this.page));
  }

  renderPage(writer: MarkupWriter): MaybePromise<void> {
    this.#attributes = undefined;
    this.#actionId = -1;
    const { page } = this;
    return renderAsJava(page, writer, (target) => run(this.#render(stateOf(page).page, target)));
  }

  *#render(state: PageState, writer: MarkupWriter): Steps {
    const { monitor, recorder } = this.#requestState;
    monitor?.pageRenderBegin?.(state.plan.name);
    try {
      yield state.fire('pageBeginRender');
      if (this.#tracked) yield this.settle();
      this.followRedirect();
      yield state.page.beginResponse(writer, this);
      recorder.commit(this.#pages.all);
      this.renderNumber = ++this.#requestState.application.renderCount;
      yield state.page.render(writer, this);
      recorder.shown(state);
    } finally {
      this.renderNumber = undefined;
      yield state.endRender();
    }
    if (this.#tracked) yield this.settle();
    monitor?.pageRenderEnd?.(state.plan.name);
  }

  *#rewindTo(target: AbstractComponent, hexadecimalId: string, state: PageState, start: AbstractComponent): Steps {
    if (!/^[0-9a-f]{1,7}$/i.test(hexadecimalId))
      throw fault('service-url-malformed', undefined, this.service.name, 'that a form or link wrote');
    const rewind = { target, actionId: parseInt(hexadecimalId, 16), wholePage: start !== target, finished: false };
    const { monitor } = this.#requestState;
    this.#rewind = rewind;
    this.rewinding = true;
    this.#attributes = undefined;
    this.#actionId = rewind.wholePage ? -1 : rewind.actionId - 1;
    monitor?.pageRewindBegin?.(state.plan.name);

    try {
      yield state.fire('pageBeginRender');
      yield start.render(NULL_WRITER, this);
    } catch (error) {
      if (error !== REWOUND) throw error;
    } finally {
      try {
        yield state.endRender();
      } finally {
        this.#rewind = undefined;
        this.rewinding = false;
        monitor?.pageRewindEnd?.(state.plan.name);
      }
    }
    if (!rewind.finished)
      throw new StaleLinkException(`The page no longer shows ${target.extendedId} in the same place.`, target);
  }
}
