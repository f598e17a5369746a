import { isPlainObject, readProperty } from '../../java/index.js';
import type { ParameterSpecification } from '../../declarations/model/index.js';
import { AbstractComponent, Binding } from '../../runtime/index.js';
import { openLoopsOf } from './form-surroundings.js';

/** The property in which a field's value ends up, beyond any components that only hand it on. */
export interface BoundProperty {
  readonly owner: unknown;
  readonly property: string;
  /** The outermost binding, which names the property, and the component that has it. */
  readonly binding: Binding;
  readonly component: AbstractComponent;
  /** The parameters of the wrappers on the way, from the inside out. */
  readonly through: readonly ParameterSpecification[];
}

/** The parameters through which the fields of the framework and its libraries store their values. */
const VALUE_PARAMETERS = ['value', 'selected', 'file', 'files', 'date', 'text', 'selectedList'];

/** Undefined if the field has no such binding, or one that names no property. Call it while the field renders. */
export function boundPropertyOf(field: AbstractComponent): BoundProperty | undefined {
  const binding = valueBindingOf(field);
  return binding && follow(field, binding, []);
}

export function currentValueOf({ owner, property }: BoundProperty): unknown {
  if (owner === null || owner === undefined) return null;
  if (Array.isArray(owner)) return owner[Number(property)];
  return isPlainObject(owner) && Object.hasOwn(owner, property)
    ? Reflect.get(owner, property)
    : readProperty(owner, property);
}

/** For a field that stores nothing: a wrapper's `form` parameter would otherwise hand on its blank value. */
export function keepValue(field: AbstractComponent): void {
  const bound = boundPropertyOf(field);
  if (bound?.through.some(({ direction }) => direction === 'form'))
    valueBindingOf(field)!.object = currentValueOf(bound);
}

function valueBindingOf(field: AbstractComponent): Binding | undefined {
  const { parameters } = field.specification;
  const formal = VALUE_PARAMETERS.find((name) => parameters.has(name) && field.getBinding(name));
  const name = formal ?? [...parameters.values()].find(({ direction }) => direction === 'form')?.name;
  return (name === undefined ? null : field.getBinding(name)) ?? undefined;
}

function follow(
  component: AbstractComponent,
  binding: Binding,
  through: ParameterSpecification[],
): BoundProperty | undefined {
  const target = binding.target ?? placeInLoop(component, binding);
  if (!target) return undefined;
  const { owner, property } = target;
  if (owner instanceof Binding) return follow(component.container ?? component, owner, through);
  if (owner instanceof AbstractComponent) {
    for (const parameter of owner.specification.parameters.values()) {
      const isHandedOn = parameter.propertyName === property && parameter.direction !== 'custom';
      const outer = isHandedOn ? owner.getBinding(parameter.name) : null;
      const found = outer && follow(owner, outer, [...through, parameter]);
      if (found) return found;
    }
  }
  return { owner, property, binding, component, through };
}

/** A field that is bound to the variable of a For edits the loop's list. */
function placeInLoop({ page }: AbstractComponent, binding: Binding): Binding['target'] {
  const places = openLoopsOf(page.requestCycle).map((loop) => loop.placeOf?.(binding.object));
  return places.findLast(Boolean) ?? null;
}
