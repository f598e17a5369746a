import { type ByteSink, declareApi, declareStrict, declareTypes, type Locale, PrintWriter } from '../../java/index.js';
import { Charset } from '../../support/resources/index.js';
import type { BufferedResponse } from '../http/buffered-response.js';
import type { Exchange } from '../http/exchange.js';
import { type Cookie, headerOf } from './cookie.js';
import type { ServletAnswer } from './servlet-answer.js';
import type { Stage } from './stage.js';

const CHARSET_PARAMETER = /;\s*charset="?([^";\s]+)"?/i;

/** What a response shows of the call that it belongs to. */
export interface ResponseCall {
  readonly stage: Stage;
  readonly exchange: Exchange;
  readonly answer: ServletAnswer;
}

/** `javax.servlet.http.HttpServletResponse`. A body, a redirect or an error that is sent here takes the page's place. */
export class HttpServletResponse {
  readonly #call: ResponseCall;
  #charset: string | undefined;

  /** @internal */
  constructor(call: ResponseCall) {
    this.#call = call;
  }

  /** @internal */
  static callOf(response: HttpServletResponse): ResponseCall {
    return response.#call;
  }

  /** The one that was set here, else the framework's, such as that of an error. */
  get status(): number {
    return this.#draft.status === 200 ? this.#call.stage.context.response.status : this.#draft.status;
  }

  set status(status: number) {
    if (!this.committed) this.#draft.status = status;
  }

  get contentType(): string | null {
    return this.#draft.contentType ?? this.#call.stage.context.response.contentType ?? null;
  }

  set contentType(type: string | null) {
    this.#charset = CHARSET_PARAMETER.exec(type ?? '')?.[1] ?? this.#charset;
    if (type === null) this.#draft.contentType = undefined;
    else this.#draft.setHeader('content-type', this.#withCharset(type));
  }

  /** What `writer` encodes in: the one that was set, else the application's output encoding. */
  get characterEncoding(): string {
    return this.#charset ?? this.#call.stage.sources.charset.name;
  }

  set characterEncoding(name: string) {
    this.#charset = Charset.named(name).name;
    this.contentType = this.contentType?.replace(CHARSET_PARAMETER, '') ?? null;
  }

  get committed(): boolean {
    return this.#call.answer.committed;
  }

  get outputStream(): Required<ByteSink> {
    const { answer } = this.#call;
    return { write: (bytes) => answer.write(bytes), flush: () => this.flushBuffer(), close: () => answer.close() };
  }

  get writer(): PrintWriter {
    if (this.#charset === undefined) this.characterEncoding = this.#call.stage.sources.charset.name;
    return new PrintWriter((text) => this.write(text));
  }

  /** Appends to the body. */
  write(data: string | Uint8Array): void {
    this.#call.answer.write(typeof data === 'string' ? Charset.named(this.characterEncoding).encode(data) : data);
  }

  setLocale(locale: Locale): void {
    this.setHeader('content-language', locale.toString().replaceAll('_', '-'));
  }

  containsHeader(name: string): boolean {
    const key = name.toLowerCase();
    return (this.#draft.headers?.[key] ?? this.#call.exchange.responseHeader(key)) !== undefined;
  }

  setHeader(name: string, value: string): void {
    if (name.toLowerCase() === 'content-type') this.contentType = value;
    else this.#draft.setHeader(name, value);
  }

  addHeader(name: string, value: string): void {
    const earlier = this.#draft.headers?.[name.toLowerCase()];
    this.setHeader(name, earlier === undefined ? value : `${earlier}, ${value}`);
  }

  addCookie(cookie: Cookie): void {
    this.#draft.addCookie(headerOf(cookie));
  }

  sendRedirect(location: string): void {
    this.#call.answer.redirect(location);
  }

  /** The message is sent as plain text. */
  sendError(status: number, message?: string | null): void {
    this.#call.answer.refuse(status, message);
  }

  /** Keeps an error page from replacing what has been written. It is still sent when the request ends. */
  flushBuffer(): void {
    this.#call.answer.flush();
  }

  resetBuffer(): void {
    this.#call.answer.dropBody('resetBuffer');
  }

  reset(): void {
    this.#call.answer.dropBody('reset');
    this.#draft.reset();
  }

  get #draft(): BufferedResponse {
    return this.#call.answer.draft;
  }

  #withCharset(type: string): string {
    return this.#charset === undefined || CHARSET_PARAMETER.test(type) ? type : `${type};charset=${this.#charset}`;
  }
}
declareStrict(HttpServletResponse);
declareApi(HttpServletResponse, 'javax.servlet.http.HttpServletResponse');
declareTypes(HttpServletResponse, { status: 'int' });
