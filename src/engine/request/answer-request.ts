import { after, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { EngineService } from '../../runtime/index.js';
import type { Subject } from '../host.js';
import { awaiting, hooksOf, ownHandlerOf } from '../java-hooks.js';
import { AbstractService } from '../services/abstract-service.js';
import { ListenerService } from '../services/listener-services.js';
import { ResetService, RestartService } from '../services/page-services.js';
import { attend, isSurrounded, leaveServlet, surround } from '../servlet/attendance.js';
import { answerSignal, isSignal, showError } from './answer-errors.js';
import type { Conversation } from './conversation.js';
import { redirectIfHomeIsMissing } from './missing-home.js';
import { turnAwayUnmeant } from './request-intent.js';
import { subjectOf } from './subjects.js';

/** Runs the request's service, answers whatever it throws, and saves the visitor's state. */
export function* answerRequest(conversation: Conversation, unreadable: unknown): Steps {
  let refusal = unreadable;
  try {
    attend(conversation);
  } catch (error) {
    refusal ??= error;
  }
  if (refusal || !isSurrounded(conversation)) yield* runService(conversation, refusal);
  else {
    try {
      yield* answeringSignals(conversation, () => surround(conversation, () => run(runService(conversation))));
    } catch (error) {
      yield* showError(conversation, error);
    }
  }
  yield* conclude(conversation);
}

function* runService(conversation: Conversation, refusal?: unknown): Steps {
  const { engine, cycle, context, sources, monitor, entry, response } = conversation;
  const serviceName =
    entry.service?.name ?? serviceNameOf(context.getParameter('service'), entry.route ? 'page' : 'home');
  monitor?.serviceBegin?.(serviceName, context.requestURI);
  try {
    if (refusal) throw refusal;
    const extracted = entry.service || entry.route ? undefined : hooksOf(engine).javaExtractServiceName?.(context);
    const service = entry.service ?? sources.service(extracted === undefined ? serviceName : extracted || 'home', 404);
    cycle.service = service;
    conversation.entryPage = service instanceof AbstractService ? service.entryPageOf(cycle) : undefined;
    yield engine.setupForRequest(context);
    if (!changesState(service) || !turnAwayUnmeant(context, response))
      yield* answeringSignals(conversation, () =>
        after(redirectIfHomeIsMissing(conversation), () => serve(conversation)),
      );
  } catch (error) {
    yield* showError(conversation, error);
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

function* answeringSignals(conversation: Conversation, work: () => unknown): Steps {
  try {
    yield awaiting(conversation.engine, work);
  } catch (thrown) {
    if (!isSignal(thrown)) throw thrown;
    const handle = ownHandlerOf(thrown, conversation.cycle, conversation.response);
    if (!handle) return yield* answerSignal(conversation, thrown);
    conversation.cycle.abandon();
    yield awaiting(conversation.engine, handle);
  }
}

function serve(conversation: Conversation): MaybePromise<void> {
  const { engine, cycle, context, response, scope, entryPage } = conversation;
  const { service } = cycle;
  const serveWithinConstraints = (isGuarded: () => boolean): MaybePromise<void> => {
    context.enforceConstraints(entryPage, isGuarded);
    return service.service(engine, cycle, response);
  };
  const isExempt = service instanceof AbstractService && !service.guarded;
  if (isExempt || !scope.hasEnhancers) return serveWithinConstraints(() => isExempt);
  return after(subjectOfRequest(conversation), (subject) => {
    const work = (): MaybePromise<void> => serveWithinConstraints(() => scope.isGuarded(subject));
    // A redirect is an answer and not a failure, so the host's interceptors do not see it as one.
    return scope.handle(subject, response, () => run(answeringSignals(conversation, work)));
  });
}

function subjectOfRequest({ cycle, entryPage }: Conversation): MaybePromise<Subject> {
  if (entryPage !== undefined) return after(cycle.planOf(entryPage), subjectOf);
  const type = cycle.service.constructor as Class;
  return { name: type.name, class: type };
}

/** State is saved before the response is sent, so a failure to save it is still the answer. */
function* conclude(conversation: Conversation): Steps {
  const { engine, cycle, recorder, visit, locale, session, response } = conversation;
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
    attempt(() => leaveServlet(conversation.context));
    attempt(() => conversation.saveFlashes());
    locale.save();
    response.addCookie((yield session.save()) as string | undefined);
  } catch (error) {
    failure ??= { error };
  }
  if (!response.stream) conversation.download?.close();
  if (!failure) return;
  yield* showError(conversation, failure.error);
  yield cycle.detachPages();
}
