import { type MaybePromise, run, type Steps } from '../flow/index.js';
import type { Session } from '../state/index.js';
import type { Application, Loaded } from './application.js';
import type { RequestScope } from './host.js';
import { BufferedResponse } from './http/buffered-response.js';
import type { Exchange } from './http/exchange.js';
import { HttpRequestContext } from './http/http-request-context.js';
import { showErrorAsText } from './request/answer-errors.js';
import { answerRequest } from './request/answer-request.js';
import { Conversation, type Entry } from './request/conversation.js';

/** Answers one request to an application, from reading its parameters to deleting its uploads. It never fails. */
export function serveRequest(
  application: Application,
  exchange: Exchange,
  entry: Entry,
): MaybePromise<BufferedResponse> {
  return application.setup.host.enter(exchange, (scope) => run(serving(application, exchange, entry, scope)));
}

function* serving(
  application: Application,
  exchange: Exchange,
  entry: Entry,
  scope: RequestScope | undefined,
): Steps<BufferedResponse> {
  const response = new BufferedResponse();
  let context: HttpRequestContext | undefined;
  try {
    const loaded = (yield application.load()) as Loaded;
    context = new HttpRequestContext(exchange, response, application, loaded);
    let unreadable: unknown;
    try {
      yield context.readParameters();
    } catch (error) {
      unreadable = error;
    }
    const session = (yield application.sessions.open(context.forSession)) as Session;
    yield* answerRequest(new Conversation(application, loaded, context, session, entry, scope), unreadable);
    application.shared.liveReload?.addTo(response, exchange.headers.accept, context.scriptNonce);
    if (loaded.cachingDisabled) application.forgetFiles();
  } catch (error) {
    application.logError(error);
    showErrorAsText(response, error, application.setup.options.development === true);
  }
  try {
    yield context?.cleanup();
  } catch (error) {
    application.logError(error);
  }
  return response;
}
