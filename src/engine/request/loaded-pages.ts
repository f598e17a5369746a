import { after, each, isPromise, type MaybePromise, recover } from '../../support/flow/index.js';
import { Answers, type Delegates, untilLoaded } from '../../declarations/loader/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { PageHost, PageState, PreparedPage } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { bindUrlFields } from '../routes/url-fields.js';
import { fault as requestFault } from './errors.js';
import { traitsOf } from './page-traits.js';
import type { RequestParts } from './request-parts.js';
import { classesIn } from './subjects.js';

const MAY_WAIT = { atOnce: false };

/** The pages that one request has loaded. Each is made once, and gets the visitor's persistent values. */
export class LoadedPages {
  /** Seldom more than two. */
  #pages: readonly PageState[] = [];
  #loading: Map<string, PromiseLike<PageState>> | undefined;

  constructor(
    private readonly requestState: RequestParts,
    private readonly host: PageHost,
  ) {}

  get all(): readonly PageState[] {
    return this.#pages;
  }

  /** A page that is wanted at once does not wait for transient providers of its own. */
  load(page: string | Class, { atOnce } = MAY_WAIT): MaybePromise<PageState> {
    const name = this.nameOf(page);
    const listed = this.#named(name);
    const known = listed?.loaded ? listed : (this.#loading?.get(name) ?? listed);
    if (known) return known;
    this.requestState.monitor?.pageLoadBegin?.(name);
    const state = after(this.prepared(name), (prepared) => {
      const { scope, sources, entryPage } = this.requestState;
      if (name === entryPage && !traitsOf(prepared.plan).routable)
        throw requestFault('page-not-routable', undefined, name);
      if (atOnce || !scope.hasScopedProviders) return this.#attach(prepared);
      return after(scope.supply(classesIn(prepared.plan, sources)), () => this.#attach(prepared));
    });
    if (!isPromise(state)) return state;
    this.#loading ??= new Map();
    this.#loading.set(name, state);
    return state;
  }

  prepared(name: string): MaybePromise<PreparedPage> {
    const { sources, locale } = this.requestState;
    return sources.pages.cached(name, locale.value) ?? this.#prepare(name);
  }

  nameOf(page: string | Class): string {
    if (typeof page === 'string') return page;
    const name = typeof page === 'function' ? this.requestState.sources.pageNameOf(page) : undefined;
    if (name === undefined) throw fault('page-not-listed', undefined, (page as Class | null)?.name ?? String(page));
    return name;
  }

  /** A page that fails to detach is reported, and the others still are. */
  detachAll(): MaybePromise<void> {
    const detached = each(this.#pages, (state) =>
      recover(
        () => after(state.page.detach(), () => state.release()),
        (error) => this.requestState.application.logError(error),
      ),
    );
    return after(detached, () => {
      this.#pages = [];
      this.#loading = undefined;
    });
  }

  #named(name: string): PageState | undefined {
    return this.#pages.find(({ plan }) => plan.name === name);
  }

  #prepare(name: string): MaybePromise<PreparedPage> {
    const { sources, locale, monitor } = this.requestState;
    const delegates = this.#delegates();
    monitor?.pageCreateBegin?.(name);
    return after(
      untilLoaded(() => sources.pages.prepare(name, locale.value, delegates)),
      (prepared) => (monitor?.pageCreateEnd?.(name), prepared),
    );
  }

  #attach(prepared: PreparedPage): MaybePromise<PageState> {
    const { name } = prepared.plan;
    // `Exception` and `framework:Exception` are one page.
    const known = this.#named(name);
    if (known) return known;
    const state = prepared.instantiate(this.host);
    // It is listed at once, so that its own initial values can ask the cycle for it.
    this.#pages = this.#pages.length === 0 ? [state] : [...this.#pages, state];
    const restored = (): MaybePromise<PageState> =>
      after(state.load(), () => {
        this.requestState.recorder.restore(state);
        if (name === this.requestState.entryPage) this.#bindUrl(state);
        this.requestState.monitor?.pageLoadEnd?.(name);
        return state;
      });
    return recover(restored, (error) => {
      this.#pages = this.#pages.filter((other) => other !== state);
      throw error;
    });
  }

  #bindUrl({ page, plan }: PageState): void {
    const { entry, context } = this.requestState;
    bindUrlFields(
      page,
      plan.root.type.urlFields,
      entry.route?.route.pageName === plan.name ? entry.route.values : undefined,
      context,
    );
  }

  #delegates(): Delegates {
    const { sources } = this.requestState;
    const { cycle } = this.host;
    const specifications = sources.part('org.apache.tapestry.specification-resolver-delegate');
    const templates = sources.part('org.apache.tapestry.template-source-delegate');
    const answers = new Answers();
    return {
      findSpecification: (kind, namespace, name) =>
        answers.get(`${kind} ${namespace.constructQualifiedName(name)}`, () =>
          specifications?.[kind === 'page' ? 'findPageSpecification' : 'findComponentSpecification']?.(
            cycle,
            namespace,
            name,
          ),
        ),
      findTemplate: (specification, locale) =>
        answers.get(`template ${specification.kind} ${specification.name} ${specification.location}`, () =>
          templates?.findTemplate(cycle, specification, locale),
        ),
    };
  }
}
