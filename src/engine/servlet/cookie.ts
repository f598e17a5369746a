import { serialize } from 'cookie';
import { declareApi, declareStrict, declareTypes } from '../../java/index.js';

/** `javax.servlet.http.Cookie`. As in Java, it has only the attributes that are set. */
export class Cookie {
  path: string | null = null;
  domain: string | null = null;
  comment: string | null = null;
  /** In seconds. Zero deletes the cookie, and less keeps it until the browser closes. */
  maxAge = -1;
  secure = false;
  httpOnly = false;
  version = 0;

  constructor(
    readonly name: string,
    public value: string | null,
  ) {}
}
declareStrict(Cookie);
declareApi(Cookie, 'javax.servlet.http.Cookie');
declareTypes(Cookie, { maxAge: 'int', version: 'int', secure: 'boolean', httpOnly: 'boolean' });

export function headerOf({ name, value, path, domain, maxAge, secure, httpOnly }: Cookie): string {
  return serialize(name, value ?? '', {
    path: path ?? undefined,
    domain: domain ?? undefined,
    maxAge: maxAge < 0 ? undefined : maxAge,
    secure,
    httpOnly,
  });
}
