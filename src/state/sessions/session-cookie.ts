import { randomBytes } from 'node:crypto';
import { serialize } from 'cookie';
import { fault } from '../errors.js';

export interface SessionCookieOptions {
  readonly name: string;
  readonly path: string;
  readonly domain?: string | undefined;
  /** By default, the cookie is Secure when the request came over HTTPS. */
  readonly secure?: boolean | undefined;
  /** `lax` by default. */
  readonly sameSite?: 'lax' | 'strict' | 'none' | undefined;
}

const ID_BYTES = 24;
const ID = /^[\w-]{32}$/;

export function newSessionId(): string {
  return randomBytes(ID_BYTES).toString('base64url');
}

/** The cookie that carries a session's id. */
export class SessionCookie {
  constructor(private readonly options: SessionCookieOptions) {
    try {
      this.write(newSessionId(), false);
    } catch (error) {
      throw fault('session-cookie-invalid', undefined, error);
    }
  }

  /** The id that the client sent, if it could be one of ours. */
  read(cookies: Readonly<Record<string, string | undefined>>): string | undefined {
    const id = cookies[this.options.name];
    return typeof id === 'string' && ID.test(id) ? id : undefined;
  }

  write(id: string, overHttps: boolean): string {
    const { name, path, domain, sameSite = 'lax' } = this.options;
    // Browsers drop a SameSite=None cookie that is not Secure.
    const secure = this.options.secure ?? (overHttps || sameSite === 'none');
    return serialize(name, id, { path, domain, httpOnly: true, secure, sameSite });
  }
}
