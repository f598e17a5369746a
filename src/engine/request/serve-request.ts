import { type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import type { Session } from '../../state/index.js';
import type { Application, Loaded } from '../application/application.js';
import type { RequestScope } from '../host.js';
import { splitUrl } from '../http/addresses.js';
import { BufferedResponse } from '../http/buffered-response.js';
import type { Exchange } from '../http/exchange.js';
import { HttpRequestContext } from '../http/http-request-context.js';
import type { SecurityConstraints } from '../http/security-constraints.js';
import { showErrorAsText } from './answer-errors.js';
import { answerRequest } from './answer-request.js';
import type { Entry } from './request-parts.js';
import { RequestState } from './request-state.js';
import { isOwnService } from '../routes/own-services.js';
import type { RouteMatch } from '../routes/page-routes.js';
import { queryOf } from '../routes/page-url.js';

/** Answers one request to an application, from reading its parameters to deleting its uploads. It never fails. */
export function serveRequest(
  application: Application,
  exchange: Exchange,
  entry: Entry,
  constraints: SecurityConstraints | undefined,
): MaybePromise<BufferedResponse> {
  return application.setup.host.enter(exchange, (scope) =>
    run(serving(application, exchange, entry, constraints, scope)),
  );
}

function* serving(
  application: Application,
  exchange: Exchange,
  entry: Entry,
  constraints: SecurityConstraints | undefined,
  scope: RequestScope,
): Steps<BufferedResponse> {
  const response = new BufferedResponse();
  let context: HttpRequestContext | undefined;
  try {
    const loaded = (yield application.load()) as Loaded;
    context = new HttpRequestContext(exchange, response, application, loaded, constraints);
    let unreadable: unknown;
    try {
      yield context.readParameters();
    } catch (error) {
      unreadable = error;
    }
    if (entry.route && !unreadable && !isOwnService(context.getParameter('service'), entry.route.route.pageName)) {
      response.redirect(servletUrl(entry, entry.route, exchange, loaded), 307);
      return response;
    }
    const session = (yield application.sessions.open(context.forSession)) as Session;
    // With `yield*`, each of its steps would pass through here.
    yield run(answerRequest(new RequestState(application, loaded, context, session, entry, scope), unreadable));
    response.hasSession = session.exists;
    application.shared.liveReload?.addTo(response, exchange.headers.accept, context.scriptNonce);
    if (loaded.cachingDisabled) application.forgetFiles();
  } catch (error) {
    application.logError(error);
    showErrorAsText(response, error, application.setup.options.development === true);
  } finally {
    try {
      yield context?.cleanup();
    } catch (error) {
      application.logError(error);
    }
  }
  return response;
}

/** A page's path serves no other page: what else is asked of it goes to the servlet's path, and so past its middleware. */
function servletUrl({ servletPath }: Entry, { values }: RouteMatch, { url }: Exchange, loaded: Loaded): string {
  const query = [queryOf(values, [], loaded), splitUrl(url)[1].slice(1)].filter(Boolean).join('&');
  return query ? `${servletPath}?${query}` : servletPath;
}
