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
/** Each costs a question to the store. */
const MOST_IDS = 8;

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

  get path(): string {
    return this.options.path;
  }

  /** The ids that the client sent and that could be ours. Other applications and old deployments leave theirs too. */
  read(header: string): string[] {
    const prefix = `${this.options.name}=`;
    return header
      .split(';')
      .map((pair) => pair.trim())
      .filter((pair) => pair.startsWith(prefix) && ID.test(pair.slice(prefix.length)))
      .slice(0, MOST_IDS)
      .map((pair) => pair.slice(prefix.length));
  }

  write(id: string, overHttps: boolean, path = this.path): string {
    const { name, domain, sameSite = 'lax' } = this.options;
    // Browsers drop a SameSite=None cookie that is not Secure.
    const secure = this.options.secure ?? (overHttps || sameSite === 'none');
    return serialize(name, id, { path, domain, httpOnly: true, secure, sameSite });
  }
}
