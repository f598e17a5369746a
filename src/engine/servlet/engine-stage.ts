// Where the servlet API, and the servlet and engine classes of a translated application, meet a request.

import { after, type MaybePromise } from '../../support/flow/index.js';
import type { Locale } from '../../java/index.js';
import type { Engine } from '../../runtime/index.js';
import type { Application } from '../application/application.js';
import { HttpRequestContext } from '../http/http-request-context.js';
import { hooksOf } from '../translated/engine-hooks.js';
import { noteAnswer, callAndAwaitAnswers } from '../translated/unawaited-answers.js';
import { fault } from './errors.js';
import { JavaRequestContext } from './java-request-context.js';
import { ServletContainer } from './servlet-container.js';
import type { Stage } from './stage.js';

/** The stage in which an application answers. */
interface EngineStage extends Stage {
  readonly context: HttpRequestContext;
  readonly engine: Engine;
}

type Serve = () => MaybePromise<void>;

const services = new WeakMap<Engine, Serve>();
const withOwnSqueezer = new WeakSet<Application>();

/** Makes the servlet API available to a request. */
export function enterServlet(stage: EngineStage): void {
  const { application, context } = stage;
  JavaRequestContext.attach(context, stage, HttpRequestContext.exchangeOf(context), ServletContainer.of(application));
}

/** Does what comes before the service. It throws if the request must not be served. */
export function prepareService({ application, context, engine }: EngineStage): void {
  const container = ServletContainer.of(application);
  if (container.unfinished) throw container.unfinished;
  if (container.filters.length > 0) requireFilters(context);
  if (hooksOf(engine).javaCreateDataSqueezer && !withOwnSqueezer.has(application)) {
    hooksOf(engine).javaCreateDataSqueezer!();
    withOwnSqueezer.add(application);
  }
}

function requireFilters(context: HttpRequestContext): void {
  const call = JavaRequestContext.callOf(context);
  if (call.admitted) return;
  const skipped = call.container.filtersFor(call.exchange.url).find(({ name }) => !call.filters.has(name));
  if (skipped) throw fault('filter-not-applied', skipped.location, skipped.name);
  call.admitted = true;
}

/** Whether the application's servlet or engine puts its own code around the serving of a request. */
export function hasOwnServiceCode({ application, engine }: EngineStage): boolean {
  return !!hooksOf(engine).javaService || !!ServletContainer.of(application).ownServletOf(application);
}

export function serveThroughOwnCode({ application, context, engine }: EngineStage, serve: Serve): MaybePromise<void> {
  const byEngine = (): MaybePromise<void> => {
    if (!hooksOf(engine).javaService) return serve();
    services.set(engine, serve);
    return callAndAwaitAnswers(engine, () => hooksOf(engine).javaService!(context));
  };
  const servlet = ServletContainer.of(application).ownServletOf(application);
  if (!servlet) return byEngine();
  const call = JavaRequestContext.callOf(context);
  let served: MaybePromise<void>;
  call.proceed = (request) => {
    call.continueWith(request);
    served = byEngine();
    return served;
  };
  return after(servlet.service(call.request, call.response), () => served);
}

/** `super.service(context)` in a translated engine. In Tapestry, its result says whether to store the engine. */
export function serviceIn(engine: Engine): boolean {
  const serve = services.get(engine);
  services.delete(engine);
  void noteAnswer(engine, serve?.());
  return false;
}

/** The locale that the application's servlet, or the wrapper of a filter, has for a visitor without one. */
export function localeFromServlet(context: JavaRequestContext): Locale | undefined {
  const call = JavaRequestContext.usedCallOf(context);
  if (!call) return undefined;
  const { application, context: same } = call.stage;
  const isOwn = call.isWrapped || call.container.ownServletOf(application);
  return isOwn ? call.container.servletOf(application).getLocaleFromRequest(same) : undefined;
}

/** Whether the session is new in this request, although it was there when the application got it. */
export function isSessionFromFilter(context: JavaRequestContext): boolean {
  return JavaRequestContext.usedCallOf(context)?.startedSession === true;
}

/** Called before the session is saved. */
export function leaveServlet(context: JavaRequestContext): void {
  JavaRequestContext.usedCallOf(context)?.leave();
}
