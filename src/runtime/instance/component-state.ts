import { each, after, type MaybePromise, recover } from '../../support/flow/index.js';
import { writeProperty } from '../../java/index.js';
import type { AbstractComponent } from '../api/abstract-component.js';
import { Binding } from '../api/binding.js';
import type { Renderable } from '../api/contracts.js';
import type { ListenerMap } from '../api/listeners.js';
import { fault } from '../errors.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { type BeanProvider, createBean } from './beans.js';
import { locate, locateInComponent } from './error-reports.js';
import { LazyMap } from './lazy-map.js';
import type { PageState } from './page-state.js';
import type { PendingMarkup } from './pending-markup.js';

const NO_CHILDREN: never[] = [];

/** The framework's side of one component in one request. Components are only made when something reaches them. */
export class ComponentState {
  readonly component: AbstractComponent;
  /** By the index in the plan. */
  readonly children: (ComponentState | undefined)[];
  /** The values that its parameter fields go back to after a render; undefined until its invariant ones are set. */
  valuesOutsideRender: unknown[] | undefined = undefined;
  /** What a translated component has kept of its body, or added to it. */
  body: Renderable[] | undefined = undefined;
  pendingCount = 0;
  pendingMarkup: PendingMarkup | undefined = undefined;
  /** Whether its properties have their initial values, so that a change is the visitor's. */
  #live = false;
  #bindings: (Binding | undefined)[] | undefined;
  #beans: (object | undefined)[] | undefined;
  #components: ReadonlyMap<string, AbstractComponent> | undefined;
  #bindingsByName: ReadonlyMap<string, Binding> | undefined;
  #beanProvider: BeanProvider | undefined;
  #listeners: ListenerMap | undefined;

  constructor(
    readonly plan: ComponentPlan,
    readonly container: ComponentState | undefined,
    readonly page: PageState,
  ) {
    this.children = plan.children.length === 0 ? NO_CHILDREN : new Array<undefined>(plan.children.length);
    try {
      this.component = plan.type.instantiate(this, page.host.scope);
    } catch (error) {
      throw locateInComponent(error, this);
    }
  }

  get extendedId(): string {
    return this.plan.idPath === null ? this.page.plan.name : `${this.page.plan.name}/${this.plan.idPath}`;
  }

  get components(): ReadonlyMap<string, AbstractComponent> {
    this.#components ??= new LazyMap(this.plan.childIndexes, (index) => this.#reach(index).component);
    return this.#components;
  }

  get bindings(): ReadonlyMap<string, Binding> {
    this.#bindingsByName ??= new LazyMap(this.plan.bindingIndexes, (index) => this.bindingAt(index)!);
    return this.#bindingsByName;
  }

  get beans(): BeanProvider {
    this.#beanProvider ??= this.plan.type.beansOf(this);
    return this.#beanProvider;
  }

  get listeners(): ListenerMap {
    this.#listeners ??= this.plan.type.listenersOf(this.component);
    return this.#listeners;
  }

  createChild(index: number): ComponentState {
    const child = new ComponentState(this.plan.children[index]!, this, this.page);
    this.children[index] = child;
    // Only constants are left to set here; the page does the rest when it is loaded.
    if (!child.plan.type.eager) void child.initializeProperties();
    return child;
  }

  childNamed(id: string): ComponentState {
    const index = this.plan.childIndexes.get(id);
    if (index === undefined)
      throw fault('component-unknown', undefined, id, this.extendedId, this.plan.childIndexes.keys());
    return this.#reach(index);
  }

  /** Formal parameters come first, in the order of the specification. */
  bindingAt(index: number): Binding | null {
    const plan = this.plan.bindings[index];
    if (plan === undefined) return null;
    this.#bindings ??= new Array<undefined>(this.plan.bindings.length);
    this.#bindings[index] ??= new Binding(plan, this.rootOf(plan));
    return this.#bindings[index];
  }

  bindingNamed(name: string): Binding | null {
    const index = this.plan.bindingIndexes.get(name);
    return index === undefined ? null : this.bindingAt(index);
  }

  /** The component that a binding of this one is evaluated on. */
  rootOf(binding: BindingPlan): AbstractComponent {
    return binding.depth === 0 ? this.component : this.container!.ownerOf(binding);
  }

  /** The component that a binding of a component inside this one is evaluated on. */
  ownerOf({ depth }: BindingPlan): AbstractComponent {
    if (depth === 1) return this.component;
    let state = this.container!;
    for (let level = 2; level < depth; level++) state = state.container!;
    return state.component;
  }

  beanAt(index: number): object {
    return this.#beans?.[index] ?? this.#obtainBean(index);
  }

  initializeProperties(): MaybePromise<void> {
    const { initialValues, persistent } = this.plan.type;
    if (initialValues.length > 0 || persistent.length > 0) return this.#setInitialValues();
    this.#live = true;
  }

  observeChange(property: string, value: unknown): void {
    if (this.#live) this.page.host.observeChange(this, property, value);
  }

  #setInitialValues(): MaybePromise<void> {
    const { initialValues, persistent } = this.plan.type;
    const initialized = each(initialValues, ({ property, expression }) =>
      recover(
        () => after(expression().get(this.component), (value) => writeProperty(this.component, property.name, value)),
        (error) => {
          throw locate(error, property.location, `initial value of ${property.name}`);
        },
      ),
    );
    return after(initialized, () => {
      this.#live = true;
      if (persistent.length > 0) this.page.host.watchProperties(this);
    });
  }

  /** A child for code to use. As in Tapestry, its invariant parameters are set even outside a render. */
  #reach(index: number): ComponentState {
    const child = this.children[index] ?? this.createChild(index);
    if (child.valuesOutsideRender === undefined && this.page.loaded) {
      try {
        child.plan.site.prime(child);
      } catch {
        // Rendering it meets the same fault, and reports it.
        child.valuesOutsideRender = undefined;
      }
    }
    return child;
  }

  #obtainBean(index: number): object {
    const plan = this.plan.type.beans[index]!;
    const { lifecycle } = plan.specification;
    if (lifecycle === 'none') return createBean(plan, this);
    const pool = plan.pooled() ? this.page.pooledBeansOf(this.plan) : undefined;
    const bean = pool?.[index] ?? createBean(plan, this);
    if (pool) pool[index] = bean;
    this.#beans ??= [];
    this.#beans[index] = bean;
    if (lifecycle === 'render') this.page.afterRender(() => this.#dropBean(index));
    return bean;
  }

  #dropBean(index: number): void {
    this.#beans![index] = undefined;
  }
}
