import Negotiator from 'negotiator';
import { Locale, memoize } from '../../java/index.js';
import type { Session } from '../../state/index.js';
import type { HttpRequestContext } from '../http/http-request-context.js';
import { localeFromServlet } from '../servlet/engine-stage.js';

const COOKIE = 'org.apache.tapestry.locale';
const KEY = 'locale';
const LONGEST_HEADER = 256;

// Few texts make up nearly all requests, and parsing one costs more than rendering a small page.
const storedLocale = memoize((name: string) => Locale.parse(name));
const negotiate = memoize((header: string) => {
  const wanted = new Negotiator({ headers: { 'accept-language': header } }).languages();
  return wanted.map((name) => Locale.parse(name)).find(Boolean) ?? Locale.getDefault();
});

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
      parse(this.#stored, storedLocale) ??
      localeFromServlet(this.context) ??
      parse(this.context.getCookieValue(COOKIE)) ??
      negotiate(this.context.getHeader('accept-language')?.slice(0, LONGEST_HEADER) ?? '');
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

function parse(text: string | null | undefined, read = (name: string) => Locale.parse(name)): Locale | undefined {
  return text ? read(text) : undefined;
}
