import { type MaybePromise, run } from '../../support/flow/index.js';
import {
  ApplicationRuntimeException,
  type Engine,
  PageRedirectException,
  type RedirectException,
  type RequestContext,
  type RequestCycle,
  type StaleLinkException,
  type StaleSessionException,
} from '../../runtime/index.js';
import type { DataSqueezer } from '../../state/index.js';
import type { Monitor } from '../extension-points.js';
import { answerSignal, showErrorPage } from '../request/answer-errors.js';
import { requestStateOf } from '../request/request-state.js';
import { serviceIn } from '../servlet/engine-stage.js';
import type { DecodedRequest, JavaRequestDecoder } from '../servlet/decoded-request.js';
import type { HttpServletRequest } from '../servlet/request.js';
import { noteAnswer } from './unawaited-answers.js';

type Signal = PageRedirectException | RedirectException | StaleLinkException | StaleSessionException;

function handle(engine: Engine, signal: Signal): MaybePromise<void> {
  return noteAnswer(engine, run(answerSignal(requestStateOf(engine), signal)));
}

/** `engine.redirect(pageName, …)`: answers with another page. */
export function showPage(engine: Engine, pageName: string): MaybePromise<void> {
  return handle(engine, new PageRedirectException(pageName));
}

/** What Tapestry's own engine does in the methods that a translated one overrides. */
export const inheritedByEngines = {
  service: (engine: Engine): boolean => serviceIn(engine),
  extractServiceName: (_engine: Engine, context: RequestContext): string =>
    context.getParameter('service')?.split('/', 1)[0] ?? 'home',
  renderResponse: (engine: Engine, _cycle: RequestCycle): MaybePromise<void> =>
    noteAnswer(engine, requestStateOf(engine).renderResponse()),
  getMonitor: (engine: Engine, context: RequestContext): Required<Monitor> =>
    withAllMethods(requestStateOf(engine).sources.part('org.apache.tapestry.monitor-factory')?.createMonitor(context)),
  createDataSqueezer: (engine: Engine): DataSqueezer => engine.dataSqueezer,
  handlePageRedirectException: handle,
  handleRedirectException: handle,
  handleStaleLinkException: handle,
  handleStaleSessionException: handle,
  activateExceptionPage: (engine: Engine, error: unknown): MaybePromise<void> =>
    noteAnswer(engine, run(showErrorPage(requestStateOf(engine), error))),
  decodeRequest: (decoder: JavaRequestDecoder, request: HttpServletRequest): DecodedRequest =>
    decoder.javaDecodeRequest(request),
  reportException(engine: Engine, title: string, error: unknown): void {
    requestStateOf(engine).application.logError(new ApplicationRuntimeException(title, error));
  },
};

function withAllMethods(monitor: Monitor | undefined): Required<Monitor> {
  const target = (monitor ?? {}) as Record<string | symbol, (() => void) | undefined>;
  return new Proxy({} as Required<Monitor>, { get: (_, name) => target[name]?.bind(target) ?? ((): void => {}) });
}
