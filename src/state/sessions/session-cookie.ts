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
const PAIR_WITH_ID = /(?:^|;)\s*([^\s;=]+)=([\w-]{32})(?==|\s*(?:;|$))/g;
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
    for (let pair = PAIR_WITH_ID.exec(header); pair; pair = PAIR_WITH_ID.exec(header)) {
      const name = pair[1]!;
      if (sent.length < MOST_IDS && (name === this.ownName || name === this.options.name))
        sent.push({ name, id: pair[2]! });
    }
    return sent;
  }

  write(id: string, overHttps: boolean, path = this.path, name = this.ownName): string {
    const { domain, sameSite = 'lax' } = this.options;
    // Browsers drop a SameSite=None cookie that is not Secure.
    const secure = this.options.secure ?? (overHttps || sameSite === 'none');
    return serialize(name, id, { path, domain, httpOnly: true, secure, sameSite });
  }
}
