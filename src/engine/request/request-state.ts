import { after, type MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter } from '../../runtime/index.js';
import type { RequestScope } from '../host.js';
import type { Session } from '../../state/index.js';
import type { Application, Loaded } from '../application/application.js';
import type { HttpRequestContext } from '../http/http-request-context.js';
import { ownMonitorsOf } from '../translated/engine-hooks.js';
import { EngineCycle } from './engine-cycle.js';
import { harmlessMonitor } from './hooks.js';
import { type Entry, RequestParts } from './request-parts.js';
import { subjectOf } from './subjects.js';

export const REQUEST_STATE: unique symbol = Symbol('requestState');

/** All that belongs to one request, out of the reach of expressions. */
export class RequestState extends RequestParts {
  readonly cycle: EngineCycle;

  constructor(
    application: Application,
    loaded: Loaded,
    context: HttpRequestContext,
    session: Session,
    entry: Entry,
    scope: RequestScope,
  ) {
    super(application, loaded, context, session, entry, scope);
    (this.engine as EngineOfRequest)[REQUEST_STATE] = this;
    const monitors = ownMonitorsOf(this.engine) ?? loaded.monitors;
    this.monitor = monitors && harmlessMonitor(monitors, context, (error) => application.logError(error));
    this.cycle = new EngineCycle(this);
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
      const fragment = this.answerWithFragment(writer, cycle.page.pageName);
      response.writeText(fragment === undefined ? writer.parts : [fragment], writer.encoding, this.sources.charset);
    });
  }
}

type EngineOfRequest = { [REQUEST_STATE]?: RequestState };

export function requestStateOf(engine: object): RequestState {
  return (engine as EngineOfRequest)[REQUEST_STATE]!;
}
