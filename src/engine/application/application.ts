import { pagePathOf } from '../../declarations/decorators/index.js';
import { formatError, type TapestryError } from '../../support/diagnostics/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { type Servlet, untilLoaded } from '../../declarations/loader/index.js';
import type { Class, ClassReference } from '../../declarations/model/index.js';
import { AbstractComponent, reportOf } from '../../runtime/index.js';
import { DataSqueezer, type SessionStore, Sessions, type Signer, ValueCodec } from '../../state/index.js';
import { componentAddressAdaptor } from '../services/component-address.js';
import { fault } from '../errors.js';
import type { ExtensionPoints } from '../extension-points.js';
import { Objects } from './objects.js';
import type { LiveReload } from '../http/live-reload.js';
import { NamedProviders } from './named-providers.js';
import { PageRoutes } from '../routes/page-routes.js';
import type { RunningEngine } from './running-engine.js';
import { type Setup, Sources } from './sources.js';
import { missingProviders, preloadErrors, uncopiedTemplates } from './start-checks.js';

/** What the applications of one web application share at run time. */
export interface Shared {
  readonly contextPath: string;
  readonly liveReload: LiveReload | undefined;
  /** What comes before the readable path of a page. */
  prefixOf(path: string): string;
  /** Makes every application read its files again. */
  reload(): void;
  /** The class that every engine extends. */
  readonly baseEngine: Class<RunningEngine>;
  readonly signer: Signer;
  readonly store: SessionStore | 'express-session';
}

/** What every request of an application needs of its sources, looked up once. */
export interface Loaded {
  readonly sources: Sources;
  readonly createEngine: (scope: unknown) => RunningEngine;
  readonly monitors: ExtensionPoints['org.apache.tapestry.monitor-factory'] | undefined;
  readonly requestDecoder: ExtensionPoints['org.apache.tapestry.request-decoder'] | undefined;
  readonly cachingDisabled: boolean;
}

const DEFAULT_TIMEOUT_MINUTES = 30;
const YEAR_IN_MINUTES = 365 * 24 * 60;

/** One Tapestry application: a servlet of web.xml, or the only one. */
export class Application {
  readonly objects: Objects;
  readonly routes = new PageRoutes();
  readonly providers: NamedProviders;
  /** What links point to in a request that did not come in by a pattern of the servlet. */
  readonly servletPath: string;
  readonly codec: ValueCodec;
  readonly squeezer: DataSqueezer;
  /** Made by the engine of the first request that asks for it, and kept when files are reloaded. */
  global: unknown;
  /** The scope of the request whose state is being decoded, for the providers of what is revived. */
  revivalScope: unknown;
  renderCount = 0;
  sessions!: Sessions;
  #loaded: Loaded | undefined;
  #visitClass: Class | undefined;

  constructor(
    readonly setup: Setup,
    readonly servlet: Servlet,
    readonly shared: Shared,
  ) {
    const { options, deployment, host } = setup;
    this.servletPath = shared.contextPath + servlet.urlPatterns[0]!.replace(/\/\*$/, '').replace(/^\*/, '/app') || '/';
    this.providers = new NamedProviders(options.expose ?? {}, host);
    this.objects = new Objects(host);
    this.codec = new ValueCodec({
      nameOf: (type) =>
        (type as Class).prototype instanceof AbstractComponent ? undefined : deployment.classes.nameOf(type),
      resolve: (name) => deployment.classes.resolve(name),
      blank: (type) => this.#blank(type as Class),
      isTransient: (value) => this.objects.isProvided(value),
    });
    this.squeezer = new DataSqueezer(this.codec, shared.signer);
    this.squeezer.register('A', componentAddressAdaptor);
  }

  /** Gives the errors that must stop the start. */
  async start(): Promise<TapestryError[]> {
    const { options } = this.setup;
    const { container } = this.objects;
    await options.configure?.(container);
    await this.setup.host.prepare(container.boundClasses, container.boundTokens);
    const { sources } = await this.load();
    this.#addRoutes(sources);
    this.sessions = this.#openSessions();
    const unprovided = await untilLoaded(() => missingProviders(sources, this.objects));
    if (unprovided.length > 0) return unprovided;
    return options.preload
      ? preloadErrors(sources)
      : untilLoaded(() => uncopiedTemplates(sources, this.setup.host.log));
  }

  load(): MaybePromise<Loaded> {
    if (this.#loaded) return this.#loaded;
    const read = untilLoaded(() => this.#read());
    return after(read, (loaded) => {
      this.#loaded = loaded;
      return loaded;
    });
  }

  /** Makes the next request read the files again. */
  unload(): void {
    this.#loaded = undefined;
  }

  forgetFiles(): void {
    this.shared.reload();
  }

  hasPage(page: string | Class): boolean {
    if (typeof page !== 'string') return this.sources.pageNameOf(page) !== undefined;
    return page.includes(':') || this.pageNames.includes(page);
  }

  /** For use outside a request, which has its own. */
  get sources(): Sources {
    return (this.#loaded ?? this.#read()).sources;
  }

  /** The application's own pages, without those of its libraries. */
  get pageNames(): readonly string[] {
    const { specifications } = this.sources;
    return specifications.namesIn('page', specifications.libraries.application);
  }

  /** The class of the visit or of the global object. */
  classOf(role: 'visit' | 'global', { settings, specifications, specification }: Sources): Class {
    const reference = this.setup.options[role] ?? settings.getPropertyValue(`org.apache.tapestry.${role}-class`)!;
    return specifications.requireClass(reference, specification.location);
  }

  logError(error: unknown, evenOutage = false): void {
    const report = reportOf(error);
    // The session has logged this when it met it.
    if (report.code === 'session-store-unavailable' && !evenOutage) return;
    const stack = report.cause instanceof Error ? `\n${report.cause.stack}` : '';
    this.setup.host.log[report.status < 500 ? 'warn' : 'error'](
      formatError(report) + (report.status < 500 ? '' : stack),
    );
  }

  #addRoutes(sources: Sources): void {
    const listed = sources.namespaces.flatMap((namespace) =>
      [...namespace.specification.pages.values()].flatMap(({ name, class: type }) =>
        type ? [[type, namespace.constructQualifiedName(name)] as const] : [],
      ),
    );
    const names = new Map<object, string | undefined>(listed.toReversed());
    for (const type of new Set([...listed.map(([one]) => one), ...this.setup.namedClasses])) {
      const name = pagePathOf(type) && (names.get(type) ?? sources.pageNameOf(type as Class));
      if (name) this.routes.add(name, type as Class, this.shared.prefixOf);
    }
  }

  #openSessions(): Sessions {
    const { options, deployment } = this.setup;
    const { contextPath, store } = this.shared;
    const minutes = deployment.descriptor?.sessionTimeoutMinutes ?? DEFAULT_TIMEOUT_MINUTES;
    const allInside = [...this.routes.all].every(({ pattern }) => `${pattern}/`.startsWith(`${contextPath}/`));
    return new Sessions({
      store,
      cookieOwners: this.setup.host.cookieOwners,
      // In web.xml, zero or less means that sessions never end.
      timeoutSeconds: options.session?.timeoutSeconds ?? 60 * (minutes > 0 ? minutes : YEAR_IN_MINUTES),
      cookie: { name: 'JSESSIONID', path: (allInside && contextPath) || '/', ...options.session?.cookie },
      namespace: this.servletPath,
      log: (error) => this.logError(error, true),
    });
  }

  #read(): Loaded {
    const sources = new Sources(this.setup, this.servlet, this.objects, this.routes);
    const { settings, specification, specifications } = sources;
    const reference: ClassReference =
      specification.engineClass ?? settings.getPropertyValue('org.apache.tapestry.engine-class')!;
    const engineClass = specifications.requireClass(reference, specification.location);
    const { baseEngine } = this.shared;
    if (engineClass !== baseEngine && !(engineClass.prototype instanceof baseEngine)) {
      throw fault('class-wrong-base', specification.location, engineClass.name, 'the engine', 'BaseEngine');
    }
    const visit = this.setup.options.visit ?? settings.getPropertyValue('org.apache.tapestry.visit-class')!;
    this.#visitClass =
      typeof visit === 'string' ? (this.setup.deployment.classes.resolve(visit) as Class | undefined) : visit;
    return {
      sources,
      createEngine: this.objects.factoryOf(engineClass) as Loaded['createEngine'],
      monitors: sources.part('org.apache.tapestry.monitor-factory'),
      requestDecoder: sources.part('org.apache.tapestry.request-decoder'),
      cachingDisabled: settings.getPropertyValue('org.apache.tapestry.disable-caching')?.toLowerCase() === 'true',
    };
  }

  /** A stored visit gets its providers anew. Other objects are revived without running their constructors. */
  #blank(type: Class): object {
    const injected = type === this.#visitClass && this.objects.dependenciesOf(type);
    return injected
      ? this.objects.factoryOf(type)(this.revivalScope)
      : (Object.create(type.prototype as object) as object);
  }
}
