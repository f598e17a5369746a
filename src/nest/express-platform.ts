import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import type { AbstractHttpAdapter } from '@nestjs/core';
import {
  type BufferedResponse,
  type EncodedForm,
  type Exchange,
  formFrom,
  isUrlEncoded,
  madePrivate,
  type WebApplication,
} from '../engine/index.js';
import { HAS_SHAPE_PER_REQUEST, shareShape } from './express-shapes.js';
import { dispatch, onEndOf, type Platform, respellUrl } from './platform.js';
import { Turns } from './turns.js';

const formBodies = new WeakMap<Request, EncodedForm | Error>();

interface Request extends IncomingMessage {
  readonly secure: boolean;
  readonly host: string | undefined;
  readonly path: string;
  readonly originalUrl?: string;
  readonly session?: unknown;
  body?: Record<string, unknown>;
}

type Next = (error?: unknown) => void;

/** What is used here of an Express application. */
interface Express {
  handle(request: Request, response: ServerResponse, next?: Next): void;
  /** The prototypes of its requests and responses. */
  readonly request: object;
  readonly response: object;
  readonly router: { readonly stack: readonly Layer[] };
}

interface Layer {
  readonly route?: { readonly methods: Record<string, boolean>; readonly stack: readonly { handle: object }[] };
  match(path: string): boolean;
}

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
    const read = formBodies.get(this.request);
    if (read instanceof Error) throw read;
    return read ?? (this.request.readableEnded ? this.request.body : this.request);
  }

  responseHeader(name: string): unknown {
    return this.response.getHeader(name);
  }

  onEnd(listener: (wasSent: boolean) => void): void {
    onEndOf(this.response, listener);
  }
}

export class ExpressPlatform implements Platform {
  /** The routes of controllers that take a POST. */
  #controllerRoutes: readonly Layer[] = [];
  readonly #turns = new Turns();

  constructor(
    private readonly adapter: AbstractHttpAdapter,
    private readonly webs: readonly WebApplication[],
  ) {}

  /** Nest's own parser stops at 1,000 fields, knows only UTF-8 and rearranges names with brackets. */
  claimForms(): void {
    this.#prepareRequests();
    this.adapter.use((request: Request, response: ServerResponse, next: Next) => {
      const isForm =
        request.method === 'POST' && isUrlEncoded(request.headers['content-type']) && !request.readableEnded;
      const web = isForm && this.webs.find((one) => one.leadsToApplication(request.url!));
      if (!web || this.#controllerRoutes.some((layer) => layer.match(request.path))) return next();
      formFrom(request, request.headers, web.setup.limits)
        .then((form) => {
          formBodies.set(request, form);
          // Later parsers would take up the unread rest, so the refusal is sent from here.
          if (form instanceof Error) return this.#answer(request, response, next);
          request.body = form.toFields();
          next();
        })
        .catch(next);
    });
  }

  mount(): void {
    this.#controllerRoutes = this.adapter.getInstance<Express>().router.stack.filter(isPostToController);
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
    if (headers?.['cache-control'] !== undefined && (response.req as Request).session) watchForCookies(response);
  }

  /** Middleware of ours would come after any that the Express application already had when Nest was given it. */
  #prepareRequests(): void {
    const express = this.adapter.getInstance<Express>();
    const handle = express.handle.bind(express);
    express.handle = (request, response, next) => {
      // An application that is mounted in another comes too late: the outer one's middleware has run.
      if (request.originalUrl === undefined) {
        respellUrl(this.webs, request);
        if (HAS_SHAPE_PER_REQUEST && this.webs.some((web) => web.leadsToApplication(request.url!))) {
          shareShape(request, express.request);
          shareShape(response, express.response);
        }
      }
      handle(request, response, next);
    };
  }

  #answer(request: Request, response: ServerResponse, next: Next): void {
    this.#turns.take(
      () => dispatch(this.webs, new ExpressExchange(request, response)),
      (answer) => this.#send(answer, response, next),
      next,
    );
  }

  #send(answer: BufferedResponse | undefined, response: ServerResponse, next: Next): void {
    if (!answer) return next();
    // A guard may have answered by itself, as Passport does with a redirect.
    if (response.headersSent) return void answer.stream?.().destroy();
    this.writeHead(answer, response);
    if (answer.handOver) return void Promise.resolve().then(answer.handOver).catch(next);
    const stream = answer.stream?.();
    // A failure has closed the connection, and there is nobody left to tell.
    if (stream && response.req.method !== 'HEAD') return void pipeline(stream, response, () => undefined);
    stream?.destroy();
    response.end(answer.payload);
  }
}

/** Middleware can be a route too, but only the handler of a controller has the metadata of a method. */
function isPostToController({ route }: Layer): boolean {
  const takesPost = route !== undefined && (route.methods.post || route.methods._all);
  return !!takesPost && route.stack.some(({ handle }) => Reflect.getMetadataKeys(handle).length > 0);
}

/** express-session adds its cookie as the headers go out, and then no shared cache may keep the response. */
function watchForCookies(response: ServerResponse): void {
  const setHeader = response.setHeader.bind(response);
  const appendHeader = response.appendHeader.bind(response);
  const notice = (name: string): string => {
    if (name.toLowerCase() === 'set-cookie')
      setHeader('cache-control', madePrivate(String(response.getHeader('cache-control'))));
    return name;
  };
  response.setHeader = (name, value) => setHeader(notice(name), value);
  response.appendHeader = (name, value) => appendHeader(notice(name), value);
}
