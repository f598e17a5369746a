import { isRoutable, loadMethodsOf } from '../../declarations/decorators/index.js';
import type { ComponentPlan, PagePlan } from '../../runtime/index.js';

/** A `@Load()` method of a page, or of a component in it. */
export interface Loader {
  readonly idPath: string | null;
  readonly method: string | symbol;
}

/** What decorators say of the course of a page's requests. */
interface PageTraits {
  readonly routable: boolean;
  /** Those of the page come first. */
  readonly loaders: readonly Loader[];
}

const known = new WeakMap<PagePlan, PageTraits>();

export function traitsOf(plan: PagePlan): PageTraits {
  let traits = known.get(plan);
  if (!traits) {
    traits = { routable: isRoutable(plan.root.type.class), loaders: loadersIn(plan.root) };
    known.set(plan, traits);
  }
  return traits;
}

function loadersIn({ type, idPath, children }: ComponentPlan): Loader[] {
  return [...loadMethodsOf(type.class).map((method) => ({ idPath, method })), ...children.flatMap(loadersIn)];
}
