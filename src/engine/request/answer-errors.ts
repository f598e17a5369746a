import { formatError } from '../../support/diagnostics/index.js';
import type { Steps } from '../../support/flow/index.js';
import { hasProperty, writeProperty } from '../../java/index.js';
import {
  type BasePage,
  PageRedirectException,
  type PageReference,
  RedirectException,
  reportOf,
  StaleLinkException,
  StaleSessionException,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { BufferedResponse } from '../http/buffered-response.js';
import { hooksOf } from '../translated/engine-hooks.js';
import { callAndAwaitAnswers } from '../translated/unawaited-answers.js';
import type { RequestState } from './request-state.js';
import { notify } from './hooks.js';
import { notFoundPageOf } from './not-found.js';
import { subjectOf } from './subjects.js';

/** What is thrown to choose another answer. */
type Signal = PageRedirectException | RedirectException | StaleLinkException | StaleSessionException;

export function isSignal(thrown: unknown): thrown is Signal {
  return [PageRedirectException, RedirectException, StaleLinkException, StaleSessionException].some(
    (type) => thrown instanceof type,
  );
}

/** The page that answers a redirect or a stale request can throw another. */
export function* answerSignal(requestState: RequestState, first: Signal): Steps {
  const { engine, cycle, response } = requestState;
  const shown: string[] = [];
  for (let signal = first; ;) {
    cycle.abandon();
    if (signal instanceof RedirectException) return redirect(response, signal);
    try {
      const target = pageAnswering(signal, requestState);
      const page = (typeof target === 'object' ? target : yield cycle.loadPage(target)) as BasePage;
      if (shown.includes(page.pageName))
        throw fault('page-redirect-loop', reportOf(signal).location, [...shown, page.pageName]);
      shown.push(page.pageName);
      if (!(signal instanceof PageRedirectException)) response.failure = signal;
      if (signal instanceof StaleLinkException && hasProperty(page, 'message'))
        writeProperty(page, 'message', signal.message);
      yield cycle.activate(page);
      return void (yield engine.renderResponse(cycle));
    } catch (thrown) {
      if (!isSignal(thrown)) throw thrown;
      signal = thrown;
    }
  }
}

export function* showError(requestState: RequestState, error: unknown): Steps {
  const { engine, cycle, response, monitor } = requestState;
  const { status } = reportOf(error);
  response.failure = error;
  monitor?.serviceException?.(error);
  try {
    if (yield* handOverToFilter(requestState, error, status)) return;
  } catch (second) {
    report(requestState, second);
  }
  report(requestState, error);
  const hooks = hooksOf(engine);
  if (hooks.javaActivateExceptionPage) {
    try {
      cycle.abandon();
      response.status = status;
      return void (yield callAndAwaitAnswers(engine, () => hooks.javaActivateExceptionPage!(cycle, response, error)));
    } catch (second) {
      report(requestState, second);
    }
  }
  yield* showErrorPage(requestState, error);
}

/** If the application's own exception page fails, the framework's shows the first error. */
export function* showErrorPage(requestState: RequestState, error: unknown): Steps {
  const { engine, cycle, response, application, context } = requestState;
  const { status } = reportOf(error);
  response.failure = error;
  requestState.showingError = true;
  const notFound = status === 404 ? notFoundPageOf(application, context.getHeader('accept')) : undefined;
  const choices = [...(notFound ? [() => notFound] : []), () => engine.exceptionPageName, () => 'framework:Exception'];
  for (const choose of choices) {
    try {
      cycle.abandon();
      response.status = status;
      if (status === 405) response.setHeader('allow', 'POST');
      const page = (yield cycle.loadPage(choose())) as BasePage;
      if (hasProperty(page, 'exception')) writeProperty(page, 'exception', error);
      yield cycle.activate(page);
      return void (yield engine.renderResponse(cycle));
    } catch (second) {
      report(requestState, second);
      notify(
        () => hooksOf(engine).javaReportException?.('The exception page has failed.', second),
        (failure) => requestState.application.logError(failure),
      );
    }
  }
  showErrorAsText(response, error, engine.development);
}

function report({ engine, application }: RequestState, error: unknown): void {
  notify(
    () => engine.reportException(error),
    (failure) => [error, failure].forEach((one) => application.logError(one)),
  );
}

function* handOverToFilter({ cycle, response, scope }: RequestState, error: unknown, status: number): Steps<boolean> {
  if (!scope.hasEnhancers) return false;
  const page = cycle.hasActivePage ? subjectOf(cycle.activePlan) : undefined;
  const filter = (yield scope.filterFor(error, status, page)) as (() => unknown) | undefined;
  if (!filter) return false;
  cycle.abandon();
  response.handOver = filter;
  return true;
}

/** For when no page can be rendered at all. */
export function showErrorAsText(response: BufferedResponse, error: unknown, development: boolean): void {
  const report = reportOf(error);
  response.reset();
  response.failure = error;
  response.status = report.status;
  response.contentType = 'text/plain; charset=UTF-8';
  response.write(development ? formatError(report) : 'The request failed.');
}

function pageAnswering(signal: Signal, { engine }: RequestState): PageReference {
  if (signal instanceof PageRedirectException) return signal.targetPage;
  return signal instanceof StaleLinkException ? engine.staleLinkPageName : engine.staleSessionPageName;
}

function redirect(response: BufferedResponse, { redirectLocation: location, status }: RedirectException): void {
  if (location.startsWith('/') || location.includes('://')) response.redirect(location, status);
  else response.forwardTo = `/${location}`;
}
