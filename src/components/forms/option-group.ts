import { always, type MaybePromise } from '../../support/flow/index.js';
import type { AbstractComponent, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { AbstractFormComponent } from './form-component.js';
import { QUERY_ROLE, type QueryRole } from './form-internals.js';

/** A field whose options are components in its body. They are numbered in the order that they render. */
export abstract class OptionGroup extends AbstractFormComponent {
  #nextOption = 0;
  #sent = new Set<string>();

  /** The group of this type that encloses an option. */
  static around<Group extends OptionGroup>(
    this: { prototype: Group; name: string },
    option: AbstractComponent,
    cycle: RequestCycle,
  ): Group {
    const group = cycle.getAttribute(attributeOf(this.name)) as Group | null;
    if (!group) throw fault('component-misplaced', option.location, option.specification.name, `a ${this.name}`);
    return group;
  }

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'unfit';
  }

  get rewinding(): boolean {
    return this.form?.rewinding === true;
  }

  takeOptionId(): string {
    return String(this.#nextOption++);
  }

  /** Whether the option was chosen in the submitted form. */
  wasChosen(optionId: string): boolean {
    return this.#sent.has(optionId);
  }

  /** Names the field, and makes it the enclosing group while `render` runs. */
  protected enclose(type: string, cycle: RequestCycle, render: () => MaybePromise<void>): MaybePromise<void> {
    const form = this.getForm(cycle);
    const outer = cycle.getAttribute(attributeOf(type)) as OptionGroup | null;
    if (outer) throw fault('component-nested', this.location, `A ${type}`, outer.extendedId);
    const name = form.getElementId(this);
    this.#nextOption = 0;
    this.#sent = new Set(form.rewinding ? cycle.requestContext.getParameters(name) : []);
    cycle.setAttribute(attributeOf(type), this);
    return always(render, () => cycle.removeAttribute(attributeOf(type)));
  }
}

function attributeOf(type: string): string {
  return `org.apache.tapestry.active.${type}`;
}
