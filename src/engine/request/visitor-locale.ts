import { LRUCache } from 'lru-cache';
import Negotiator from 'negotiator';
import { Locale } from '../../java/index.js';
import type { Session } from '../../state/index.js';
import type { HttpRequestContext } from '../http/http-request-context.js';
import { localeFromServlet } from '../servlet/engine-stage.js';

const COOKIE = 'org.apache.tapestry.locale';
const KEY = 'locale';
const LONGEST_HEADER = 256;

/** Few headers make up nearly all requests, and parsing one costs more than rendering a small page. */
const negotiated = new LRUCache<string, Locale>({ max: 500 });
const parsed = new LRUCache<string, Locale>({ max: 500 });

/** The locale of the session, else of the cookie, else the browser's first choice. */
export class VisitorLocale {
  #value: Locale | undefined;
  #changed = false;

  constructor(
    private readonly context: HttpRequestContext,
    private readonly session: Session,
    private readonly cookiePath: string,
  ) {}

  get value(): Locale {
    this.#value ??=
      parse(this.#stored) ??
      localeFromServlet(this.context) ??
      parse(this.context.getCookieValue(COOKIE)) ??
      negotiate(this.context.getHeader('accept-language') ?? '');
    return this.#value;
  }

  set value(locale: Locale) {
    this.#changed ||= !locale.equals(this.value);
    this.#value = locale;
  }

  save(): void {
    if (this.#changed) this.context.addCookie(COOKIE, this.value.toString(), { path: this.cookiePath });
    if (this.session.available && this.session.exists && (this.#changed || this.#stored === undefined)) {
      this.session.set(KEY, this.value.toString());
    }
  }

  /** A page without state must still be served while the store is down. */
  get #stored(): string | undefined {
    return this.session.available ? this.session.get(KEY) : undefined;
  }
}

function parse(text: string | null | undefined): Locale | undefined {
  if (!text) return undefined;
  const known = parsed.get(text);
  if (known) return known;
  const locale = Locale.parse(text);
  // Sessions and our cookie hold this spelling.
  if (locale) parsed.set(locale.toString(), locale);
  return locale;
}

function negotiate(fullHeader: string): Locale {
  const header = fullHeader.slice(0, LONGEST_HEADER);
  let locale = negotiated.get(header);
  if (locale) return locale;
  const wanted = new Negotiator({ headers: { 'accept-language': header } }).languages();
  locale = wanted.map(parse).find(Boolean) ?? Locale.getDefault();
  negotiated.set(header, locale);
  return locale;
}
