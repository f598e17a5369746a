import type { IncomingMessage } from 'node:http';
import type { MarkupWriter, RequestContext } from '../../runtime/index.js';
import type { Exchange } from '../http/exchange.js';
import type { ApplicationServlet } from './application-servlet.js';
import type { Cookie } from './cookie.js';
import { fault } from './errors.js';
import type { HttpServletRequest } from './request.js';
import { writeRequestDump } from './request-dump.js';
import type { HttpServletResponse } from './response.js';
import { ServletCall } from './servlet-call.js';
import type { ServletContainer } from './servlet-container.js';
import type { HttpSession } from './session.js';
import type { Stage } from './stage.js';

const calls = new WeakMap<IncomingMessage, ServletCall>();

/** The members of Tapestry's `RequestContext` that lead to the servlet API. */
export abstract class JavaRequestContext {
  #stage: Stage | undefined;
  #exchange: Exchange | undefined;
  #container: ServletContainer | undefined;
  #call: ServletCall | undefined;

  /** @internal */
  static attach(context: JavaRequestContext, stage: Stage, exchange: Exchange, container: ServletContainer): void {
    context.#stage = stage;
    context.#exchange = exchange;
    context.#container = container;
  }

  /** @internal Undefined while nothing has used the servlet API. */
  static usedCallOf(context: JavaRequestContext): ServletCall | undefined {
    return context.#call;
  }

  /** @internal */
  static callOf(context: JavaRequestContext): ServletCall {
    context.#call ??= context.#enter();
    return context.#call;
  }

  /** Expressions prefer a getter to a property, so for them this is `request`. */
  getRequest(): HttpServletRequest {
    return JavaRequestContext.callOf(this).request;
  }

  getResponse(): HttpServletResponse {
    return JavaRequestContext.callOf(this).response;
  }

  getServlet(): ApplicationServlet {
    const { container, stage } = JavaRequestContext.callOf(this);
    return container.servletOf(stage.application);
  }

  /** Null if there is none. */
  getSession(): HttpSession | null {
    return this.getRequest().getSession(false);
  }

  createSession(): HttpSession {
    return this.getRequest().getSession(true)!;
  }

  getCookie(name: string): Cookie | null {
    return this.getRequest().cookies?.find((cookie) => cookie.name === name) ?? null;
  }

  getAttribute(name: string): unknown {
    return this.getRequest().getAttribute(name);
  }

  redirect(location: string): void {
    this.getResponse().sendRedirect(location);
  }

  /** Describes the request, for an error page. Outside development it writes nothing. */
  render(writer: MarkupWriter): void {
    const { application } = JavaRequestContext.callOf(this).stage;
    if (application.setup.options.development) writeRequestDump(writer, this.getRequest());
  }

  #enter(): ServletCall {
    const [stage, exchange] = [this.#stage, this.#exchange];
    if (!stage || !exchange) throw fault('servlet-outside-request', undefined);
    const { raw = exchange.request as IncomingMessage } = exchange.request as { raw?: IncomingMessage };
    const call = calls.get(raw) ?? new ServletCall(this.#container!, raw);
    calls.set(raw, call);
    call.enter(stage, exchange);
    return call;
  }
}

/** A request's context with the members that it has in Java. */
export function http(context: RequestContext): JavaRequestContext {
  if (context instanceof JavaRequestContext) return context;
  throw fault('servlet-outside-request', undefined);
}
