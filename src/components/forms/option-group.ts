import { always, type MaybePromise } from '../../support/flow/index.js';
import type { AbstractComponent, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { AbstractFormComponent } from './form-component.js';
import { QUERY_ROLE, type QueryRole } from './form-internals.js';

/** The cycle attribute that holds the enclosing group of each type. */
const ACTIVE = { RadioGroup: 'org.apache.tapestry.active.RadioGroup', Select: 'org.apache.tapestry.active.Select' };

type GroupType = keyof typeof ACTIVE;

/** A field whose options are components in its body. They are numbered in the order that they render. */
export abstract class OptionGroup extends AbstractFormComponent {
  #nextOption = 0;
  #sent: ReadonlySet<string> | undefined;

  /** The group of this type that encloses an option. */
  static around<Group extends OptionGroup>(
    this: { prototype: Group; name: string },
    option: AbstractComponent,
    cycle: RequestCycle,
  ): Group {
    const group = activeGroup(this.name as GroupType, cycle) as Group | null;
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
    return this.#sent?.has(optionId) ?? false;
  }

  /** Names the field, and makes it the enclosing group while `render` runs. */
  protected enclose(type: GroupType, cycle: RequestCycle, render: () => MaybePromise<void>): MaybePromise<void> {
    const form = this.getForm(cycle);
    const outer = activeGroup(type, cycle);
    if (outer) throw fault('component-nested', this.location, `A ${type}`, outer.extendedId);
    const name = form.getElementId(this);
    this.#nextOption = 0;
    this.#sent = form.rewinding ? new Set(cycle.requestContext.getParameters(name)) : undefined;
    cycle.setAttribute(ACTIVE[type], this);
    return always(render, () => cycle.removeAttribute(ACTIVE[type]));
  }
}

/** The group of a type that is being rendered or rewound, if any. */
function activeGroup(type: GroupType, cycle: RequestCycle): OptionGroup | null {
  return cycle.getAttribute(ACTIVE[type]) as OptionGroup | null;
}

/** The same, but only while it is rendered or else was submitted. In the rewind of another form, options are rendered. */
export function groupAtWork(type: GroupType, cycle: RequestCycle): OptionGroup | null {
  const group = activeGroup(type, cycle);
  return group?.rewinding === cycle.rewinding ? group : null;
}
