import type { ExceptionFilter } from '@nestjs/common';
import type { Subject } from '../engine/index.js';
import { after, each, type MaybePromise } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import { BasePage } from '../runtime/index.js';
import { markKeysOf } from './declared-enhancers.js';
import type { Enhancer, Enhancers, EnhancerSet } from './enhancers.js';
import { type Guarding, Handler, type Intercepting } from './handler.js';
import type { RequestInstances } from './request-instances.js';

/** Gives enhancers that are ready to run. There is no stage for an empty list. */
export type Stage<Run> = ((instances: RequestInstances) => MaybePromise<Run>) | undefined;

/** What Nest runs for one listener method. */
export interface ListenerPipeline {
  readonly guards: Stage<Guarding>;
  readonly interceptors: Stage<Intercepting>;
  readonly filters: readonly Enhancer<ExceptionFilter>[];
}

/** What Nest runs for one page. */
export class PagePipeline {
  readonly handler: Handler;
  readonly globalGuards: Stage<Guarding>;
  readonly ownGuards: Stage<Guarding>;
  /** The global ones and its own. */
  readonly allInterceptors: Stage<Intercepting>;
  readonly ownInterceptors: Stage<Intercepting>;
  readonly filters: readonly Enhancer<ExceptionFilter>[];
  readonly #shownClass: Class;
  readonly #own: EnhancerSet;
  readonly #listeners = new Map<Class, WeakMap<object, ListenerPipeline>>();

  constructor(
    private readonly page: Subject,
    private readonly enhancers: Enhancers,
  ) {
    const { global } = enhancers;
    this.#own = enhancers.on(page.class, page.class);
    // Guards and throttlers tell pages apart by the name of their class.
    this.#shownClass = page.class === BasePage ? { [page.name]: class extends BasePage {} }[page.name]! : page.class;
    this.handler = new Handler(this.#shownClass, page.name, page.class);
    this.globalGuards = guarding(this.handler, global.guards);
    this.ownGuards = guarding(this.handler, this.#own.guards);
    this.allInterceptors = intercepting(this.handler, [...global.interceptors, ...this.#own.interceptors]);
    this.ownInterceptors = intercepting(this.handler, this.#own.interceptors);
    this.filters = this.#own.filters;
  }

  /** The owner is the page, a component in it, or the engine. */
  listener(owner: Class, method: (...args: never[]) => unknown): ListenerPipeline {
    if (!this.#listeners.has(owner)) this.#listeners.set(owner, new WeakMap());
    const known = this.#listeners.get(owner)!;
    if (!known.has(method)) known.set(method, this.#planListener(owner, method));
    return known.get(method)!;
  }

  #planListener(owner: Class, method: (...args: never[]) => unknown): ListenerPipeline {
    const targets = owner === this.page.class ? [method] : [owner, method];
    const sets = targets.map((target) => this.enhancers.on(target, owner));
    // The guards that have admitted the page may go by what is on the method, such as roles.
    const outer = markKeysOf(method).length > 0 ? [this.enhancers.global, this.#own] : [];
    const handler = new Handler(this.#shownClass, method.name, method);
    return {
      guards: guarding(
        handler,
        [...outer, ...sets].flatMap((set) => set.guards),
      ),
      interceptors: intercepting(
        handler,
        sets.flatMap((set) => set.interceptors),
      ),
      filters: sets.flatMap((set) => set.filters),
    };
  }
}

/** Plans the pipeline of each page once. */
export class Pipelines {
  readonly #byClass = new WeakMap<Class, Map<string, PagePipeline>>();

  constructor(readonly enhancers: Enhancers) {}

  of(page: Subject): PagePipeline {
    return this.#byClass.get(page.class)?.get(page.name) ?? this.#plan(page);
  }

  #plan(page: Subject): PagePipeline {
    const pipeline = new PagePipeline(page, this.enhancers);
    const byName = this.#byClass.get(page.class) ?? new Map<string, PagePipeline>();
    this.#byClass.set(page.class, byName.set(page.name, pipeline));
    return pipeline;
  }
}

export function instancesOf<T>(enhancers: readonly Enhancer<T>[], instances: RequestInstances): MaybePromise<T[]> {
  const all: T[] = [];
  const collected = each(enhancers, (enhancer) => after(enhancer.get(instances), (one) => all.push(one)));
  return after(collected, () => all);
}

function guarding(handler: Handler, guards: EnhancerSet['guards']): Stage<Guarding> {
  return stageOf(guards, (all) => handler.guardedBy(all));
}

function intercepting(handler: Handler, interceptors: EnhancerSet['interceptors']): Stage<Intercepting> {
  return stageOf(interceptors, (all) => handler.interceptedBy(all));
}

function stageOf<T, Run>(enhancers: readonly Enhancer<T>[], assemble: (all: T[]) => Run): Stage<Run> {
  if (enhancers.length === 0) return undefined;
  const isLasting = enhancers.every(({ lasting }) => lasting);
  let kept: Run | undefined;
  return (instances) =>
    kept ??
    after(instancesOf(enhancers, instances), (all) => {
      const run = assemble(all);
      if (isLasting) kept = run;
      return run;
    });
}
