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

export interface SentCookie {
  readonly name: string;
  readonly id: string;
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
  /** `ownName` is that of new cookies. One under the name of the options is read too. */
  constructor(
    private readonly options: SessionCookieOptions,
    private readonly ownName = options.name,
  ) {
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
  read(header: string): SentCookie[] {
    const sent: SentCookie[] = [];
    for (const pair of header.split(';')) {
      const [name, id = ''] = pair.trim().split('=') as [string, string?];
      if ((name === this.ownName || name === this.options.name) && ID.test(id)) sent.push({ name, id });
    }
    return sent.slice(0, MOST_IDS);
  }

  write(id: string, overHttps: boolean, path = this.path, name = this.ownName): string {
    const { domain, sameSite = 'lax' } = this.options;
    // Browsers drop a SameSite=None cookie that is not Secure.
    const secure = this.options.secure ?? (overHttps || sameSite === 'none');
    return serialize(name, id, { path, domain, httpOnly: true, secure, sameSite });
  }
}
