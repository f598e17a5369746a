import { after, each, isPromise, type MaybePromise, recover } from '../../support/flow/index.js';
import type { Locale } from '../../java/index.js';
import type { BasePage } from '../api/base-page.js';
import type { PageHooks } from '../api/contracts.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import type { PagePlan } from '../plan/page-planner.js';
import { ComponentState } from './component-state.js';
import { locateInComponent } from './error-reports.js';
import { attach, finishLoad, fireAsJava, type JavaHooks } from './java-hooks.js';
import type { PageHost } from './page-host.js';
import { STATE } from './state-of.js';

export type Hook = keyof PageHooks;

/** The `page` beans of one instance of a page: the only objects that serve one request after another. */
export type PooledBeans = Map<ComponentPlan, (object | undefined)[]>;

/** What the framework calls on a page, though other classes may not. */
interface Lifecycle {
  initialize(): unknown;
}

const MOST_POOLED = 32;

/** The framework's side of one page in one request. */
export class PageState {
  readonly root: ComponentState;
  loaded = false;
  /** What `super.renderPage` does, while a translated page's own `renderPage` is at work. */
  usualRender: ((writer: MarkupWriter) => MaybePromise<void>) | undefined;
  /** Writes to bindings that have met a promise, and that no render has waited for yet. */
  pendingWrites: Promise<unknown> | undefined;
  #subscribers: Partial<Record<Hook, PageHooks[]>> | undefined;
  #afterRender: (() => void)[] | undefined;
  #pooled: PooledBeans | undefined;

  constructor(
    readonly plan: PagePlan,
    readonly locale: Locale,
    readonly host: PageHost,
    private readonly pool: PooledBeans[],
  ) {
    this.root = new ComponentState(plan.root, undefined, this);
  }

  get page(): BasePage {
    return this.root.component as BasePage;
  }

  /** Makes the components that take part in the page's life, innermost first, and gives them their initial values. */
  load(): MaybePromise<void> {
    const initialized = (this.page as unknown as Lifecycle).initialize();
    return isPromise(initialized) ? after(initialized, () => this.#loadComponents()) : this.#loadComponents();
  }

  #loadComponents(): MaybePromise<void> {
    if (this.plan.eager.length === 0) return after(this.root.initializeProperties(), () => this.#markLoaded());
    const states = this.plan.eager.map((plan) => this.stateFor(plan));
    const finished = each(states, (state) => this.#finishLoad(state));
    const initialized = after(finished, () => each(states, (state) => state.initializeProperties()));
    return after(initialized, () => this.#markLoaded());
  }

  /** The state of any of its components, made first if need be. */
  stateFor(plan: ComponentPlan): ComponentState {
    if (!plan.container) return this.root;
    const container = this.stateFor(plan.container);
    return container.children[plan.index] ?? container.createChild(plan.index);
  }

  nested(idPath: string | null): ComponentState {
    if (!idPath) return this.root;
    if (!idPath.includes('.')) return this.root.childNamed(idPath);
    return idPath.split('.').reduce((state, id) => state.childNamed(id), this.root);
  }

  subscribe(hook: Hook, listener: PageHooks): void {
    this.#subscribers ??= {};
    this.#subscribers[hook] ??= [];
    const listeners = this.#subscribers[hook];
    if (listener[hook] && !listeners.includes(listener)) listeners.push(listener);
  }

  unsubscribe(hook: Hook, listener: PageHooks): void {
    if (this.#subscribers) this.#subscribers[hook] = this.#subscribers[hook]?.filter((one) => one !== listener);
  }

  fire(hook: Hook): MaybePromise<void> {
    if (!this.root.plan.type.firesAsJava) return this.notify(hook);
    return after(
      located(this.page, () => fireAsJava(this.page, hook)),
      () => undefined,
    );
  }

  notify(hook: Hook): MaybePromise<void> {
    const listeners = this.#subscribers?.[hook];
    if (listeners === undefined) return;
    const event = { page: this.page, requestCycle: this.host.cycle };
    return each(listeners, (listener) => located(listener, () => listener[hook]!(event)));
  }

  afterRender(cleanUp: () => void): void {
    this.#afterRender ??= [];
    this.#afterRender.push(cleanUp);
  }

  endRender(): MaybePromise<void> {
    const fired = this.fire('pageEndRender');
    return this.#afterRender ? after(fired, () => this.#afterRender?.splice(0).forEach((cleanUp) => cleanUp())) : fired;
  }

  detach(): MaybePromise<void> {
    return after(this.fire('pageDetached'), () =>
      after((this.page as unknown as Lifecycle).initialize(), () => undefined),
    );
  }

  pooledBeansOf(plan: ComponentPlan): (object | undefined)[] {
    this.#pooled ??= this.pool.pop() ?? (new Map() as PooledBeans);
    if (!this.#pooled.has(plan)) this.#pooled.set(plan, []);
    return this.#pooled.get(plan)!;
  }

  /** Hands its `page` beans on to a later request. */
  release(): void {
    if (this.#pooled && this.pool.length < MOST_POOLED) this.pool.push(this.#pooled);
    this.#pooled = undefined;
  }

  #markLoaded(): MaybePromise<void> {
    this.loaded = true;
    const page: BasePage & JavaHooks = this.page;
    if (!page.javaAttach && !page.javaSetRequestCycle) return;
    return after(
      located(page, () => attach(page)),
      () => undefined,
    );
  }

  #finishLoad({ component, plan }: ComponentState): MaybePromise<unknown> {
    const finished = located(component, () => finishLoad(component));
    for (const hook of plan.type.hooks) this.subscribe(hook, component as PageHooks);
    return finished;
  }
}

function located(listener: object, call: () => unknown): MaybePromise<unknown> {
  return recover(call, (error) => {
    throw STATE in listener ? locateInComponent(error, listener[STATE] as ComponentState) : error;
  });
}
