import { STATUS_CODES } from 'node:http';
import { BufferedResponse } from '../http/buffered-response.js';
import { fault } from './errors.js';

/** What has been done to the servlet API's response. It is laid over the framework's answer when the request ends. */
export class ServletAnswer {
  readonly draft = new BufferedResponse();
  /** Set once a container could no longer replace the response. */
  committed = false;
  /** Set once nothing more can be written. */
  #closed = false;
  /** Joined at the end, since Java code may write a byte at a time. */
  #chunks: Uint8Array[] = [];

  write(bytes: Uint8Array): void {
    // The caller may fill its buffer again.
    if (!this.#closed) this.#chunks.push(Uint8Array.from(bytes));
  }

  /** With nothing written, the page is still to come. */
  flush(): void {
    this.committed ||= this.#chunks.length > 0;
  }

  close(): void {
    this.committed = true;
    this.#closed = true;
  }

  dropBody(method: string): void {
    if (this.committed) throw fault('servlet-response-committed', undefined, method);
    this.#chunks = [];
  }

  redirect(location: string): void {
    this.dropBody('sendRedirect');
    this.draft.redirect(location);
    this.close();
  }

  refuse(status: number, message: string | null | undefined): void {
    this.dropBody('sendError');
    this.draft.status = status;
    this.draft.contentType = 'text/plain; charset=UTF-8';
    this.draft.setHeader('x-content-type-options', 'nosniff');
    this.write(Buffer.from(message ?? STATUS_CODES[status] ?? ''));
    this.close();
  }

  forward(path: string): void {
    this.dropBody('forward');
    this.draft.forwardTo = path;
    this.close();
  }

  /** A body that was written here takes the place of the page. An error page keeps only the cookies. */
  layOver(response: BufferedResponse): void {
    const { draft } = this;
    for (const cookie of draft.cookies ?? []) response.addCookie(cookie);
    const failed = response.failure !== undefined;
    if (failed && !this.committed) return;
    if (this.committed || this.#chunks.length > 0) {
      const { headers } = response;
      response.reset();
      response.headers = failed ? undefined : headers;
      response.forwardTo = draft.forwardTo;
      response.body = Buffer.concat(this.#chunks);
    }
    if (response.status === 200) response.status = draft.status;
    response.contentType ??= draft.contentType;
    // The body is sent whole, so its length is known better here.
    const { 'content-length': _stated, ...headers } = draft.headers ?? {};
    response.headers = { ...response.headers, ...headers };
  }
}
