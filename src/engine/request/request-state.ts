import { after, type MaybePromise } from '../../support/flow/index.js';
import { type BasePage, type EngineService, type MarkupWriter, stateOf } from '../../runtime/index.js';
import type { RequestScope } from '../host.js';
import type { RouteMatch } from '../routes/page-routes.js';
import type { Session, ValueCodec } from '../../state/index.js';
import type { Application, Loaded } from '../application.js';
import type { BaseEngine } from '../base-engine.js';
import type { Monitor } from '../extension-points.js';
import type { BufferedResponse } from '../http/buffered-response.js';
import type { HttpRequestContext } from '../http/http-request-context.js';
import { ownMonitorsOf } from '../java-hooks.js';
import { enterServlet } from '../servlet/attendance.js';
import type { Sources } from '../sources.js';
import type { Download } from './download.js';
import { EngineCycle } from './engine-cycle.js';
import { Flashes } from './flashes.js';
import { Fragments } from './fragments.js';
import { harmlessMonitor } from './hooks.js';
import { PageRecorder } from './page-recorder.js';
import { subjectOf } from './subjects.js';
import { VisitKeeper } from './visit-keeper.js';
import { VisitorLocale } from './visitor-locale.js';

export const REQUEST_STATE: unique symbol = Symbol('requestState');

const VISIT = Symbol('visit');

type GuardedRequest = { [VISIT]?: VisitKeeper };

/** How a request has come in. */
export interface Entry {
  /** What links point to, with the context path. */
  readonly servletPath: string;
  /** If it came by the readable path of a page. */
  readonly route?: RouteMatch | undefined;
  /** If something other than the URL has chosen what answers. */
  readonly service?: EngineService;
}

/** All that belongs to one request, out of the reach of expressions. */
export class RequestState {
  sources: Sources;
  readonly response: BufferedResponse;
  readonly monitor: Monitor | undefined;
  readonly locale: VisitorLocale;
  readonly visit: VisitKeeper;
  readonly recorder: PageRecorder;
  readonly engine: BaseEngine;
  readonly cycle: EngineCycle;
  /** The page that the URL names, as it names it. */
  entryPage: string | undefined;
  /** The exception page is shown whatever the guards say. */
  showingError = false;
  /** A file that answers in place of the page. */
  download: Download | undefined = undefined;
  /** For a page that is read outside the site, as a mail is. */
  absoluteUrl: ((path: string) => string) | undefined = undefined;
  #flashes: Flashes | undefined;
  #fragments: Fragments | undefined;

  constructor(
    readonly application: Application,
    loaded: Loaded,
    readonly context: HttpRequestContext,
    readonly session: Session,
    readonly entry: Entry,
    readonly scope: RequestScope,
  ) {
    this.sources = loaded.sources;
    this.response = context.response;
    enterServlet(this);
    this.locale = new VisitorLocale(context, session, this.#localeCookiePath);
    this.visit = new VisitKeeper(this);
    this.recorder = new PageRecorder(this);
    this.engine = loaded.createEngine(scope);
    this.engine[REQUEST_STATE] = this;
    const monitors = ownMonitorsOf(this.engine) ?? loaded.monitors;
    this.monitor = monitors && harmlessMonitor(monitors, context, (error) => application.logError(error));
    this.cycle = new EngineCycle(this);
    if (scope.hasEnhancers) (context.request as GuardedRequest)[VISIT] = this.visit;
  }

  get flashes(): Flashes {
    return (this.#flashes ??= new Flashes(this));
  }

  get fragments(): Fragments {
    return (this.#fragments ??= new Fragments(this.context));
  }

  /** Goes on with the files as they are now, after the application has been unloaded. */
  reload(): MaybePromise<void> {
    return after(this.application.load(), ({ sources }) => void (this.sources = sources));
  }

  /** Pages with paths of their own lie outside the servlet's, and need the cookie too. */
  get #localeCookiePath(): string {
    return this.application.routes.isEmpty ? this.entry.servletPath : '/';
  }

  /** Runs the host's guards for a page, and then the constraints of web.xml. */
  admit(page: BasePage): MaybePromise<void> {
    const { scope, context } = this;
    if (this.showingError) return;
    if (!scope.hasEnhancers) return context.enforceConstraints(page.pageName, () => false);
    const subject = subjectOf(stateOf(page).page.plan);
    // A guard may be what tells who the user is.
    return after(scope.admit(subject), () => context.enforceConstraints(subject.name, () => scope.isGuarded(subject)));
  }

  renderResponse(): MaybePromise<void> {
    const { cycle, scope } = this;
    const render = (): MaybePromise<void> => after(cycle.page.getResponseWriter(), (writer) => this.#renderTo(writer));
    const loaded = after(cycle.settle(), () => (this.download ? undefined : cycle.load(cycle.page)));
    return after(loaded, () => {
      if (this.download) return this.download.answer(this.response);
      return scope.hasEnhancers ? scope.render(subjectOf(cycle.activePlan), render) : render();
    });
  }

  #renderTo(writer: MarkupWriter): MaybePromise<void> {
    const { cycle, response } = this;
    return after(cycle.renderPage(writer), () => {
      writer.close();
      response.contentType = writer.contentType;
      const fragment = this.#fragments?.answer(response, writer, cycle.page.pageName);
      response.writeText(fragment === undefined ? writer.parts : [fragment], writer.encoding, this.sources.charset);
    });
  }

  /** Forgets what has been written and chosen, for another answer to take its place. */
  abandonAnswer(): void {
    this.recorder.unlock();
    this.response.reset();
    this.#flashes?.abandon();
    this.#fragments?.abandon();
    this.download?.close();
    this.download = undefined;
  }

  saveFlashes(): void {
    this.#flashes?.save();
  }

  startSession(): void {
    if (this.session.exists) return;
    this.session.start();
    this.monitor?.sessionBegin?.();
  }

  endSession(): void {
    this.session.invalidate();
    this.visit.drop();
    this.recorder.drop();
  }

  /** What is decoded in here gets this request's providers. */
  revive<T>(decode: (codec: ValueCodec) => T): T {
    this.application.revivalScope = this.scope;
    try {
      return decode(this.application.codec);
    } finally {
      this.application.revivalScope = undefined;
    }
  }
}

/** What holds the visit of a request that is passing the host's guards on its way to a page. */
export function visitKeeperOf(request: object): VisitKeeper | undefined {
  return (request as GuardedRequest)[VISIT];
}

export function requestStateOf(engine: object): RequestState {
  return (engine as BaseEngine)[REQUEST_STATE];
}
