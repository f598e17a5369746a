import { declareApi, declareStrict, declareTypes, JavaIterator } from '../../java/index.js';
import type { Exchange } from '../http/exchange.js';
import type { ServletContext } from './servlet-context.js';
import type { SessionAttributes } from './session-attributes.js';
import type { Stage } from './stage.js';

/** `javax.servlet.http.HttpSessionBindingEvent`. */
export interface HttpSessionBindingEvent {
  readonly session: HttpSession;
  readonly name: string;
  readonly value: unknown;
}

/** A value of a session attribute that wants to know when it is set and removed. */
export interface HttpSessionBindingListener {
  valueBound?(event: HttpSessionBindingEvent): unknown;
  valueUnbound?(event: HttpSessionBindingEvent): unknown;
}

/** `javax.servlet.http.HttpSessionAttributeListener`. */
export interface SessionAttributeListener {
  attributeAdded?(event: HttpSessionBindingEvent): unknown;
  attributeReplaced?(event: HttpSessionBindingEvent): unknown;
  attributeRemoved?(event: HttpSessionBindingEvent): unknown;
}

/** What a session shows of the call that it belongs to. */
export interface SessionCall {
  readonly stage: Stage;
  readonly exchange: Exchange;
  readonly sessionAttributes: SessionAttributes;
  readonly startedSession: boolean;
  readonly container: {
    readonly context: ServletContext;
    readonly sessionTimeoutSeconds: number;
    readonly listeners: readonly SessionAttributeListener[];
    ignore(what: string, fix: string): void;
  };
}

/** `javax.servlet.http.HttpSession`. Its attributes are stored as the visit is, beside it. */
export class HttpSession {
  readonly #call: SessionCall;

  /** @internal */
  constructor(call: SessionCall) {
    this.#call = call;
  }

  /** @internal What express-session keeps, which an expression reaches as `request.session` too. */
  static hostSessionOf(session: HttpSession): object {
    return (session.#call.exchange.request as { session?: object }).session ?? {};
  }

  get id(): string | null {
    return this.#call.stage.session.id ?? null;
  }

  get servletContext(): ServletContext {
    return this.#call.container.context;
  }

  get attributeNames(): JavaIterator<string> {
    return new JavaIterator(this.#call.sessionAttributes.names);
  }

  /** In seconds. It is the same for all sessions. */
  get maxInactiveInterval(): number {
    return this.#call.container.sessionTimeoutSeconds;
  }

  set maxInactiveInterval(seconds: number) {
    if (seconds === this.maxInactiveInterval) return;
    this.#call.container.ignore(
      'HttpSession.setMaxInactiveInterval',
      'Set <session-timeout> in web.xml, or the option session.timeoutSeconds.',
    );
  }

  /** Whether this request has started it. */
  isNew(): boolean {
    return this.#call.stage.session.isNew || this.#call.startedSession;
  }

  getAttribute(name: string): unknown {
    return this.#call.sessionAttributes.get(name);
  }

  setAttribute(name: string, value: unknown): void {
    if (value === null || value === undefined) return this.removeAttribute(name);
    const old = this.getAttribute(name);
    this.#call.sessionAttributes.set(name, value);
    if (old !== value) {
      this.#tell(old, 'valueUnbound', name);
      this.#tell(value, 'valueBound', name);
    }
    const event = { session: this, name, value: old ?? value };
    for (const listener of this.#call.container.listeners)
      listener[old === null ? 'attributeAdded' : 'attributeReplaced']?.(event);
  }

  removeAttribute(name: string): void {
    const value = this.getAttribute(name);
    if (value === null) return;
    this.#call.sessionAttributes.delete(name);
    this.#tell(value, 'valueUnbound', name);
    for (const listener of this.#call.container.listeners) listener.attributeRemoved?.({ session: this, name, value });
  }

  /** Ends the session, with the visit and the persistent properties. */
  invalidate(): void {
    for (const name of this.#call.sessionAttributes.names) this.removeAttribute(name);
    this.#call.stage.endSession();
  }

  #tell(value: unknown, hook: keyof HttpSessionBindingListener, name: string): void {
    (value as HttpSessionBindingListener | null)?.[hook]?.({ session: this, name, value });
  }
}
declareStrict(HttpSession);
declareApi(HttpSession, 'javax.servlet.http.HttpSession', {
  fallback: (session: HttpSession) => HttpSession.hostSessionOf(session),
});
declareTypes(HttpSession, { maxInactiveInterval: 'int' });
