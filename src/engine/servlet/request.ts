import type { IncomingMessage } from 'node:http';
import { parse as parseCookies } from 'cookie';
import Negotiator from 'negotiator';
import {
  declareApi,
  declareStrict,
  declareTypes,
  JavaIterator,
  Locale,
  parseInteger,
  StringBuilder,
} from '../../java/index.js';
import type { RequestContext } from '../../runtime/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import type { Exchange } from '../http/exchange.js';
import { Cookie } from './cookie.js';
import type { HttpServletResponse } from './response.js';
import type { ServletContext } from './servlet-context.js';
import type { HttpSession } from './session.js';
import type { Stage } from './stage.js';

/** `java.security.Principal`. */
export interface Principal {
  readonly name: string;
}

/** `javax.servlet.RequestDispatcher`. */
export interface RequestDispatcher {
  /** Lets another path answer, as a GET, when this request has ended. */
  forward(request: HttpServletRequest, response: HttpServletResponse): void;
}

/** What a request shows of the call that it belongs to. */
export interface RequestCall {
  readonly stage: Stage;
  readonly exchange: Exchange;
  readonly message: IncomingMessage;
  readonly paths: { readonly servletPath: string; readonly pathInfo: string | null };
  readonly parameters: Pick<RequestContext, 'parameterNames' | 'getParameters'>;
  readonly attributes: Map<string, unknown>;
  readonly session: HttpSession;
  readonly container: {
    readonly context: ServletContext;
    readonly sessionCookieName: string;
    ignore(what: string, fix: string): void;
  };
  proceed(request: HttpServletRequest): MaybePromise<void>;
}

/** `javax.servlet.http.HttpServletRequest`, the same on every platform. */
export class HttpServletRequest {
  readonly #call: RequestCall;

  /** @internal */
  constructor(call: RequestCall) {
    this.#call = call;
  }

  /** @internal */
  static callOf(request: HttpServletRequest): RequestCall {
    return request.#call;
  }

  get method(): string {
    return this.#call.exchange.method;
  }

  get protocol(): string {
    return `HTTP/${this.#message.httpVersion}`;
  }

  get scheme(): string {
    return this.#call.stage.context.scheme;
  }

  get secure(): boolean {
    return this.scheme === 'https';
  }

  get serverName(): string {
    return this.#call.stage.context.serverName;
  }

  get serverPort(): number {
    return this.#call.stage.context.serverPort;
  }

  /** As the platform sees it, which goes by its own setting for trusted proxies. */
  get remoteAddr(): string {
    const address = (this.#call.exchange.request as { ip?: string }).ip ?? this.#message.socket.remoteAddress ?? '';
    return address.replace(/^::ffff:(?=\d+\.)/, '');
  }

  get remoteHost(): string {
    return this.remoteAddr;
  }

  get requestURI(): string {
    return this.#call.stage.context.requestURI;
  }

  get contextPath(): string {
    return this.#call.container.context.contextPath;
  }

  /** The part of the path that a `<servlet-mapping>` stands for. */
  get servletPath(): string {
    return this.#call.paths.servletPath;
  }

  get pathInfo(): string | null {
    return this.#call.paths.pathInfo;
  }

  get queryString(): string | null {
    const { url } = this.#call.exchange;
    return url.includes('?') ? url.slice(url.indexOf('?') + 1) : null;
  }

  get requestURL(): StringBuilder {
    return new StringBuilder(this.#call.stage.context.getAbsoluteURL(this.requestURI));
  }

  get servletContext(): ServletContext {
    return this.#call.container.context;
  }

  get contentType(): string | null {
    return this.getHeader('content-type');
  }

  get contentLength(): number {
    return this.getIntHeader('content-length');
  }

  /** What the parameters were read in. It cannot be changed, since they have been read by now. */
  get characterEncoding(): string {
    return /;\s*charset="?([^";\s]+)/i.exec(this.contentType ?? '')?.[1] ?? this.#call.stage.sources.charset.name;
  }

  set characterEncoding(name: string) {
    if (name.toUpperCase() === this.characterEncoding.toUpperCase()) return;
    this.#call.container.ignore(
      `setCharacterEncoding("${name}") on a request`,
      'Set org.apache.tapestry.output-encoding, in which parameters are read.',
    );
  }

  get locale(): Locale {
    return this.#locales[0]!;
  }

  get locales(): JavaIterator<Locale> {
    return new JavaIterator(this.#locales);
  }

  /** Null if there are none. */
  get cookies(): Cookie[] | null {
    const entries = Object.entries(parseCookies(this.getHeader('cookie') ?? ''));
    return entries.length === 0 ? null : entries.map(([name, value]) => new Cookie(name, value ?? ''));
  }

  /** The name that the option `userOf` gives. */
  get remoteUser(): string | null {
    return this.#call.stage.context.user?.name ?? null;
  }

  get userPrincipal(): Principal | null {
    const name = this.remoteUser;
    return name === null ? null : new NamedPrincipal(name);
  }

  get requestedSessionId(): string | null {
    return this.#call.stage.context.getCookieValue(this.#call.container.sessionCookieName);
  }

  get requestedSessionIdValid(): boolean {
    return this.getSession(false)?.isNew() === false;
  }

  get headerNames(): JavaIterator<string> {
    return new JavaIterator(Object.keys(this.#call.exchange.headers).filter((name) => this.getHeader(name) !== null));
  }

  get parameterNames(): JavaIterator<string> {
    return new JavaIterator(this.#call.parameters.parameterNames);
  }

  get parameterMap(): Map<string, string[]> {
    const { parameters } = this.#call;
    return new Map(parameters.parameterNames.map((name) => [name, [...parameters.getParameters(name)!]]));
  }

  get attributeNames(): JavaIterator<string> {
    return new JavaIterator(this.#call.attributes.keys());
  }

  /** @internal For expressions, which find what a cookie parser has put on the platform's request, if one has. */
  getCookies(): unknown {
    return (this.#call.exchange.request as { cookies?: unknown }).cookies ?? this.cookies;
  }

  getHeader(name: string): string | null {
    return this.#call.stage.context.getHeader(name);
  }

  getHeaders(name: string): JavaIterator<string> {
    const wanted = name.toLowerCase();
    const { rawHeaders } = this.#message;
    return new JavaIterator(rawHeaders.filter((_, at) => at % 2 === 1 && rawHeaders[at - 1]!.toLowerCase() === wanted));
  }

  /** -1 if there is no such header. */
  getIntHeader(name: string): number {
    return numberIn(this.getHeader(name), parseInteger);
  }

  /** In milliseconds; -1 if there is no such header. */
  getDateHeader(name: string): number {
    return numberIn(this.getHeader(name), Date.parse);
  }

  getParameter(name: string): string | null {
    return this.#call.parameters.getParameters(name)?.[0] ?? null;
  }

  getParameterValues(name: string): string[] | null {
    return this.#call.parameters.getParameters(name)?.slice() ?? null;
  }

  getAttribute(name: string): unknown {
    return this.#call.attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: unknown): void {
    if (value === null || value === undefined) this.#call.attributes.delete(name);
    else this.#call.attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.#call.attributes.delete(name);
  }

  isUserInRole(role: string): boolean {
    return this.#call.stage.context.user?.roles?.includes(role) ?? false;
  }

  /** The session, which is started first unless `create` is false. */
  getSession(create = true): HttpSession | null {
    const { stage, session } = this.#call;
    if (create) stage.startSession();
    return stage.session.exists ? session : null;
  }

  /** The path is within the web application: from its root if it starts with a slash, else from the request's folder. */
  getRequestDispatcher(path: string): RequestDispatcher {
    const own = this.servletPath + (this.pathInfo ?? '');
    return this.servletContext.getRequestDispatcher(
      path.startsWith('/') ? path : (own.replace(/[^/]*$/, '') || '/') + path,
    );
  }

  get #message(): IncomingMessage {
    return this.#call.message;
  }

  get #locales(): Locale[] {
    const header = this.getHeader('accept-language')?.slice(0, LONGEST_LANGUAGE_HEADER) ?? '';
    const wanted = new Negotiator({ headers: { 'accept-language': header } }).languages();
    const locales = wanted.flatMap((tag) => Locale.parse(tag) ?? []);
    return locales.length > 0 ? locales : [Locale.getDefault()];
  }
}
declareStrict(HttpServletRequest);
declareApi(HttpServletRequest, 'javax.servlet.http.HttpServletRequest', {
  // What the platform's request has, such as Passport's `user`, stays within the reach of expressions.
  fallback: (request: HttpServletRequest) => HttpServletRequest.callOf(request).exchange.request as object,
});
declareTypes(HttpServletRequest, { serverPort: 'int', contentLength: 'int', getIntHeader: 'int' });

const LONGEST_LANGUAGE_HEADER = 256;

/** Any client can send a header that is no number, which counts as none. */
function numberIn(header: string | null, parse: (text: string) => unknown): number {
  const number = header === null ? undefined : parse(header);
  return typeof number === 'number' && !Number.isNaN(number) ? number : -1;
}

class NamedPrincipal implements Principal {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }
}
declareStrict(NamedPrincipal);
