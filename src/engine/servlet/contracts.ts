import type { MaybePromise } from '../../support/flow/index.js';
import type { HttpServletRequest } from './request.js';
import type { HttpServletResponse } from './response.js';
import type { ServletConfig, ServletContext } from './servlet-context.js';
import type { SessionAttributeListener } from './session.js';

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

/** `javax.servlet.ServletContextEvent`. */
export interface ServletContextEvent {
  readonly servletContext: ServletContext;
}

/** A `<listener>` of web.xml, which gets these calls because it has the methods. */
export interface ServletListener extends SessionAttributeListener {
  contextInitialized?(event: ServletContextEvent): unknown;
  contextDestroyed?(event: ServletContextEvent): unknown;
}
