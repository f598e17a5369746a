import { after, type MaybePromise } from '../../support/flow/index.js';
import { type BasePage, type EngineService, type MarkupWriter, stateOf } from '../../runtime/index.js';
import type { RequestScope } from '../host.js';
import type { RouteMatch } from '../routes/page-routes.js';
import type { Session, ValueCodec } from '../../state/index.js';
import type { Application, Loaded } from '../application/application.js';
import type { Monitor } from '../extension-points.js';
import type { BufferedResponse } from '../http/buffered-response.js';
import type { HttpRequestContext } from '../http/http-request-context.js';
import type { RunningEngine } from '../application/running-engine.js';
import { enterServlet } from '../servlet/engine-stage.js';
import type { Sources } from '../application/sources.js';
import type { Download } from './download.js';
import { Flashes } from './flashes.js';
import { Fragments } from './fragments.js';
import { PageRecorder } from './page-recorder.js';
import type { SessionAccess } from './session-access.js';
import { subjectOf } from './subjects.js';
import { VisitKeeper } from './visit-keeper.js';
import { VisitorLocale } from './visitor-locale.js';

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

/** What a request is made of, apart from its cycle, which is built on these. */
export abstract class RequestParts implements SessionAccess {
  sources: Sources;
  readonly response: BufferedResponse;
  monitor: Monitor | undefined;
  readonly locale: VisitorLocale;
  readonly visit: VisitKeeper;
  readonly recorder: PageRecorder;
  readonly engine: RunningEngine;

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

    if (scope.hasEnhancers) (context.request as GuardedRequest)[VISIT] = this.visit;
  }

  get flashes(): Flashes {
    this.#flashes ??= new Flashes(this);
    return this.#flashes;
  }

  get fragments(): Fragments {
    this.#fragments ??= new Fragments(this.context);
    return this.#fragments;
  }

  /** The fragment that is sent in place of the page, if the request asks for one. */
  protected answerWithFragment(writer: MarkupWriter, pageName: string): string | undefined {
    return this.#fragments?.answer(this.response, writer, pageName);
  }

  /** Goes on with the files as they are now, after the application has been unloaded. */
  reload(): MaybePromise<void> {
    return after(this.application.load(), ({ sources }) => {
      this.sources = sources;
    });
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
