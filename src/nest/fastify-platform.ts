import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { AbstractHttpAdapter } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import {
  type BufferedResponse,
  type EncodedForm,
  type Exchange,
  isUrlEncoded,
  readForm,
  URL_ENCODED,
  type WebApplication,
} from '../engine/index.js';
import { dispatch, onEndOf, type Platform, respellUrl } from './platform.js';
import { Turns } from './turns.js';

const FORM_BODY = Symbol('form body');
const METHODS = ['GET', 'POST'] as const;

type Request = FastifyRequest & { [FORM_BODY]?: EncodedForm | Readable | Error };

class FastifyExchange implements Exchange {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;

  constructor(
    readonly request: Request,
    readonly response: FastifyReply,
  ) {
    this.method = request.raw.method!;
    this.url = request.raw.url!;
    this.headers = request.raw.headers;
  }

  get secure(): boolean {
    return this.request.protocol === 'https';
  }

  get host(): string {
    return this.request.host;
  }

  get body(): Exchange['body'] {
    const body = this.request[FORM_BODY];
    if (body instanceof Error) throw body;
    return body ?? (this.request.body as Exchange['body']);
  }

  responseHeader(name: string): unknown {
    return this.response.getHeader(name);
  }

  onEnd(listener: (wasSent: boolean) => void): void {
    onEndOf(this.response.raw, listener);
  }
}

export class FastifyPlatform implements Platform {
  readonly #turns = new Turns();

  constructor(
    private readonly adapter: AbstractHttpAdapter,
    private readonly webs: readonly WebApplication[],
  ) {}

  /** The routes have a plugin, and so body parsers, of their own. Only the URL needs settling, before Fastify routes it. */
  claimForms(): void {
    const { server } = this.adapter.getInstance<FastifyInstance>();
    server.prependListener('request', (request: IncomingMessage) => respellUrl(this.webs, request));
  }

  mount(): void {
    this.adapter.getInstance<FastifyInstance>().register((scope, _, done) => {
      scope.removeAllContentTypeParsers();
      // Fastify looks for the parser of a type that only `*` matches anew in each request.
      for (const type of [URL_ENCODED, '*'])
        scope.addContentTypeParser(type, (request, payload, parsed) => this.#read(request, payload, parsed));
      for (const url of new Set([...this.webs.flatMap((web) => web.fixedPaths), '/*'])) {
        const free = METHODS.filter((method) => !scope.hasRoute({ method, url }));
        if (free.length > 0)
          scope.route({ method: free, url, handler: (request, reply) => this.#answer(request, reply) });
      }
      done();
    });
  }

  #read(request: Request, payload: Readable, done: (error: null, fields?: object) => void): void {
    request[FORM_BODY] = payload;
    const web =
      isUrlEncoded(request.headers['content-type']) && this.webs.find((one) => one.leadsToApplication(request.url));
    if (!web) return done(null);
    readForm(payload, request.headers, web.setup.limits, (form) => {
      request[FORM_BODY] = form;
      done(null, form instanceof Error ? undefined : form.toFields());
    });
  }

  exchangeOf(request: unknown, reply: unknown): Exchange {
    return new FastifyExchange(request as Request, reply as FastifyReply);
  }

  writeHead({ status, contentType, headers, cookies }: BufferedResponse, reply: FastifyReply): void {
    reply.statusCode = status;
    if (contentType !== undefined) reply.header('content-type', contentType);
    if (headers) reply.headers(headers);
    if (!cookies) return;
    // Middleware sets its cookies on Node's response, where the reply's would replace them.
    const earlier = reply.raw.getHeader('set-cookie') ?? [];
    reply.raw.removeHeader('set-cookie');
    reply.header('set-cookie', [earlier, cookies].flat());
  }

  #answer(request: Request, reply: FastifyReply): void {
    this.#turns.take(
      () => dispatch(this.webs, new FastifyExchange(request, reply)),
      (answer) => this.#send(answer, reply),
      (error) => void reply.send(error),
    );
  }

  #send(answer: BufferedResponse | undefined, reply: FastifyReply): void {
    if (!answer) return reply.callNotFound();
    // A guard may have answered by itself.
    if (reply.sent) return void answer.stream?.().destroy();
    this.writeHead(answer, reply);
    if (answer.handOver)
      Promise.resolve()
        .then(answer.handOver)
        .catch((error: unknown) => void reply.send(error));
    else if (answer.stream) reply.send(answer.stream());
    else reply.send(answer.body === '' && answer.contentType === undefined ? undefined : answer.payload);
  }
}
