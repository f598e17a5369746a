import type { MaybePromise } from '../../support/flow/index.js';
import { declareStrict, type JavaIterator, Locale } from '../../java/index.js';
import type { LibrarySpecification } from '../../declarations/model/index.js';
import type { RequestContext } from '../../runtime/index.js';
import type { Application } from '../application/application.js';
import { fault } from './errors.js';
import { HttpServletRequest } from './request.js';
import type { HttpServletResponse } from './response.js';
import type { ServletConfig, ServletContext } from './servlet-context.js';

/** What the container gives a servlet before `init`, which need not call that of its superclass. */
export const PLACE: unique symbol = Symbol('place');

/** `org.apache.tapestry.ApplicationServlet`. The class that web.xml names is made once, and gets these calls. */
export class ApplicationServlet {
  /** @internal */
  declare [PLACE]: { readonly application: Application; readonly config: ServletConfig };

  get servletConfig(): ServletConfig {
    return this[PLACE].config;
  }

  get servletContext(): ServletContext {
    return this.servletConfig.servletContext;
  }

  get servletName(): string {
    return this.servletConfig.name;
  }

  get initParameterNames(): JavaIterator<string> {
    return this.servletConfig.initParameterNames;
  }

  get applicationSpecification(): LibrarySpecification {
    return this[PLACE].application.sources.specification;
  }

  getInitParameter(name: string): string | null {
    return this.servletConfig.getInitParameter(name);
  }

  /** Called when the application starts, after the listeners. */
  init(_config: ServletConfig): MaybePromise<void> {
    return this.started();
  }

  /** Java's `init()` without arguments. */
  started(): MaybePromise<void> {}

  destroy(): MaybePromise<void> {}

  service(request: HttpServletRequest, response: HttpServletResponse): MaybePromise<void> {
    return request.method === 'POST' ? this.doPost(request, response) : this.doGet(request, response);
  }

  doGet(request: HttpServletRequest, response: HttpServletResponse): MaybePromise<void> {
    return this.doService(request, response);
  }

  doPost(request: HttpServletRequest, response: HttpServletResponse): MaybePromise<void> {
    return this.doService(request, response);
  }

  /** Lets the engine answer. */
  doService(request: HttpServletRequest, _response: HttpServletResponse): MaybePromise<void> {
    return HttpServletRequest.callOf(request).proceed(request);
  }

  /** The locale of a visitor whose session has none. */
  getLocaleFromRequest(context: RequestContext): Locale {
    const chosen = Locale.parse(context.getCookieValue('org.apache.tapestry.locale') ?? '');
    return chosen ?? servletRequestOf(context).locale;
  }
}
declareStrict(ApplicationServlet);

function servletRequestOf(context: RequestContext & { getRequest?(): HttpServletRequest }): HttpServletRequest {
  if (!context.getRequest) throw fault('servlet-outside-request', undefined);
  return context.getRequest();
}
