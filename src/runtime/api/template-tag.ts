import { stateOf } from '../instance/state-of.js';
import type { AbstractComponent } from './abstract-component.js';

/** Where a component is used. */
export interface TemplateTag {
  /** The name of the element that has the `jwcid`; undefined if no template places the component. */
  readonly name: string | undefined;
  /** Whether the template that holds the tag is modern. For a page, whether its own is. */
  readonly modern: boolean;
  /** Whether the tag, or that of a component around it, stands inside a string of a script. */
  readonly inScriptString: boolean;
}

/** Tells a component about the tag that places it. */
export function templateTagOf(component: AbstractComponent): TemplateTag {
  return stateOf(component).plan.tag;
}
