import { after, always, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import { Locale } from '../../java/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { BasePage, MarkupWriter } from '../../runtime/index.js';
import type { Application } from '../application/application.js';
import { BufferedResponse } from '../http/buffered-response.js';
import type { Exchange } from '../http/exchange.js';
import { HttpRequestContext } from '../http/http-request-context.js';
import { isSignal } from './answer-errors.js';
import { RequestState } from './request-state.js';
import { fault } from './errors.js';

/** How a page is rendered where there is no request. */
export interface RenderOptions {
  /** Where the application is served, such as `https://shop.example`. With it, links and images get absolute URLs. */
  readonly baseUrl?: string;
  /** Such as `de` or `de-AT`. Default: that of the process. */
  readonly locale?: Locale | string;
}

const ROOT_RELATIVE_URL = /(\s(?:href|src|action|formaction|poster|background)=["'])(\/(?![/\\])[^"']*)/gi;

/** The visit of a request that something else answers. Changes to it are not saved. */
export function readVisit(application: Application, exchange: Exchange): MaybePromise<unknown> {
  return withoutAnswering(application, exchange, 'stored', ({ visit }) => visit.value);
}

/** The markup of a page that no visitor has asked for. Its exchange is a made-up one, and nothing is stored. */
export async function renderDetached(
  application: Application,
  exchange: Exchange,
  page: string | Class<BasePage>,
  values: object,
  { baseUrl, locale }: RenderOptions,
): Promise<string> {
  const absolute = baseUrl === undefined ? undefined : absoluteUrlsUnder(baseUrl);
  const markup = await withoutAnswering(application, exchange, 'detached', (requestState) => {
    const { engine, cycle } = requestState;
    requestState.absoluteUrl = absolute;
    if (locale !== undefined) engine.locale = typeof locale === 'string' ? Locale.forLanguageTag(locale) : locale;
    return always(
      () => run(rendering(requestState, page, values)),
      () => after(cycle.detachPages(), () => engine.cleanupAfterRequest(cycle)),
    );
  });
  return absolute
    ? markup.replace(ROOT_RELATIVE_URL, (_, start: string, url: string) => start + absolute(url))
    : markup;
}

function withoutAnswering<T>(
  application: Application,
  exchange: Exchange,
  sessionKind: 'stored' | 'detached',
  work: (requestState: RequestState) => MaybePromise<T>,
): MaybePromise<T> {
  return application.setup.host.enter(exchange, (scope) =>
    after(application.load(), (loaded) => {
      const context = new HttpRequestContext(exchange, new BufferedResponse(), application, loaded, undefined);
      const entry = { servletPath: application.servletPath };
      const { sessions } = application;
      return after(sessionKind === 'stored' ? sessions.open(context.forSession) : sessions.detached(), (session) =>
        work(new RequestState(application, loaded, context, session, entry, scope)),
      );
    }),
  );
}

function* rendering(
  { engine, cycle, context }: RequestState,
  page: string | Class<BasePage>,
  values: object,
): Steps<string> {
  try {
    yield engine.setupForRequest(context);
    yield cycle.activate(Object.assign((yield cycle.loadPage(page)) as BasePage, values));
    yield cycle.load(cycle.page);
    const writer = (yield cycle.page.getResponseWriter()) as MarkupWriter;
    yield cycle.renderPage(writer);
    writer.close();
    return writer.toString();
  } catch (error) {
    throw isSignal(error)
      ? fault('page-redirects-offline', undefined, typeof page === 'string' ? page : page.name, error)
      : error;
  }
}

/** The path of the base is a proxy's prefix, unless the application's own paths begin with it. */
function absoluteUrlsUnder(baseUrl: string): (path: string) => string {
  const { origin, pathname } = new URL(baseUrl);
  const prefix = pathname.replace(/\/$/, '');
  return (path) =>
    origin + (path.startsWith(prefix) && /^(?:[/?#]|$)/.test(path.slice(prefix.length)) ? '' : prefix) + path;
}
