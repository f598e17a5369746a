import { isPromise } from '../../support/flow/index.js';
import { declareStrict } from '../../java/index.js';
import { messageOf } from '../api/messages.js';
import { fault } from '../errors.js';
import type { BeanPlan } from '../plan/component-type.js';
import type { ComponentState } from './component-state.js';
import { locate } from './error-reports.js';
import { noteWrite } from './pending-writes.js';

/** Marks a class whose instances keep what a visitor has entered, and so are never pooled as `page` beans. */
export const HOLDS_INPUT: unique symbol = Symbol('holds input');

/** The beans of a page or component, by name. */
export type BeanProvider = {
  /** An undeclared name is an error. */
  getBean<T = unknown>(name: string): T;
  readonly beanNames: string[];
} & { readonly [name: string]: unknown };

/** Gives the bean provider of any component of one type. */
export function beanProviderFactory(beans: readonly BeanPlan[]): (state: ComponentState) => BeanProvider {
  const names = beans.map((bean) => bean.specification.name);

  class Beans {
    readonly #state: ComponentState;

    constructor(state: ComponentState) {
      this.#state = state;
    }

    get beanNames(): string[] {
      return [...names];
    }

    getBean(name: string): unknown {
      if (!names.includes(name)) throw fault('bean-unknown', undefined, name, names);
      return this.#state.beanAt(names.indexOf(name));
    }

    static {
      names.forEach((name, index) =>
        Object.defineProperty(this.prototype, name, {
          get(this: Beans) {
            return this.#state.beanAt(index);
          },
        }),
      );
    }
  }
  declareStrict(Beans);
  return (state) => new Beans(state) as unknown as BeanProvider;
}

export function createBean({ specification, create, pooled, initializers }: BeanPlan, state: ComponentState): object {
  let { location } = specification;
  try {
    // A pooled bean outlives the request, so it must not hold on to that request's providers.
    const bean = create(pooled() ? undefined : state.page.host.scope);
    for (const { declaration, expression, assign } of initializers) {
      const { kind, value: text, name } = declaration;
      location = declaration.location;
      const value = expression
        ? expression().get(state.component)
        : kind === 'message'
          ? messageOf(state.plan.catalog, text)
          : text;
      if (isPromise(value)) throw fault('binding-promised', location, name);
      const write = assign().set(bean, value);
      if (write) noteWrite(state.page, write);
    }
    return bean;
  } catch (error) {
    throw locate(error, location, `bean ${specification.name}`);
  }
}
