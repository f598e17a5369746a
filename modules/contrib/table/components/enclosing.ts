import { type AbstractComponent, always, type MaybePromise, type RequestCycle } from 'nest-tapestry';
import { fault } from '../errors.js';

/** Lets the parts of a table find the nearest component of one kind that is rendering around them. */
export class Enclosing<T extends AbstractComponent> {
  constructor(
    private readonly kind: string,
    private readonly attribute: string,
  ) {}

  /** Makes a component the one that is found while `render` runs. */
  during(component: T, cycle: RequestCycle, render: () => MaybePromise<void>): MaybePromise<void> {
    const outer = this.find(cycle);
    cycle.setAttribute(this.attribute, component);
    return always(render, () => cycle.setAttribute(this.attribute, outer));
  }

  find(cycle: RequestCycle): T | null {
    return cycle.getAttribute(this.attribute) as T | null;
  }

  around(part: AbstractComponent): T {
    const found = this.find(part.page.requestCycle);
    if (!found) throw fault('table-part-misplaced', part.location, part.specification.name, this.kind);
    return found;
  }
}
