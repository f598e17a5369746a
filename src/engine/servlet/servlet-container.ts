import { formatError, type Location, type TapestryError } from '../../support/diagnostics/index.js';
import type { Class } from '../../declarations/model/index.js';
import { locate, reportOf } from '../../runtime/index.js';
import type { Application } from '../application/application.js';
import { fault as engineFault } from '../errors.js';
import { fitOf, UrlPatterns } from '../http/url-patterns.js';
import type { Setup } from '../application/sources.js';
import { ApplicationServlet, PLACE } from './application-servlet.js';
import type { ServletFilter, ServletListener } from './contracts.js';
import { fault } from './errors.js';
import { ServletConfig, ServletContext } from './servlet-context.js';

/** A filter of web.xml whose class the application has. */
export interface MappedFilter {
  readonly name: string;
  readonly urlPatterns: readonly string[];
  readonly location: Location;
  readonly instance: ServletFilter;
}

const containers = new WeakMap<Application, ServletContainer>();

/** A warning can quote what a client has sent, so their number is bounded. */
const MOST_WARNINGS = 50;

/** Gives the listeners, filters and servlets of web.xml the life that a servlet container would. */
export class ServletContainer {
  readonly listeners: ServletListener[] = [];
  readonly filters: MappedFilter[] = [];
  /** The error of unported code that a listener, filter or servlet met as it started. Every request fails with it. */
  unfinished: unknown;
  readonly #applications: readonly Application[];
  readonly #setup: Setup;
  readonly #contextPath: string;
  readonly #servlets = new Map<Application, ApplicationServlet>();
  readonly #patterns = new UrlPatterns<Application>();
  readonly #ignored = new Set<string>();
  readonly #endings: (() => unknown)[] = [];
  #context: ServletContext | undefined;

  constructor(applications: readonly Application[]) {
    this.#applications = applications;
    this.#setup = applications[0]!.setup;
    this.#contextPath = applications[0]!.shared.contextPath;
    for (const application of applications) {
      containers.set(application, this);
      for (const pattern of application.servlet.urlPatterns) this.#patterns.add(pattern, application);
    }
  }

  static of(application: Application): ServletContainer {
    return containers.get(application)!;
  }

  get context(): ServletContext {
    this.#context ??= new ServletContext(this.#setup, this.#contextPath);
    return this.#context;
  }

  get sessionTimeoutSeconds(): number {
    const { options, deployment } = this.#setup;
    return options.session?.timeoutSeconds ?? 60 * (deployment.descriptor?.sessionTimeoutMinutes ?? 30);
  }

  get sessionCookieName(): string {
    return this.#setup.options.session?.cookie?.name ?? 'JSESSIONID';
  }

  /** Starts the listeners, then the filters, then the servlets. */
  async start(): Promise<void> {
    const applications = this.#applications;
    const { deployment } = this.#setup;
    const { listeners = [], filters = [] } = deployment.descriptor ?? {};
    const create = (type: Class): object => applications[0]!.objects.factoryOf(type)(undefined);
    for (const { className, location } of listeners) {
      await this.#starting(className, location, (type) => this.#startListener(create(type)), 'listener');
    }
    for (const { className, name, initParameters, urlPatterns, location } of filters) {
      await this.#starting(className, location, async (type) => {
        const instance = create(type) as ServletFilter;
        this.filters.push({ name, urlPatterns, location, instance });
        await instance.init?.(new ServletConfig(name, initParameters, this.context));
        this.#endings.push(() => instance.destroy?.());
      });
    }
    for (const application of applications) {
      const declared = deployment.descriptor?.servlets.find(({ name }) => name === application.servlet.name);
      if (!declared?.className) continue;
      const { className, location } = declared;
      await this.#starting(className, location, (type) => this.#startServlet(create(type), application), 'servlet');
    }
  }

  /** Ends what was started, last first. */
  async close(): Promise<void> {
    for (const end of this.#endings.splice(0).reverse()) {
      try {
        await end();
      } catch (error) {
        this.#setup.host.log.error(formatError(reportOf(error)));
      }
    }
  }

  servletOf(application: Application): ApplicationServlet {
    return this.#servlets.get(application) ?? this.#place(new ApplicationServlet(), application);
  }

  /** The servlet, if its class is the application's own. */
  ownServletOf(application: Application): ApplicationServlet | undefined {
    const servlet = this.#servlets.get(application);
    return servlet?.constructor === ApplicationServlet ? undefined : servlet;
  }

  /** The application that a URL leads to, or else the first. */
  applicationAt(url: string): Application {
    return this.#patterns.match(this.#pathWithin(url) ?? '')?.target ?? this.#applications[0]!;
  }

  filtersFor(url: string): MappedFilter[] {
    const path = this.#pathWithin(url);
    if (path === undefined) return [];
    return this.filters.filter(({ urlPatterns }) => urlPatterns.some((pattern) => fitOf(pattern, path) > 0));
  }

  pathsOf(url: string): { servletPath: string; pathInfo: string | null } {
    const path = this.#pathWithin(url) ?? '';
    const servletPath = this.#patterns.match(path)?.servletPath ?? path;
    return { servletPath, pathInfo: path.slice(servletPath.length) || null };
  }

  /** Warns, once, of a call that cannot be honoured. */
  ignore(what: string, fix: string): void {
    if (this.#ignored.has(what) || this.#ignored.size > MOST_WARNINGS) return;
    this.#ignored.add(what);
    this.#warn(fault('servlet-feature-ignored', undefined, what, fix));
  }

  /** The absence of a filter's class is not reported here, but with the other rules of web.xml. */
  async #starting(
    className: string,
    location: Location,
    start: (type: Class) => unknown,
    role?: string,
  ): Promise<void> {
    const type = this.#setup.deployment.classes.resolve(className);
    if (!type) return void (role && this.#warn(fault('servlet-class-missing', location, role, className)));
    try {
      await start(type as Class);
    } catch (error) {
      const located = locate(error, location, `start of ${className}`);
      if (reportOf(located).code !== 'java-not-ported') throw located;
      this.unfinished ??= located;
      this.#setup.host.log.error(formatError(reportOf(located)));
    }
  }

  async #startListener(listener: ServletListener): Promise<void> {
    const event = { servletContext: this.context };
    this.listeners.push(listener);
    if ('sessionCreated' in listener || 'sessionDestroyed' in listener)
      this.ignore(`The HttpSessionListener ${listener.constructor.name}`, 'A store does not tell when a session ends.');
    await listener.contextInitialized?.(event);
    this.#endings.push(() => listener.contextDestroyed?.(event));
  }

  async #startServlet(servlet: object, application: Application): Promise<void> {
    if (!(servlet instanceof ApplicationServlet))
      throw engineFault('class-wrong-base', undefined, servlet.constructor.name, 'the servlet', 'ApplicationServlet');
    await servlet.init(this.#place(servlet, application).servletConfig);
    this.#endings.push(() => servlet.destroy());
  }

  #place(servlet: ApplicationServlet, application: Application): ApplicationServlet {
    const { name, initParameters } = application.servlet;
    servlet[PLACE] = { application, config: new ServletConfig(name, initParameters, this.context) };
    this.#servlets.set(application, servlet);
    return servlet;
  }

  #pathWithin(url: string): string | undefined {
    const path = url.replace(/\?.*/s, '');
    if (!`${path}/`.startsWith(`${this.#contextPath}/`)) return undefined;
    const inner = path.slice(this.#contextPath.length) || '/';
    try {
      return decodeURIComponent(inner);
    } catch {
      return inner;
    }
  }

  #warn(warning: TapestryError): void {
    this.#setup.host.log.warn(formatError(warning, 'warning'));
  }
}
