import { locate, reportOf } from '../../runtime/index.js';
import type { Session, ValueCodec } from '../../state/index.js';
import type { Application } from '../application/application.js';
import { BufferedResponse } from '../http/buffered-response.js';
import type { Exchange } from '../http/exchange.js';
import { HttpRequestContext } from '../http/http-request-context.js';
import { isUrlEncoded } from '../http/request-body.js';
import { showErrorAsText } from '../request/answer-errors.js';
import type { Sources } from '../application/sources.js';
import type { FilterChain } from './contracts.js';
import { JavaRequestContext } from './java-request-context.js';
import type { ServletCall } from './servlet-call.js';
import type { MappedFilter, ServletContainer } from './servlet-container.js';
import type { Stage } from './stage.js';

/** How the filters have dealt with a request. */
export interface Verdict {
  /** Whether all have passed it on. The response then holds only headers and cookies. */
  readonly passed: boolean;
  readonly response: BufferedResponse;
  /** The Set-Cookie header that gives the session a new id, if there is one. */
  readonly sessionCookie?: string | undefined;
}

class FilterStage implements Stage {
  constructor(
    readonly application: Application,
    readonly sources: Sources,
    readonly context: HttpRequestContext,
    readonly session: Session,
  ) {}

  startSession(): void {
    this.session.start();
  }

  endSession(): void {
    this.session.invalidate();
  }

  revive<T>(decode: (codec: ValueCodec) => T): T {
    return decode(this.application.codec);
  }
}

/**
 * Runs the filters that cover a request until the last has passed it on, or one has answered.
 * It never rejects: if a filter throws, the request is refused.
 */
export async function runFilters(container: ServletContainer, exchange: Exchange): Promise<Verdict> {
  const application = container.applicationAt(exchange.url);
  const response = new BufferedResponse();
  try {
    if (container.unfinished) throw container.unfinished;
    const stage = await stageFor(application, exchange, response);
    JavaRequestContext.attach(stage.context, stage, exchange, container);
    const call = JavaRequestContext.callOf(stage.context);
    const sent = new Promise<void>((resolve) => exchange.onEnd(() => resolve()));
    const passed = await through(container.filtersFor(exchange.url), call, sent);
    call.admitted ||= call.answer.draft.forwardTo !== undefined;
    call.leave();
    const sessionCookie = await stage.session.save();
    response.addCookie(sessionCookie);
    return { passed: passed && !call.answer.committed, response, sessionCookie };
  } catch (error) {
    application.logError(error);
    showErrorAsText(response, error, application.setup.options.development === true);
    return { passed: false, response };
  }
}

async function stageFor(
  application: Application,
  exchange: Exchange,
  response: BufferedResponse,
): Promise<FilterStage> {
  const loaded = await application.load();
  const context = new HttpRequestContext(exchange, response, application, loaded);
  // As in a container, a filter sees no field of a form with files.
  await (isUrlEncoded(exchange.headers['content-type']) ? context.readParameters() : context.readQuery());
  return new FilterStage(application, loaded.sources, context, await application.sessions.open(context.forSession));
}

/** Whether the request gets past all the filters. It resolves before they return, since they may wait for the response. */
function through(filters: readonly MappedFilter[], call: ServletCall, sent: Promise<void>): Promise<boolean> {
  return new Promise((decide, refuse) => {
    const runs: Promise<unknown>[] = [];
    let hasPassed = false;
    const fail = (error: unknown, { name, location }: MappedFilter): void => {
      const located = locate(error, location, `filter ${name}`);
      if (hasPassed) call.stage.application.logError(reportOf(located));
      else refuse(located);
    };
    const chainFrom = (index: number): FilterChain => ({
      doFilter(request, response) {
        call.continueWith(request);
        if (response !== call.response) call.container.ignore(...WRAPPED_RESPONSE);
        const filter = filters[index];
        if (!filter) {
          hasPassed = true;
          decide(true);
          return sent;
        }
        call.filters.add(filter.name);
        const run = attempt(() => filter.instance.doFilter(request, response, chainFrom(index + 1)));
        const ended = run.catch((error: unknown) => fail(error, filter)).then(() => undefined);
        runs.push(ended);
        return ended;
      },
    });
    const waitForAll = async (): Promise<void> => {
      for (const run of runs) await run;
      decide(false);
    };
    void chainFrom(0).doFilter(call.request, call.response);
    void waitForAll();
  });
}

const WRAPPED_RESPONSE = [
  'A response wrapper that a filter passes on',
  'Port the filter as middleware of the platform, such as that for compression.',
] as const;

async function attempt(work: () => unknown): Promise<unknown> {
  return await work();
}
