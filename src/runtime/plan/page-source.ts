import { LRUCache } from 'lru-cache';
import type { Locale } from '../../java/index.js';
import type { Definition, Delegates } from '../../declarations/loader/index.js';
import type { PageHost } from '../instance/page-host.js';
import { PageState, type PooledBeans } from '../instance/page-state.js';
import type { Environment } from './environment.js';
import { type PagePlan, PagePlanner } from './page-planner.js';

/** A page in one locale. */
export class PreparedPage {
  readonly #pool: PooledBeans[] = [];

  constructor(
    readonly plan: PagePlan,
    private readonly locale: Locale,
  ) {}

  instantiate(host: PageHost): PageState {
    return new PageState(this.plan, this.locale, host, this.#pool);
  }
}

/** Clients choose locales and names, so both are bounded. A page that is dropped keeps its plan. */
const MOST_LOCALES = 64;
const MOST_PAGES_IN_A_LOCALE = 5000;

/** Plans each page once. */
export class PageSource {
  readonly #planner: PagePlanner;
  readonly #plans = new WeakMap<Definition, PagePlan[]>();
  readonly #byLocale = new LRUCache<string, Map<string, PreparedPage>>({ max: MOST_LOCALES });

  constructor(private readonly environment: Environment) {
    this.#planner = new PagePlanner(environment);
  }

  /** The page, if it has been prepared for this locale before. */
  cached(name: string, locale: Locale): PreparedPage | undefined {
    return this.#byLocale.get(locale.toString())?.get(name);
  }

  /** May throw `NotYetLoaded`. */
  prepare(name: string, locale: Locale, delegates: Delegates): PreparedPage {
    const definition = this.environment.specifications.findPage(name, delegates);
    const plans = this.#plans.get(definition) ?? [];
    const plan = plans.find((one) => one.suits(locale)) ?? this.#planner.plan(definition, locale, delegates);
    if (!plans.includes(plan)) this.#plans.set(definition, [plan, ...plans].slice(0, MOST_LOCALES));

    let pages = this.#byLocale.get(locale.toString());
    if (!pages || pages.size >= MOST_PAGES_IN_A_LOCALE) {
      pages = new Map();
      this.#byLocale.set(locale.toString(), pages);
    }
    const page = new PreparedPage(plan, locale);
    pages.set(name, page);
    return page;
  }
}
