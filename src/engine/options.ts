import type { Container } from 'inversify';
import type { LibraryOptions } from '../declarations/decorators/index.js';
import type { Class, ClassReference } from '../declarations/model/index.js';
import type { BasePage } from '../runtime/index.js';
import type { ListenerLanguage } from '../languages/listener-scripts/index.js';
import type { SessionStore } from '../state/index.js';
import type { RequestUser } from './http/request-user.js';

/** Bounds on requests and on the application's files. Sizes are in bytes. */
export interface Limits {
  /** Of a form without files; of the text fields of one with files. */
  readonly bodySize: number;
  readonly fieldCount: number;
  /** Of one uploaded file. */
  readonly uploadSize: number;
  readonly uploadCount: number;
  /** Of one template or specification. */
  readonly templateSize: number;
  readonly tagDepth: number;
  readonly componentDepth: number;
  /** Of one page, at all depths. */
  readonly componentCount: number;
  readonly expressionDepth: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodySize: 2 * 1024 * 1024,
  fieldCount: 20_000,
  uploadSize: 10_000_000,
  uploadCount: 50,
  templateSize: 4 * 1024 * 1024,
  tagDepth: 256,
  componentDepth: 64,
  componentCount: 100_000,
  expressionDepth: 100,
};

/** Where visitors' state is kept, and the cookie that finds it. */
export interface SessionOptions {
  /** Default: in the memory of this process. `'express-session'` uses the host application's session. */
  readonly store?: SessionStore | 'express-session';
  /** How long an idle session lasts. Default: the timeout of web.xml, else 30 minutes. */
  readonly timeoutSeconds?: number;
  /** Default: `JSESSIONID` on the context path, SameSite=Lax, and Secure over HTTPS. */
  readonly cookie?: {
    readonly name?: string;
    readonly path?: string;
    readonly domain?: string;
    readonly secure?: boolean;
    readonly sameSite?: 'lax' | 'strict' | 'none';
  };
}

/** Exceptions to the rule that another site cannot run a listener or restart a session. */
export interface CrossSiteOptions {
  /** Such as `https://shop.example`. */
  readonly trustedOrigins?: readonly string[];
  /** Links and forms that any site may trigger, by page name and id path: `Newsletter/unsubscribe`. */
  readonly open?: readonly string[];
}

/** What an `.application` file says. */
export interface ApplicationOptions extends LibraryOptions {
  /** The application's name, by which `forFeature` picks one of several. Default: that of the servlet. */
  readonly name?: string;
  /** A subclass of `BaseEngine`. */
  readonly engine?: ClassReference;
}

/** The options of one application. */
export interface TapestryOptions extends ApplicationOptions {
  /** By the servlet names of web.xml: what only that servlet's application has. The other options hold for all. */
  readonly servlets?: Readonly<Record<string, ApplicationOptions>>;
  /** A folder or a `.war` laid out as Tapestry 3 deploys it. Its web.xml is read, and its static files are served. */
  readonly contextRoot?: string;
  /** Folders and jars that are searched after WEB-INF/classes. */
  readonly classpath?: readonly string[];
  /** The prefix of all the application's URLs. Default: Nest's global prefix. */
  readonly contextPath?: string;
  /** The path that links point to, where no web.xml maps one. Default: `/app`. */
  readonly servletPath?: string;
  /** Shows errors with their source, and reloads files when they change. Never use it in production. */
  readonly development?: boolean;
  /** Loads every page at the start, and fails with all the errors. Default: each page is loaded when it is first asked for. */
  readonly preload?: boolean;
  /** Nest providers by the names under which expressions find them: `{ stock: StockService }` gives `global.stock`. */
  readonly expose?: Readonly<Record<string, unknown>>;
  /** The class of `page.visit`. Default: the setting `org.apache.tapestry.visit-class`, else a Map. */
  readonly visit?: ClassReference;
  /** The class of `page.global`. Default: the setting `org.apache.tapestry.global-class`, else a Map. */
  readonly global?: ClassReference;
  /** The page that answers an unknown URL, or any 404 of a page, if the client accepts HTML. */
  readonly notFound?: Class<BasePage> | string;
  /** Configuration values, which stand in for Java's system properties. */
  readonly settings?: Readonly<Record<string, string>>;
  readonly session?: SessionOptions;
  /** Signs objects in links and hidden fields. Of several, the first signs and all verify. Default: `TAPESTRY_SECRET`. */
  readonly secret?: string | readonly string[];
  readonly crossSite?: CrossSiteOptions;
  /**
   * Who has sent a request, for `<security-constraint>` and the servlet API; nothing for an anonymous visitor. It is given
   * the platform's request, after middleware and guards.
   */
  userOf?(request: unknown): RequestUser | null | undefined;
  /** The nonce for scripts. Default: the one that the response's Content-Security-Policy header names. */
  scriptNonce?(request: unknown, response: unknown): string | undefined;
  readonly limits?: Partial<Limits>;
  /** More languages for `<listener-binding>`. */
  readonly listenerLanguages?: Readonly<Record<string, ListenerLanguage>>;
  /** Called with the container of each application before it is used, to rebind classes and framework parts. */
  configure?(container: Container): unknown;
}
