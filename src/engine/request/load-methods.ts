import { after, each, type MaybePromise, recover } from '../../support/flow/index.js';
import {
  type BasePage,
  locate,
  type PageHost,
  PageRedirectException,
  type PageState,
  stateOf,
} from '../../runtime/index.js';
import { type Loader, traitsOf } from './page-traits.js';

/** Calls the `@Load()` methods of each page once. They run as listeners do, with their own guards and answers. */
export class LoadMethods {
  #begun: Set<PageState> | undefined;

  constructor(private readonly host: PageHost) {}

  runFor(page: BasePage): MaybePromise<void> {
    const state = stateOf(page).page;
    const { loaders } = traitsOf(state.plan);
    if (loaders.length === 0 || this.#begun?.has(state)) return;
    this.#begun ??= new Set();
    this.#begun.add(state);
    return each(loaders, (loader) => this.#call(state, loader));
  }

  #call(page: PageState, { idPath, method: name }: Loader): MaybePromise<void> {
    const { cycle } = this.host;
    const { component: owner, plan, extendedId } = page.nested(idPath);
    const method = Reflect.get(owner, name) as (cycle: unknown) => unknown;
    const active = cycle.page;
    const called = recover(
      () => this.host.runListener({ owner, method, call: () => method.call(owner, cycle) }),
      (error) => {
        throw locate(error, plan.location, `${String(name)} of ${extendedId}`);
      },
    );
    // If the method has activated another page, nothing more may run on this one, which is only partly loaded.
    return after(called, () => {
      if (cycle.page !== active) throw new PageRedirectException(cycle.page);
    });
  }
}
