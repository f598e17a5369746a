import type { MaybePromise } from '../../support/flow/index.js';
import type { HttpServletRequest } from './request.js';
import type { HttpServletResponse } from './response.js';
import type { ServletConfig, ServletContext } from './servlet-context.js';
import type { HttpSession } from './session.js';

/** `javax.servlet.Filter`. */
export interface ServletFilter {
  init?(config: ServletConfig): unknown;
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): unknown;
  destroy?(): unknown;
}

/** `javax.servlet.FilterChain`. */
export interface FilterChain {
  /** Lets the request go on. The promise is fulfilled when the response has been sent. */
  doFilter(request: HttpServletRequest, response: HttpServletResponse): MaybePromise<void>;
}

/** `javax.servlet.RequestDispatcher`. */
export interface RequestDispatcher {
  /** Lets another path answer, as a GET, when this request has ended. */
  forward(request: HttpServletRequest, response: HttpServletResponse): void;
}

/** `javax.servlet.ServletContextEvent`. */
export interface ServletContextEvent {
  readonly servletContext: ServletContext;
}

/** `javax.servlet.http.HttpSessionBindingEvent`. */
export interface HttpSessionBindingEvent {
  readonly session: HttpSession;
  readonly name: string;
  readonly value: unknown;
}

/** A `<listener>` of web.xml, which gets these calls because it has the methods. */
export interface ServletListener {
  contextInitialized?(event: ServletContextEvent): unknown;
  contextDestroyed?(event: ServletContextEvent): unknown;
  attributeAdded?(event: HttpSessionBindingEvent): unknown;
  attributeReplaced?(event: HttpSessionBindingEvent): unknown;
  attributeRemoved?(event: HttpSessionBindingEvent): unknown;
}

/** A value of a session attribute that wants to know when it is set and removed. */
export interface HttpSessionBindingListener {
  valueBound?(event: HttpSessionBindingEvent): unknown;
  valueUnbound?(event: HttpSessionBindingEvent): unknown;
}
