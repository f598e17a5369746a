import { Readable } from 'node:stream';
import { parse as parseCookies, serialize as serializeCookie } from 'cookie';
import type { MaybePromise } from '../../support/flow/index.js';
import { declareApi, declareStrict } from '../../java/index.js';
import { Charset } from '../../support/resources/index.js';
import type { CookieOptions, RequestContext, UploadFile } from '../../runtime/index.js';
import type { Sessions } from '../../state/index.js';
import type { Application, Loaded } from '../application/application.js';
import { atOnce } from '../at-once.js';
import { fault } from '../errors.js';
import type { DecodedForm, DecodedRequest } from '../extension-points.js';
import { JavaRequestContext } from '../servlet/java-request-context.js';
import type { Cookie } from '../servlet/cookie.js';
import { decodeWith } from '../servlet/decoded-request.js';
import type { BufferedResponse } from './buffered-response.js';
import { EncodedForm, UTF_8 } from './encoded-form.js';
import type { Exchange } from './exchange.js';
import { DefaultMultipartDecoder } from './multipart-decoder.js';
import { MultipartForm } from './multipart-form.js';
import { addressesOf } from './page-access.js';
import { RequestParameters } from './request-parameters.js';
import { formFrom, isMultipart, isUrlEncoded } from './request-body.js';
import { type RequestUser, userOf } from './request-user.js';
import type { SecurityConstraints } from './security-constraints.js';

const DEFAULT_PORTS: Readonly<Record<string, number>> = { http: 80, https: 443 };

export class HttpRequestContext extends JavaRequestContext implements RequestContext {
  readonly #exchange: Exchange;
  readonly #application: Application;
  readonly #loaded: Loaded;
  readonly #constraints: SecurityConstraints | undefined;
  #parameters: RequestParameters;
  #cookies: Readonly<Record<string, string | undefined>> | undefined;
  #form: DecodedForm | undefined;
  #decoded: DecodedRequest | undefined;

  constructor(
    exchange: Exchange,
    readonly response: BufferedResponse,
    application: Application,
    loaded: Loaded,
    constraints?: SecurityConstraints,
  ) {
    super();
    this.#constraints = constraints;
    this.#exchange = exchange;
    this.#application = application;
    this.#loaded = loaded;
    this.#parameters = new RequestParameters(application.setup.limits.fieldCount);
  }

  /** It is static so that expressions do not reach it. */
  static exchangeOf(context: HttpRequestContext): Exchange {
    return context.#exchange;
  }

  /** Asked anew each time, since a guard may log the visitor in. */
  get user(): RequestUser | undefined {
    return userOf(this.#application.setup.options, this.#exchange.request);
  }

  get request(): unknown {
    return this.#exchange.request;
  }

  get method(): string {
    return this.#exchange.method;
  }

  get scheme(): string {
    return this.#asDecoded.scheme ?? (this.#exchange.secure ? 'https' : 'http');
  }

  get serverName(): string {
    return this.#asDecoded.serverName ?? this.#exchange.host.replace(/:\d+$/, '');
  }

  get serverPort(): number {
    const stated = /:(\d+)$/.exec(this.#exchange.host)?.[1];
    return this.#asDecoded.serverPort ?? (stated === undefined ? (DEFAULT_PORTS[this.scheme] ?? 80) : Number(stated));
  }

  get requestURI(): string {
    return this.#asDecoded.requestURI ?? this.#exchange.url.split('?', 1)[0]!;
  }

  get parameterNames(): string[] {
    return this.#parameters.names;
  }

  get scriptNonce(): string | undefined {
    const { options } = this.#application.setup;
    if (options.scriptNonce)
      return atOnce('scriptNonce', options.scriptNonce(this.#exchange.request, this.#exchange.response));
    const policies = ['content-security-policy', 'content-security-policy-report-only']
      .map((name) => this.response.headers?.[name] ?? this.#exchange.responseHeader(name) ?? '')
      .join(';');
    const nonceOf = (directive: string): string | undefined =>
      new RegExp(`${directive}[^;,]*'nonce-([\\w+/=-]+)'`, 'i').exec(policies)?.[1];
    return policies === ';' ? undefined : (nonceOf('script-src') ?? nonceOf('default-src'));
  }

  /** What finds the visitor's session. */
  get forSession(): Parameters<Sessions['open']>[0] {
    const { method, url, headers, request } = this.#exchange;
    return {
      cookieHeader: headers.cookie,
      isSecure: () => this.scheme === 'https',
      describe: () => `${method} ${url} ${this.getParameter('service')}`,
      native: request,
    };
  }

  getParameter(name: string): string | null {
    return this.#parameters.first(name) ?? null;
  }

  getParameters(name: string): string[] | null {
    return this.#parameters.all(name) ?? null;
  }

  getUploadFile(name: string): UploadFile | null {
    return this.#form?.files.get(name) ?? null;
  }

  /** An application's own decoder gives only one for each name. */
  getUploadFiles(name: string): UploadFile[] {
    if (this.#form instanceof MultipartForm) return this.#form.filesNamed(name);
    const file = this.getUploadFile(name);
    return file ? [file] : [];
  }

  getHeader(name: string): string | null {
    const value = this.#exchange.headers[name.toLowerCase()];
    return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : null;
  }

  getCookieValue(name: string): string | null {
    const { cookie } = this.#exchange.headers;
    if (cookie === undefined) return null;
    this.#cookies ??= parseCookies(cookie);
    return this.#cookies[name] ?? null;
  }

  addCookie(name: string | Cookie, value = '', options: CookieOptions = {}): void {
    if (typeof name !== 'string') return this.getResponse().addCookie(name);
    const path = this.#application.shared.contextPath || '/';
    this.response.addCookie(
      serializeCookie(name, value, {
        path,
        httpOnly: true,
        sameSite: 'lax',
        secure: this.scheme === 'https',
        ...options,
      }),
    );
  }

  getAbsoluteURL(path: string, scheme?: string | null, server?: string | null, port?: number): string {
    const [actualScheme, actualPort] = [scheme ?? this.scheme, port || this.serverPort];
    return `${actualScheme}://${server ?? this.serverName}${actualPort === DEFAULT_PORTS[actualScheme] ? '' : `:${actualPort}`}${path}`;
  }

  /** Leaves the body unread. */
  readQuery(): void {
    const { url } = this.#exchange;
    const query = url.indexOf('?');
    if (query >= 0) this.#parameters.addQuery(url.slice(query + 1), this.#loaded.sources.charset);
  }

  /** Reads the query, and then the form if there is one. */
  readParameters(): MaybePromise<void> {
    this.readQuery();
    const { method, headers } = this.#exchange;
    if (method !== 'POST') return;
    const contentType = headers['content-type'];
    if (isUrlEncoded(contentType)) return this.#readFields(contentType!);
    if (isMultipart(contentType)) return this.#readMultipart(contentType!);
  }

  /** Throws unless web.xml lets this request have the page, or without one the service. Call it after the guards. */
  enforceConstraints(pageName: string | undefined, isGuarded: () => boolean): void {
    const constraints = this.#constraints;
    if (!constraints) return;
    const exchange = this.#exchange;
    const addresses = addressesOf(pageName, this.#application, constraints, { exchange, context: this });
    if (constraints.enforce({ ...addresses, exchange, isGuarded, isSecure: () => this.scheme === 'https' }))
      this.response.isRestricted = true;
  }

  /** Deletes the uploaded files. */
  cleanup(): MaybePromise<void> {
    const form = this.#form;
    this.#form = undefined;
    return form?.cleanup();
  }

  /** The work of a request may never end: a guard that answers by itself, as Passport's does, leaves it waiting. */
  async #dropUploads(wasSent: boolean): Promise<void> {
    if (this.#form instanceof MultipartForm) this.#form.unlink();
    else if (wasSent) await this.cleanup();
  }

  get #asDecoded(): DecodedRequest {
    if (this.#decoded) return this.#decoded;
    // A decoder may ask the servlet API, which then tells what was sent.
    this.#decoded = {};
    const decoder = this.#loaded.requestDecoder;
    if (decoder) this.#decoded = decodeWith(decoder, this);
    return this.#decoded;
  }

  #readFields(contentType: string): MaybePromise<void> {
    const { body } = this.#exchange;
    if (body instanceof EncodedForm) return this.#addForm(body, this.#charsetOf(contentType));
    return body instanceof Readable ? this.#readUnread(body, contentType) : this.#adoptFields(body ?? {});
  }

  async #readUnread(body: Readable, contentType: string): Promise<void> {
    const charset = this.#charsetOf(contentType);
    const form = await formFrom(body, this.#exchange.headers, this.#application.setup.limits);
    if (form instanceof Error) throw form;
    this.#addForm(form, charset);
  }

  #addForm(form: EncodedForm, charset: Charset): void {
    this.#parameters = this.#parameters.followedBy(form.parametersIn(charset));
  }

  #adoptFields(fields: Readonly<Record<string, unknown>>): void {
    for (const [name, values] of Object.entries(fields)) {
      for (const value of [values].flat()) if (typeof value === 'string') this.#parameters.add(name, value);
    }
  }

  async #readMultipart(contentType: string): Promise<void> {
    const { body } = this.#exchange;
    if (!(body instanceof Readable))
      throw fault('request-unreadable', undefined, 'something else has read it already.', 500);
    const decoder = this.#loaded.sources.part('org.apache.tapestry.multipart-decoder') ?? new DefaultMultipartDecoder();
    const { limits } = this.#application.setup;
    this.#form = await decoder.decode({ body, contentType, encoding: this.#charsetOf(contentType).name, limits });
    const { fields } = this.#form;
    this.#exchange.onEnd((wasSent) => {
      this.#dropUploads(wasSent).catch((error: unknown) => this.#application.logError(error));
    });
    for (const [name, value] of fields) this.#parameters.add(name, value);
  }

  #charsetOf(contentType: string): Charset {
    const encoding = this.#exchange.headers['content-encoding'];
    if (encoding !== undefined && encoding !== 'identity')
      throw fault('request-unreadable', undefined, 'it is compressed.', 415);
    const named = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
    const charset = named === undefined ? this.#loaded.sources.charset : Charset.find(named);
    if (!charset) throw fault('request-unreadable', undefined, 'its character set is unknown.', 415);
    // From a page in UTF-16, browsers send UTF-8.
    return charset.isWide ? UTF_8 : charset;
  }
}
declareStrict(HttpRequestContext);
declareApi(HttpRequestContext, 'org.apache.tapestry.request.RequestContext');
