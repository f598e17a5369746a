import { randomUUID } from 'node:crypto';
import { CookieJar } from 'tough-cookie';
import type { TapestryError } from '../support/diagnostics/index.js';
import { watchFailures } from '../engine/index.js';
import { Charset } from '../support/resources/index.js';
import { fault } from './errors.js';

export interface PageRequest {
  readonly url: URL;
  /** With one, the method is POST. */
  readonly body?: { readonly type: string; readonly data: string | Uint8Array };
  /** In place of GET or POST. */
  readonly method?: string | undefined;
  /** Those of a client library, which go along with each redirect. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

export interface Answer {
  /** The last one, if there were redirects. */
  readonly request: PageRequest;
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Buffer;
  readonly error: TapestryError | undefined;
}

const MOST_REDIRECTS = 20;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const REDIRECTS_WITH_BODY = new Set([307, 308]);
/** Ties an error in the server to the request that met it, whatever other visitors do meanwhile. */
const REQUEST_ID = 'x-page-tester-request';

/** One visitor's HTTP: it keeps cookies and follows redirects, and never leaves the application's origin. */
export class Client {
  readonly #jar = new CookieJar();

  constructor(
    private readonly origin: string,
    private readonly headers: Readonly<Record<string, string>> = {},
  ) {}

  async load(first: PageRequest): Promise<Answer> {
    if (first.url.origin !== this.origin) throw fault('tester-url-foreign', undefined, first.url.href);
    const visited: string[] = [];
    for (let request = first; visited.length <= MOST_REDIRECTS;) {
      visited.push(pathOf(request.url));
      const answer = await this.#send(request);
      const location = REDIRECTS.has(answer.status) ? answer.headers.get('location') : null;
      const url = location === null ? undefined : new URL(location, request.url);
      if (url?.origin !== this.origin) return answer;
      request = REDIRECTS_WITH_BODY.has(answer.status) ? { ...request, url } : { url, headers: request.headers };
    }
    throw fault('tester-redirect-loop', undefined, [...new Set(visited)]);
  }

  cookie(name: string, url: URL): string | undefined {
    return this.#jar.getCookiesSync(url.href).find(({ key }) => key === name)?.value;
  }

  clearCookies(): void {
    this.#jar.removeAllCookiesSync();
  }

  async #send(request: PageRequest): Promise<Answer> {
    const { url, body } = request;
    const id = randomUUID();
    let error: TapestryError | undefined;
    const stopWatching = watchFailures((failure) => {
      if (failure.headers[REQUEST_ID] === id) error = failure.error;
    });
    try {
      const response = await fetch(url, {
        method: methodOf(request),
        headers: this.#headersFor(request, id),
        body: body?.data,
        redirect: 'manual',
      });
      const { status, headers } = response;
      for (const cookie of headers.getSetCookie()) this.#jar.setCookieSync(cookie, url.href, { ignoreError: true });
      return { request, status, headers, bytes: Buffer.from(await response.arrayBuffer()), error };
    } finally {
      stopWatching();
    }
  }

  #headersFor({ url, body, headers: own }: PageRequest, id: string): Headers {
    const headers = new Headers({ accept: 'text/html,*/*;q=0.8', [REQUEST_ID]: id });
    for (const [name, value] of Object.entries({ ...this.headers, ...own })) headers.set(name, value);
    const cookies = [headers.get('cookie'), this.#jar.getCookieStringSync(url.href)].filter(Boolean);
    if (cookies.length > 0) headers.set('cookie', cookies.join('; '));
    if (body) headers.set('content-type', body.type);
    return headers;
  }
}

export function methodOf({ method, body }: PageRequest): string {
  return method ?? (body ? 'POST' : 'GET');
}

export function charsetOf({ headers }: Answer): Charset {
  return Charset.named(/charset="?([^\s";]+)/i.exec(headers.get('content-type') ?? '')?.[1] ?? 'UTF-8');
}

export function textOfAnswer(answer: Answer): string {
  return charsetOf(answer).decode(answer.bytes);
}

export function pathOf({ pathname, search }: URL): string {
  return pathname + search;
}
