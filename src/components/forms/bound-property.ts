import type { Location } from '../../support/diagnostics/index.js';
import { isPlainObject, readProperty } from '../../java/index.js';
import type { ParameterSpecification } from '../../declarations/model/index.js';
import { AbstractComponent, Binding, type ComponentPlan, stateOf } from '../../runtime/index.js';
import { openLoopsOf } from './form-surroundings.js';

/** The property in which a field's value ends up, beyond any components that only hand it on. */
export interface BoundProperty {
  readonly owner: unknown;
  readonly property: string;
  /** The place of the outermost binding, which names the property, and the component that has that binding. */
  readonly location: Location;
  readonly component: AbstractComponent;
  /** The parameters of the wrappers on the way, from the inside out. */
  readonly through: readonly ParameterSpecification[];
}

/** The binding through which a field stores its value, as all requests share it; null if it has none. */
export type ValueBinding = NonNullable<ComponentPlan['bindings'][number]> | null;

/** What a field makes of a submission that is to leave its property as it is. */
export const NOT_STORED = Symbol('not stored');

/** The parameters through which the fields of the framework and its libraries store their values. */
const VALUE_PARAMETERS = ['value', 'selected', 'file', 'files', 'date', 'text', 'selectedList'];

const NO_WRAPPERS: readonly ParameterSpecification[] = [];

const valueBindings = new WeakMap<ComponentPlan, ValueBinding>();

export function valueBindingOf(plan: ComponentPlan): ValueBinding {
  if (!valueBindings.has(plan)) valueBindings.set(plan, findValueBinding(plan));
  return valueBindings.get(plan) as ValueBinding;
}

/** Undefined if the field has no such binding, or one that names no property. Call it while the field renders. */
export function boundPropertyOf(
  field: AbstractComponent,
  binding = valueBindingOf(stateOf(field).plan),
): BoundProperty | undefined {
  if (!binding) return undefined;
  const target = binding.placeOn(stateOf(field).rootOf(binding)) ?? placeInLoop(field, field.getBinding(binding.name)!);
  return target ? propertyAt(target, binding.location, field, NO_WRAPPERS) : undefined;
}

export function currentValueOf({ owner, property }: BoundProperty): unknown {
  if (owner === null || owner === undefined) return null;
  if (Array.isArray(owner)) return owner[Number(property)];
  return isPlainObject(owner) && Object.hasOwn(owner, property) ? owner[property] : readProperty(owner, property);
}

/** For a field that stores nothing: a wrapper's `form` parameter would otherwise hand on its blank value. */
export function keepValue(field: AbstractComponent): void {
  const binding = valueBindingOf(stateOf(field).plan);
  const bound = boundPropertyOf(field, binding);
  if (bound?.through.some(({ direction }) => direction === 'form'))
    field.getBinding(binding!.name)!.object = currentValueOf(bound);
}

function findValueBinding(plan: ComponentPlan): ValueBinding {
  const { parameters } = plan.type.definition.specification;
  const formal = VALUE_PARAMETERS.find((name) => parameters.has(name) && plan.bindingNamed(name));
  const name = formal ?? [...parameters.values()].find(({ direction }) => direction === 'form')?.name;
  return (name === undefined ? null : plan.bindingNamed(name)) ?? null;
}

function follow(
  component: AbstractComponent,
  binding: Binding,
  through: readonly ParameterSpecification[],
): BoundProperty | undefined {
  const target = binding.target ?? placeInLoop(component, binding);
  return target ? propertyAt(target, binding.location, component, through) : undefined;
}

function propertyAt(
  { owner, property }: NonNullable<Binding['target']>,
  location: Location,
  component: AbstractComponent,
  through: readonly ParameterSpecification[],
): BoundProperty | undefined {
  if (owner instanceof Binding) return follow(component.container ?? component, owner, through);
  const outer = owner instanceof AbstractComponent ? handedOnBy(owner, property, through) : undefined;
  return outer ?? { owner, property, location, component, through };
}

/** Where the value goes next, if the property is a parameter of a wrapper. */
function handedOnBy(
  wrapper: AbstractComponent,
  property: string,
  through: readonly ParameterSpecification[],
): BoundProperty | undefined {
  for (const parameter of stateOf(wrapper).plan.type.parameters) {
    const isHandedOn = parameter.propertyName === property && parameter.direction !== 'custom';
    const outer = isHandedOn ? wrapper.getBinding(parameter.name) : null;
    const found = outer && follow(wrapper, outer, [...through, parameter]);
    if (found) return found;
  }
  return undefined;
}

/** A field that is bound to the variable of a For edits the loop's list. */
function placeInLoop({ page }: AbstractComponent, binding: Binding): Binding['target'] {
  const places = openLoopsOf(page.requestCycle).map((loop) => loop.placeOf?.(binding.object));
  return places.findLast(Boolean) ?? null;
}
