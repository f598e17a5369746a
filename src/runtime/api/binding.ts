import type { Location } from '../../support/diagnostics/index.js';
import { after, isPromise, type MaybePromise } from '../../support/flow/index.js';
import { declareStrict, declareTypes, type StaticType } from '../../java/index.js';
import { fault } from '../errors.js';
import { locateInBinding } from '../instance/error-reports.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import { isTrue, toDouble, toInt } from './conversions.js';

/** The connection of a parameter to an expression, a literal or a message. Every read evaluates it anew. */
export class Binding {
  readonly #plan: BindingPlan;
  readonly #root: object;

  /** @internal */
  constructor(plan: BindingPlan, root: object) {
    this.#plan = plan;
    this.#root = root;
  }

  get location(): Location {
    return this.#plan.location;
  }

  /** Whether the value can never change. */
  get invariant(): boolean {
    return this.#plan.invariant;
  }

  /** The Java type of the value, where a literal or a declaration tells it. */
  get type(): StaticType | undefined {
    return this.#plan.type;
  }

  /** The value, which may be a promise. */
  get object(): unknown {
    return this.#plan.read(this.#root);
  }

  set object(value: unknown) {
    void this.#plan.write(this.#root, value);
  }

  /** The value as Java would print it. This and the other typed reads refuse a promise; `read` waits for one. */
  get string(): string | null {
    return this.#settled(this.#text()) as string | null;
  }

  set string(value: string | null) {
    this.object = value;
  }

  get boolean(): boolean {
    return isTrue(this.#settled(this.object));
  }

  set boolean(value: boolean) {
    this.object = value;
  }

  get int(): number {
    return toInt(this.#settled(this.object), this.#plan);
  }

  set int(value: number) {
    this.object = value;
  }

  get double(): number {
    return toDouble(this.#settled(this.object), this.#plan);
  }

  set double(value: number) {
    this.object = value;
  }

  /** The object and the property that a write goes to, if the binding ends in a property or an index. */
  get target(): { readonly owner: unknown; readonly property: string } | null {
    return this.#plan.placeOn(this.#root) ?? null;
  }

  /** Sets the value, for code that must wait if the expression meets a promise. */
  write(value: unknown): MaybePromise<void> {
    return this.#plan.write(this.#root, value);
  }

  /** The value converted to a type, once it has arrived. */
  read(type: 'string'): MaybePromise<string | null>;
  read(type: 'boolean'): MaybePromise<boolean>;
  read(type: 'int' | 'double'): MaybePromise<number>;
  read(type: 'string' | keyof typeof READERS): MaybePromise<unknown> {
    return type === 'string'
      ? this.#text()
      : after(this.object, (value) => READERS[type](value, this.#plan) as unknown);
  }

  toString(): string {
    return this.#plan.toString();
  }

  #text(): unknown {
    try {
      return this.#plan.evaluator.text(this.#root);
    } catch (error) {
      throw locateInBinding(error, this.#plan);
    }
  }

  #settled(value: unknown): unknown {
    if (!isPromise(value)) return value;
    value.then(undefined, () => undefined);
    throw fault('binding-promised', this.location, this.#plan.name);
  }
}
declareStrict(Binding);
declareTypes(Binding, { int: 'int', double: 'double' });

const READERS = { boolean: isTrue, int: toInt, double: toDouble };
