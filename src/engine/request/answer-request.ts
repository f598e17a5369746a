import { after, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { EngineService } from '../../runtime/index.js';
import type { Subject } from '../host.js';
import { hooksOf, ownHandlerOf } from '../translated/engine-hooks.js';
import { AbstractService } from '../services/abstract-service.js';
import { ListenerService } from '../services/listener-services.js';
import { ResetService, RestartService } from '../services/page-services.js';
import { prepareService, hasOwnServiceCode, leaveServlet, serveThroughOwnCode } from '../servlet/engine-stage.js';
import { callAndAwaitAnswers } from '../translated/unawaited-answers.js';
import { answerSignal, isSignal, showError } from './answer-errors.js';
import type { RequestState } from './request-state.js';
import { redirectIfHomeIsMissing } from './missing-home.js';
import { turnAwayUnmeant } from './request-intent.js';
import { subjectOf } from './subjects.js';

/** Runs the request's service, answers whatever it throws, and saves the visitor's state. */
export function* answerRequest(requestState: RequestState, unreadable: unknown): Steps {
  let refusal = unreadable;
  try {
    prepareService(requestState);
  } catch (error) {
    refusal ??= error;
  }
  if (refusal || !hasOwnServiceCode(requestState)) yield run(runService(requestState, refusal));
  else {
    try {
      yield* answeringSignals(requestState, () =>
        serveThroughOwnCode(requestState, () => run(runService(requestState))),
      );
    } catch (error) {
      yield* showError(requestState, error);
    }
  }
  yield run(conclude(requestState));
}

function* runService(requestState: RequestState, refusal?: unknown): Steps {
  const { engine, cycle, context, sources, monitor, entry, response } = requestState;
  const serviceName =
    entry.service?.name ?? serviceNameOf(context.getParameter('service'), entry.route ? 'page' : 'home');
  monitor?.serviceBegin?.(serviceName, context.requestURI);
  try {
    if (refusal) throw refusal;
    const extracted = entry.service || entry.route ? undefined : hooksOf(engine).javaExtractServiceName?.(context);
    const service = entry.service ?? sources.service(extracted === undefined ? serviceName : extracted || 'home', 404);
    cycle.service = service;
    requestState.entryPage = service instanceof AbstractService ? service.entryPageOf(cycle) : undefined;
    yield engine.setupForRequest(context);
    if (!changesState(service) || !turnAwayUnmeant(context, response))
      yield* answeringSignals(requestState, () =>
        after(redirectIfHomeIsMissing(requestState), () => serve(requestState)),
      );
  } catch (error) {
    yield* showError(requestState, error);
  }
  monitor?.serviceEnd?.(serviceName);
}

function changesState(service: EngineService): boolean {
  return service instanceof ListenerService || service instanceof RestartService || service instanceof ResetService;
}

function serviceNameOf(parameter: string | null, fallback: string): string {
  const slash = parameter?.indexOf('/') ?? -1;
  return (slash < 0 ? parameter?.trim() : parameter!.slice(0, slash)) || fallback;
}

function* answeringSignals(requestState: RequestState, work: () => unknown): Steps {
  try {
    yield callAndAwaitAnswers(requestState.engine, work);
  } catch (thrown) {
    if (!isSignal(thrown)) throw thrown;
    const handle = ownHandlerOf(thrown, requestState.cycle, requestState.response);
    if (!handle) return yield* answerSignal(requestState, thrown);
    requestState.cycle.abandon();
    yield callAndAwaitAnswers(requestState.engine, handle);
  }
}

function serve(requestState: RequestState): MaybePromise<void> {
  const { engine, cycle, context, response, scope, entryPage } = requestState;
  const { service } = cycle;
  const serveWithinConstraints = (isGuarded: () => boolean): MaybePromise<void> => {
    context.enforceConstraints(entryPage, isGuarded);
    return service.service(engine, cycle, response);
  };
  const isExempt = service instanceof AbstractService && !service.guarded;
  if (isExempt || !scope.hasEnhancers) return serveWithinConstraints(() => isExempt);
  return after(subjectOfRequest(requestState), (subject) => {
    const work = (): MaybePromise<void> => serveWithinConstraints(() => scope.isGuarded(subject));
    // A redirect is an answer and not a failure, so the host's interceptors do not see it as one.
    return scope.handle(subject, response, () => run(answeringSignals(requestState, work)));
  });
}

function subjectOfRequest({ cycle, entryPage }: RequestState): MaybePromise<Subject> {
  if (entryPage !== undefined) return after(cycle.planOf(entryPage), subjectOf);
  const type = cycle.service.constructor as Class;
  return { name: type.name, class: type };
}

/** State is saved before the response is sent, so a failure to save it is still the answer. */
function* conclude(requestState: RequestState): Steps {
  const { engine, cycle, recorder, visit, locale, session, response } = requestState;
  let failure: { error: unknown } | undefined;
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      failure ??= { error };
    }
  };
  attempt(() => recorder.close());
  try {
    yield cycle.detachPages();
    yield engine.cleanupAfterRequest(cycle);
    attempt(() => visit.save());
    attempt(() => leaveServlet(requestState.context));
    attempt(() => requestState.saveFlashes());
    locale.save();
    response.addCookie((yield session.save()) as string | undefined);
  } catch (error) {
    failure ??= { error };
  }
  if (!response.stream) requestState.download?.close();
  if (!failure) return;
  yield* showError(requestState, failure.error);
  yield cycle.detachPages();
}
