import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { Readable } from 'node:stream';
import { Charset } from '../../resources/index.js';
import type { ResponseOutput } from '../../runtime/index.js';

/** A response in memory, which the platform sends when the request has ended. */
export class BufferedResponse implements ResponseOutput {
  status = 200;
  contentType: string | undefined = undefined;
  headers: Record<string, string> | undefined = undefined;
  cookies: string[] | undefined = undefined;
  body: string | Buffer = '';
  /** Opens what is sent in place of the body, for a file too long to hold in memory. */
  stream: (() => Readable) | undefined = undefined;
  /** A path of the web application that should answer instead. */
  forwardTo: string | undefined = undefined;
  /** Answers on the platform's own response instead. Of all the rest, only the cookies are sent. */
  handOver: (() => unknown) | undefined = undefined;
  /** The error that this response, or its `handOver`, answers. */
  failure: unknown = undefined;

  setHeader(name: string, value: string): void {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    const lowerCase = name.toLowerCase();
    if (lowerCase === 'content-type') this.contentType = value;
    else if (lowerCase === 'set-cookie') this.addCookie(value);
    else (this.headers ??= {})[lowerCase] = value;
  }

  addCookie(header: string | undefined): void {
    if (header !== undefined) (this.cookies ??= []).push(header);
  }

  write(data: string | Uint8Array): void {
    const { body } = this;
    this.body =
      typeof body === 'string' && typeof data === 'string'
        ? body + data
        : Buffer.concat([Buffer.from(body), Buffer.from(data)]);
  }

  /** `usual` saves looking the application's own character set up again. */
  writeText(text: string, encoding: string, usual: Charset): void {
    const charset = encoding === usual.name ? usual : Charset.named(encoding);
    this.write(charset.isUtf8 ? text : charset.encode(text));
  }

  redirect(location: string, status = 302): void {
    this.status = status;
    // A header can hold neither a line end nor text outside Latin-1.
    this.setHeader('location', location.toWellFormed().replace(/[^!-~]+|\\/g, encodeURIComponent));
  }

  reset(): void {
    [this.status, this.body] = [200, ''];
    this.contentType = this.headers = this.stream = this.forwardTo = this.handOver = undefined;
  }
}
