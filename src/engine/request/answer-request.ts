import { after, run, type Steps } from '../../flow/index.js';
import type { Class } from '../../model/index.js';
import { AbstractService } from '../services/abstract-service.js';
import { answerSignal, isSignal, showError } from './answer-errors.js';
import type { Conversation } from './conversation.js';

/** Runs the request's service, answers whatever it throws, and saves the visitor's state. */
export function* answerRequest(conversation: Conversation, unreadable: unknown): Steps {
  const { engine, cycle, context, sources, monitor, scope, entry } = conversation;
  const serviceName =
    entry.service?.name ?? serviceNameOf(context.getParameter('service'), entry.route ? 'page' : 'home');
  monitor?.serviceBegin?.(serviceName, context.requestURI);
  try {
    if (unreadable) throw unreadable;
    cycle.service = entry.service ?? sources.service(serviceName, 404);
    conversation.entryPage = cycle.service instanceof AbstractService ? cycle.service.entryPageOf(cycle) : undefined;
    yield engine.setupForRequest(context);
    if (scope) yield* answeringSignals(conversation, () => serveGuarded(conversation));
    else yield* answeringSignals(conversation, () => cycle.service.service(engine, cycle, conversation.response));
  } catch (error) {
    yield* showError(conversation, error);
  }
  monitor?.serviceEnd?.(serviceName);
  yield* conclude(conversation);
}

function serviceNameOf(parameter: string | null, fallback: string): string {
  const slash = parameter?.indexOf('/') ?? -1;
  return (slash < 0 ? parameter?.trim() : parameter!.slice(0, slash)) || fallback;
}

function* answeringSignals(conversation: Conversation, work: () => unknown): Steps {
  try {
    yield work();
  } catch (thrown) {
    if (!isSignal(thrown)) throw thrown;
    yield* answerSignal(conversation, thrown);
  }
}

/** A redirect is an answer and not a failure, so the host's interceptors do not see it as one. */
function serveGuarded(conversation: Conversation): unknown {
  const { engine, cycle, response, scope, entryPage } = conversation;
  const { service } = cycle;
  const serve = (): ReturnType<typeof run<void>> =>
    run(answeringSignals(conversation, () => service.service(engine, cycle, response)));
  if (service instanceof AbstractService && !service.guarded) return serve();
  const type = entryPage === undefined ? (service.constructor as Class) : cycle.classOfPage(entryPage);
  return after(type, (one) => scope!.handle(one, response, serve));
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
    locale.save();
    response.addCookie((yield session.save()) as string | undefined);
  } catch (error) {
    failure ??= { error };
  }
  if (!failure) return;
  yield* showError(conversation, failure.error);
  yield cycle.detachPages();
}
