// What only code that is translated from Java has a use for.

export { inheritedByEngines, showPage } from './inherited.js';
export { registerAdaptor, ResourceResolver, type SqueezeAdaptor } from './resource-resolver.js';
export { serviceLink } from '../services/service-link.js';
export { ApplicationServlet } from '../servlet/application-servlet.js';
export type * from '../servlet/contracts.js';
export { Cookie } from '../servlet/cookie.js';
export { DecodedRequest as JavaDecodedRequest, type JavaRequestDecoder } from '../servlet/decoded-request.js';
export { http } from '../servlet/java-request-context.js';
export { HttpServletRequest, type Principal, type RequestDispatcher } from '../servlet/request.js';
export { urlOfResource } from '../servlet/resources.js';
export { HttpServletResponse } from '../servlet/response.js';
export { ServletConfig, ServletContext } from '../servlet/servlet-context.js';
export { HttpSession, type HttpSessionBindingEvent, type HttpSessionBindingListener } from '../servlet/session.js';
export { HttpServletRequestWrapper, HttpServletResponseWrapper } from '../servlet/wrappers.js';
