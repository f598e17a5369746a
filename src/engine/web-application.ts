import { formatError, type TapestryError } from '../support/diagnostics/index.js';
import { after, type MaybePromise } from '../support/flow/index.js';
import { untilLoaded } from '../declarations/loader/index.js';
import type { Class } from '../declarations/model/index.js';
import type { Resource } from '../support/resources/index.js';
import { type BasePage, RedirectException, reportOf } from '../runtime/index.js';
import { resolveSecrets, type Sessions, type SessionStore, Signer } from '../state/index.js';
import { Application, type Shared } from './application/application.js';
import { BaseEngine } from './base-engine.js';
import { deploy, type DeployableParts } from './application/deploy.js';
import { fault } from './errors.js';
import { announceFailure } from './http/failures.js';
import type { Host } from './host.js';
import { canonicalPath, fileAddress, splitUrl } from './http/addresses.js';
import { BufferedResponse } from './http/buffered-response.js';
import { REDIRECT_FILTER, unenforcedRules } from './http/container-rules.js';
import type { Exchange } from './http/exchange.js';
import { forwarded } from './http/forwarding.js';
import { completeHeaders } from './http/response-headers.js';
import { SecurityConstraints } from './http/security-constraints.js';
import { StaticFiles } from './http/static-files.js';
import { UrlPatterns } from './http/url-patterns.js';
import { LiveReload } from './http/live-reload.js';
import { showErrorAsText } from './request/answer-errors.js';
import type { Entry } from './request/request-parts.js';
import { urlOfPage } from './routes/page-url.js';
import { serveRequest } from './request/serve-request.js';
import { ControllerService } from './services/controller-service.js';
import { runFilters, type Verdict } from './servlet/filter-run.js';
import { ServletContainer } from './servlet/servlet-container.js';
import type { Setup } from './application/sources.js';

export interface WebApplicationParts extends DeployableParts {
  readonly host: Host;
  /** Applications in one process share a cookie, so by default they share a store. */
  readonly defaultStore: SessionStore;
  /** The host's prefix for a path, where the options give no context path. */
  prefixOf(path: string): string;
}

type Entrance = Entry & { readonly application: Application };

const MOST_FORWARDS = 10;

/** All that answers under one context path: the Tapestry applications, the redirect filter and the static files. */
export class WebApplication {
  readonly setup: Setup;
  readonly contextPath: string;
  readonly container: ServletContainer;
  readonly #applications: readonly Application[];
  readonly #patterns = new UrlPatterns<Application>();
  readonly #staticFiles: StaticFiles | undefined;
  readonly #constraints: SecurityConstraints | undefined;
  readonly #liveReload: LiveReload | undefined;

  constructor(parts: WebApplicationParts) {
    this.setup = { ...deploy(parts), host: parts.host };
    const { options, deployment, host } = this.setup;
    deployment.files.onWarning((warning) => host.log.warn(formatError(warning, 'warning')));
    const prefixOf = (path: string): string =>
      `/${options.contextPath ?? parts.prefixOf(path)}`.replace(/\/+/g, '/').replace(/\/$/, '');
    this.contextPath = prefixOf(deployment.servlets[0]!.urlPatterns[0]!);
    this.#liveReload = options.development ? new LiveReload(this.contextPath) : undefined;
    const { descriptor } = deployment;
    if (descriptor?.securityConstraints.length)
      this.#constraints = new SecurityConstraints(descriptor, options, this.contextPath);
    const store = options.session?.store ?? parts.defaultStore;
    const shared = store !== 'express-session' && store.shared;
    const signer = new Signer(
      resolveSecrets({ secret: options.secret, shared, warn: (message) => host.log.warn(message) }),
    );
    const common: Shared = {
      contextPath: this.contextPath,
      prefixOf,
      store,
      signer,
      baseEngine: BaseEngine,
      liveReload: this.#liveReload,
      reload: () => this.#reload(),
    };
    this.#applications = deployment.servlets.map((servlet) => new Application(this.setup, servlet, common));
    this.container = new ServletContainer(this.#applications);
    for (const application of this.#applications) {
      for (const pattern of application.servlet.urlPatterns) this.#patterns.add(pattern, application);
    }
    this.#staticFiles =
      options.contextRoot === undefined
        ? undefined
        : new StaticFiles(options.contextRoot, deployment, this.#constraints, (file) => this.#isTemplate(file));
  }

  /** The paths that most requests have, for a platform that is quicker with routes of their own. */
  get fixedPaths(): string[] {
    return this.#patterns.exactPaths.map((path) => this.contextPath + path);
  }

  get applications(): readonly Application[] {
    return this.#applications;
  }

  get pageNames(): string[] {
    return this.#applications.flatMap((application) => application.pageNames);
  }

  /** The path and query that show a page; undefined if no application here has it. */
  urlOf(page: string | Class, values: Readonly<Record<string, unknown>>): string | undefined {
    const application = this.#applications.find((one) => one.hasPage(page));
    return application && urlOfPage(application, page, values);
  }

  /** Reads the applications' specifications, so that a broken one stops the start. */
  async start(): Promise<void> {
    const { deployment, host } = this.setup;
    const warnings = [...(this.#constraints?.warnings ?? []), ...unenforcedRules(deployment)];
    for (const rule of warnings) host.log.warn(formatError(rule, 'warning'));
    const errors: TapestryError[] = [];
    for (const application of this.#applications)
      errors.push(...(await application.start().catch((error: unknown) => [reportOf(error)])));
    if (errors.length === 0) await this.container.start().catch((error: unknown) => errors.push(reportOf(error)));
    if (errors.length > 0) throw fault('start-failed', undefined, errors);
  }

  async close(): Promise<void> {
    await this.container.close();
    await (this.#applications[0]!.sessions as Sessions | undefined)?.close();
  }

  /** Runs the filters of web.xml, and follows a forward of theirs. It never fails. */
  async filter(exchange: Exchange): Promise<Verdict> {
    const verdict = await runFilters(this.container, exchange);
    return verdict.passed ? verdict : { passed: false, response: await this.#following(verdict.response, exchange, 0) };
  }

  /** Whether a URL is that of a page or a service, and not that of a file. */
  leadsToApplication(url: string): boolean {
    return this.#entranceAt(splitUrl(url)[0]) !== undefined;
  }

  /**
   * The one spelling of a URL, if it has been sent in another and something here answers to it. The platform puts it in
   * the request before any middleware runs.
   */
  respell(url: string): string | undefined {
    const [sent, query] = splitUrl(url);
    const path = canonicalPath(sent);
    if (path === undefined || (path === sent && !path.endsWith('/') && !path.includes('%'))) return undefined;
    const entrance = this.#entranceAt(path);
    // A wildcard also fits the paths of controllers, which must get them as they were sent.
    if (entrance?.route?.route.pattern.includes('*')) return undefined;
    const address = addressOf(path, entrance);
    return address !== sent && (entrance || this.#mayHaveFile(address)) ? address + query : undefined;
  }

  /** Gives undefined if nothing here answers to the URL. It never fails. */
  handle(exchange: Exchange, forwards = 0): MaybePromise<BufferedResponse | undefined> {
    const [sent, query] = splitUrl(exchange.url);
    const path = canonicalPath(sent);
    if (path === undefined) return undefined;
    const entrance = this.#entranceAt(path);
    const address = addressOf(path, entrance);
    const inner = entrance ? undefined : this.#withinContext(address);
    if (!entrance && inner === undefined) return undefined;
    // Middleware has seen another spelling, and so has to see the request again.
    if (address !== sent && forwards === 0)
      return entrance || this.#mayHaveFile(address) ? redirectTo(address + query, 308) : undefined;
    this.#reloadIfChanged();
    if (!entrance) return this.#liveReload?.answer(inner!) ?? this.#answerStatically(exchange, inner!);
    if (entrance.route && !/^(GET|HEAD|POST)$/.test(exchange.method)) return undefined;
    return this.#following(
      serveRequest(entrance.application, exchange, entrance, this.#constraints),
      exchange,
      forwards,
    );
  }

  /** Answers with a page, whatever the URL. Gives undefined if no application here has the page. */
  show(exchange: Exchange, page: string | Class<BasePage>, values: object): MaybePromise<BufferedResponse> | undefined {
    const application = this.#applications.find((one) => one.hasPage(page));
    if (!application) return undefined;
    this.#reloadIfChanged();
    const entry: Entry = { servletPath: application.servletPath, service: new ControllerService(page, values) };
    return this.#following(serveRequest(application, exchange, entry, this.#constraints), exchange, 0);
  }

  #entranceAt(path: string): Entrance | undefined {
    for (const application of this.#applications) {
      const route = application.routes.match(path);
      if (route) return { application, servletPath: application.servletPath, route };
    }
    const inner = this.#withinContext(path);
    const match = inner === undefined ? undefined : this.#patterns.match(inner);
    return (
      match && { application: match.target, servletPath: this.contextPath + match.servletPath || '/', route: undefined }
    );
  }

  #withinContext(path: string): string | undefined {
    const inner = path.slice(this.contextPath.length);
    return path.startsWith(this.contextPath) && (inner === '' || inner.startsWith('/')) ? inner : undefined;
  }

  #mayHaveFile(address: string): boolean {
    const inner = this.#withinContext(address);
    return inner !== undefined && !!this.#staticFiles && (inner.length <= 1 || this.#staticFiles.mayHave(inner));
  }

  #reloadIfChanged(): void {
    if (!this.#liveReload || !this.setup.deployment.files.changed()) return;
    this.#reload();
    this.#liveReload.advance();
  }

  #reload(): void {
    this.setup.deployment.files.clear();
    this.#staticFiles?.clear();
    for (const application of this.#applications) application.unload();
  }

  #answerStatically(exchange: Exchange, path: string): MaybePromise<BufferedResponse | undefined> {
    const [staticFiles, { deployment }] = [this.#staticFiles, this.setup];
    if (!staticFiles || (exchange.method !== 'GET' && exchange.method !== 'HEAD')) return undefined;
    const filter = deployment.descriptor?.filters.find(({ className }) => className === REDIRECT_FILTER);
    if (path === '' || (path === '/' && filter))
      return redirectTo(this.contextPath + (filter ? (filter.initParameters.get('redirect-path') ?? '/app') : '/'));
    return staticFiles.answer(path, exchange).catch((error: unknown) => {
      if (error instanceof RedirectException) return redirectTo(error.redirectLocation);
      return this.#completed(this.#failed(new BufferedResponse(), error), exchange);
    });
  }

  async #isTemplate(file: Resource): Promise<boolean> {
    for (const application of this.#applications) {
      const { sources } = await application.load();
      if (await untilLoaded(() => sources.templateFiles.includes(file))) return true;
    }
    return false;
  }

  /** Follows a forward. */
  #following(
    answer: MaybePromise<BufferedResponse>,
    exchange: Exchange,
    forwards: number,
  ): MaybePromise<BufferedResponse> {
    return after(answer, (first) => {
      if (first.failure !== undefined) announceFailure(exchange.headers, first.failure);
      if (first.forwardTo === undefined) return this.#completed(first, exchange);
      const url = this.contextPath + first.forwardTo.replace(/^[/\\]+/, '/');
      if (forwards >= MOST_FORWARDS)
        return this.#completed(this.#failed(first, fault('forward-loop', undefined, url)), exchange);
      return after(this.handle(forwarded(exchange, url, first.cookies), forwards + 1), (response) => {
        if (!response) this.#leaveToHost(first, url);
        else if (first.cookies) response.cookies = [...first.cookies, ...(response.cookies ?? [])];
        if (response && first.isRestricted) response.isRestricted = true;
        return this.#completed(response ?? first, exchange);
      });
    });
  }

  /** Redirects a forward that nothing here answers, since a controller may. One to a missing file is an error. */
  #leaveToHost(response: BufferedResponse, url: string): void {
    const [path] = splitUrl(url);
    if (!this.#staticFiles || !path.includes('.', path.lastIndexOf('/'))) response.redirect(url);
    else this.#failed(response, fault('forward-target-missing', undefined, path));
  }

  #completed(response: BufferedResponse, exchange: Exchange): BufferedResponse {
    this.#constraints?.challenge(response);
    completeHeaders(response, exchange);
    return response;
  }

  #failed(response: BufferedResponse, error: unknown): BufferedResponse {
    this.#applications[0]!.logError(error);
    showErrorAsText(response, error, this.setup.options.development === true);
    return response;
  }
}

/** The one address of what a canonical path leads to. A page's path has no slash at its end. */
function addressOf(path: string, entrance: Entrance | undefined): string {
  if (!entrance) return fileAddress(path);
  return entrance.route && path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;
}

function redirectTo(location: string, status?: number): BufferedResponse {
  const response = new BufferedResponse();
  response.redirect(location, status);
  return response;
}
