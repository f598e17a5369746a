import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { Injectable, type NestMiddleware } from '@nestjs/common';
import { type BufferedResponse, type Exchange, isUrlEncoded, type WebApplication } from '../engine/index.js';
import { onEndOf } from './platform.js';
import { TapestryServer } from './tapestry-server.js';

/** Node's request, with what both platforms add to it for middleware. */
interface Request extends IncomingMessage {
  readonly originalUrl?: string;
  readonly protocol?: string;
  readonly host?: string;
}

/**
 * Runs the filters of web.xml whose classes the application has, in the order of their mappings:
 * `consumer.apply(ServletFilters).forRoutes('{*path}')`.
 */
@Injectable()
export class ServletFilters implements NestMiddleware {
  readonly #server: TapestryServer;

  /** @internal */
  constructor(server: TapestryServer) {
    this.#server = server;
  }

  use(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void {
    const url = (request as Request).originalUrl ?? request.url!;
    const web = this.#server.webs.find(({ container }) => container.filtersFor(url).length > 0);
    if (!web) return next();
    this.#filter(web, url, request, response).then((passed) => passed && next(), next);
  }

  async #filter(web: WebApplication, url: string, request: Request, response: ServerResponse): Promise<boolean> {
    const exchange: Exchange = {
      method: request.method!,
      url,
      headers: request.headers,
      secure: request.protocol === 'https',
      host: request.host ?? request.headers.host ?? 'localhost',
      body: await this.#formOf(request, response, web.setup.limits.bodySize),
      request,
      response,
      responseHeader: (name) => response.getHeader(name),
      onEnd: (listener) => onEndOf(response, listener),
    };
    const verdict = await web.filter(exchange);
    const { headers = {}, cookies } = verdict.response;
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (cookies) response.appendHeader('set-cookie', cookies);
    if (!verdict.passed) send(verdict.response, response);
    // What comes next must find the session that a filter has started. Of two cookies with one name, the first is read.
    else if (verdict.sessionCookie)
      request.headers.cookie = [verdict.sessionCookie.split(';', 1)[0], request.headers.cookie ?? []].flat().join('; ');
    return verdict.passed;
  }

  async #formOf(request: Request, response: ServerResponse, limit: number): Promise<Exchange['body']> {
    if (request.method !== 'POST' || !isUrlEncoded(request.headers['content-type'])) return undefined;
    if (request.readableEnded) return this.#server.platform!.exchangeOf(request, response).body;
    return Readable.from(await peek(request, limit));
  }
}

/** Reads a body, or a little more of it than the limit, and puts it back: Fastify reads it after its middleware. */
function peek(request: IncomingMessage, limit: number): Promise<Buffer[]> {
  const { 'content-length': length, 'transfer-encoding': encoding } = request.headers;
  if (!Number(length) && !encoding) return Promise.resolve([]);
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const finish = (): void => {
      request.off('readable', read).off('close', finish);
      if (size > 0 && !request.destroyed) request.unshift(Buffer.concat(chunks));
      resolve(chunks);
    };
    const read = (): void => {
      while (size <= limit && request.readableLength > 0) {
        const chunk = request.read() as Buffer;
        chunks.push(chunk);
        size += chunk.length;
      }
      if (request.complete || size > limit) finish();
    };
    request.on('readable', read).on('close', finish);
  });
}

function send(answer: BufferedResponse, response: ServerResponse): void {
  response.statusCode = answer.status;
  if (answer.contentType !== undefined) response.setHeader('content-type', answer.contentType);
  // A failure has closed the connection, and there is nobody left to tell.
  if (answer.stream) pipeline(answer.stream(), response, () => undefined);
  else response.end(answer.payload);
}
