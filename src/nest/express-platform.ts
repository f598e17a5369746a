import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import type { AbstractHttpAdapter } from '@nestjs/core';
import {
  type BufferedResponse,
  type EncodedForm,
  type Exchange,
  formFrom,
  isUrlEncoded,
  type WebApplication,
} from '../engine/index.js';
import { isPromise } from '../flow/index.js';
import { dispatch, type Platform } from './platform.js';

const FORM_BODY = Symbol('form body');

interface Request extends IncomingMessage {
  readonly secure: boolean;
  readonly host: string | undefined;
  body?: Record<string, unknown>;
  [FORM_BODY]?: EncodedForm | Error;
}

type Next = (error?: unknown) => void;

class ExpressExchange implements Exchange {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;

  constructor(
    readonly request: Request,
    readonly response: ServerResponse,
  ) {
    this.method = request.method!;
    this.url = request.url!;
    this.headers = request.headers;
  }

  get secure(): boolean {
    return this.request.secure;
  }

  get host(): string {
    return this.request.host ?? 'localhost';
  }

  get body(): Exchange['body'] {
    const read = this.request[FORM_BODY];
    if (read instanceof Error) throw read;
    return read ?? (this.request.readableEnded ? this.request.body : this.request);
  }

  responseHeader(name: string): unknown {
    return this.response.getHeader(name);
  }
}

export class ExpressPlatform implements Platform {
  constructor(
    private readonly adapter: AbstractHttpAdapter,
    private readonly webs: readonly WebApplication[],
  ) {}

  /** Nest's own parser stops at 1,000 fields, knows only UTF-8 and rearranges names with brackets. */
  claimForms(): void {
    this.adapter.use((request: Request, response: ServerResponse, next: Next) => {
      const isForm =
        request.method === 'POST' && isUrlEncoded(request.headers['content-type']) && !request.readableEnded;
      const web = isForm && this.webs.find((one) => one.takesForms(request.url!));
      if (!web) return next();
      void formFrom(request, web.setup.limits).then((form) => {
        request[FORM_BODY] = form;
        // Later parsers would take up the unread rest, so the refusal is sent from here.
        if (form instanceof Error) return this.#answer(request, response, next);
        request.body = form.toFields();
        next();
      });
    });
  }

  mount(): void {
    this.adapter.use((request: Request, response: ServerResponse, next: Next) => this.#answer(request, response, next));
  }

  exchangeOf(request: unknown, response: unknown): Exchange {
    return new ExpressExchange(request as Request, response as ServerResponse);
  }

  writeHead({ status, contentType, headers, cookies }: BufferedResponse, response: ServerResponse): void {
    response.statusCode = status;
    if (contentType !== undefined) response.setHeader('Content-Type', contentType);
    if (headers) for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (cookies) response.appendHeader('Set-Cookie', cookies);
  }

  #answer(request: Request, response: ServerResponse, next: Next): void {
    const answer = dispatch(this.webs, new ExpressExchange(request, response));
    if (isPromise(answer)) answer.then((arrived) => this.#send(arrived, response, next)).then(undefined, next);
    else this.#send(answer, response, next);
  }

  #send(answer: BufferedResponse | undefined, response: ServerResponse, next: Next): void {
    if (!answer) return next();
    // A guard may have answered by itself, as Passport does with a redirect.
    if (response.headersSent) return;
    this.writeHead(answer, response);
    if (answer.handOver) Promise.resolve().then(answer.handOver).catch(next);
    // A failure has closed the connection, and there is nobody left to tell.
    else if (answer.stream && response.req.method !== 'HEAD') pipeline(answer.stream(), response, () => undefined);
    else response.end(answer.payload);
  }
}
