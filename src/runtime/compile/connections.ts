import { type Code, literal, memberOf } from '../../support/flow/index.js';
import { readProperty } from '../../java/index.js';
import type { ParameterSpecification } from '../../declarations/model/index.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { compiles, getterOf } from './parameter-reading.js';

/** A bound `in` or `form` parameter, and the code that moves its value. */
export class Connection {
  readonly binding: BindingPlan;
  readonly #setter: string | undefined;

  constructor(
    private readonly plan: ComponentPlan,
    readonly parameter: ParameterSpecification,
    private readonly code: Pick<Code, 'constant'>,
  ) {
    this.binding = plan.bindingNamed(parameter.name)!;
    this.#setter = plan.type.setterOf(parameter.propertyName);
  }

  /** Whether it is set once, and keeps its value outside a render. */
  get isInvariant(): boolean {
    return this.parameter.direction === 'in' && compiles(this.binding) && this.binding.invariant;
  }

  /** The value of the binding, which is evaluated on `root`. */
  read(root: string): string {
    return `${this.code.constant(getterOf(this.plan, this.parameter), 'get')}(${root})`;
  }

  converted(value: string): string {
    const convert = this.plan.type.conversionOf(this.parameter);
    if (!convert) return value;
    return `${this.code.constant(convert, 'convert')}(${value}, ${this.code.constant(this.binding, 'binding')})`;
  }

  field(component: string): string {
    const { propertyName } = this.parameter;
    if (!this.#setter) return component + memberOf(propertyName);
    return `${this.code.constant(readProperty, 'readProperty')}(${component}, ${literal(propertyName)})`;
  }

  assign(component: string, value: string): string {
    return this.#setter ? `${component}${memberOf(this.#setter)}(${value})` : `${this.field(component)} = ${value}`;
  }
}

/** In Tapestry's order: by name, but `disabled` last. */
export function connectionsOf(
  plan: ComponentPlan,
  code: Pick<Code, 'constant'>,
): Record<'invariant' | 'varying', Connection[]> {
  const order = ({ name }: ParameterSpecification): string => (name === 'disabled' ? '\uffff' : name);
  const all = plan.type.parameters
    .filter(({ name, direction }) => (direction === 'in' || direction === 'form') && plan.bindingIndexes.has(name))
    .sort((a, b) => (order(a) < order(b) ? -1 : 1))
    .map((parameter) => new Connection(plan, parameter, code));
  return { invariant: all.filter((one) => one.isInvariant), varying: all.filter((one) => !one.isInvariant) };
}

/** Whether rendering the component may assign to an expression, which may meet a promise. */
export function mayWrite(plan: ComponentPlan): boolean {
  return plan.type.parameters.some(
    ({ name, direction }) => direction !== 'in' && plan.bindingNamed(name)?.kind === 'expression',
  );
}
