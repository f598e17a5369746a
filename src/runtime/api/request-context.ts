import type { Readable } from 'node:stream';
import type { ResponseOutput } from './engine.js';

/** A file that a form has uploaded. It is deleted when the request ends. */
export interface UploadFile {
  /** The name that the browser gave, without folders. Never use it as a path. */
  readonly fileName: string;
  /** The name exactly as the browser gave it. */
  readonly filePath: string;
  readonly contentType: string;
  readonly size: number;
  readonly inMemory: boolean;
  /** A new stream of the content. */
  readonly stream: Readable;
  /** The whole content. */
  bytes(): Promise<Buffer>;
  /** Saves the content to a file. */
  write(path: string): Promise<void>;
}

/** Attributes of a cookie. It is HttpOnly and SameSite=Lax unless told otherwise. */
export interface CookieOptions {
  /** Default: the context path. */
  readonly path?: string;
  /** In seconds. Default: until the browser closes. */
  readonly maxAge?: number;
  readonly httpOnly?: boolean;
  readonly sameSite?: 'lax' | 'strict' | 'none';
}

/** The HTTP request that is being answered. */
export interface RequestContext {
  /** The platform's own request object, such as that of Express. */
  readonly request: unknown;
  readonly response: ResponseOutput;
  readonly method: string;
  readonly scheme: string;
  readonly serverName: string;
  readonly serverPort: number;
  /** The path, without the query. */
  readonly requestURI: string;
  readonly parameterNames: string[];
  /** The nonce that scripts need under the response's Content-Security-Policy, if it names one. */
  readonly scriptNonce: string | undefined;
  /** The first value of a query or form parameter. */
  getParameter(name: string): string | null;
  getParameters(name: string): string[] | null;
  getUploadFile(name: string): UploadFile | null;
  /** Every file that was sent under one name. */
  getUploadFiles?(name: string): UploadFile[];
  getHeader(name: string): string | null;
  getCookieValue(name: string): string | null;
  addCookie(name: string, value: string, options?: CookieOptions): void;
  /** Puts the request's scheme, server and port before a path; what is given replaces them. */
  getAbsoluteURL(path: string, scheme?: string | null, server?: string | null, port?: number): string;
}
