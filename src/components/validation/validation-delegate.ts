import type { MaybePromise } from '../../support/flow/index.js';
import { HOLDS_INPUT, type MarkupWriter, type Renderable, type RequestCycle } from '../../runtime/index.js';
import type { FormComponent } from '../forms/form-component.js';
import { CONTROLS_IF_ANY, FORM_KEY, FORM_OF, HAS_MARKED } from '../forms/form-internals.js';
import { RenderString, type ValidationConstraint, type Validator, ValidatorException } from './validator.js';

/** What was entered in one field, and what is wrong with it. */
export class FieldTracking {
  input: string | null = null;
  errorRenderer: Renderable | null = null;
  constraint: ValidationConstraint | null = null;

  constructor(
    /** Null for an error of the whole form. */
    readonly fieldName: string | null,
    readonly component: FormComponent | null,
  ) {}

  get inError(): boolean {
    return this.errorRenderer !== null;
  }
}

/** The tracking of a field, and the key of its form. */
interface Entry {
  readonly form: unknown;
  readonly tracking: FieldTracking;
}

/** Tracks the input and errors of fields, and marks the bad ones. Override the `write…` methods for another look. */
export class ValidationDelegate {
  /** @internal */
  static readonly [HOLDS_INPUT] = true;

  /** The field that `record` and the other methods are about; null for the form as a whole. */
  formComponent: FormComponent | null = null;
  #trackings: FieldTracking[] = [];
  /** A component in a loop is a different field in each row, so fields go by their names, and then their form's. */
  #byName: Map<unknown, Entry[]> | undefined;

  /** Whether the current field has an error. */
  get inError(): boolean {
    return this.isInError();
  }

  get hasErrors(): boolean {
    return this.firstError !== null;
  }

  get firstError(): Renderable | null {
    for (const { errorRenderer } of this.#trackings) if (errorRenderer !== null) return errorRenderer;
    return null;
  }

  /** What was entered in the current field. */
  get fieldInputValue(): string | null {
    return this.currentFieldTracking?.input ?? null;
  }

  get currentFieldTracking(): FieldTracking | null {
    return this.trackingOf(this.formComponent);
  }

  /** All that is tracked, in order; null if nothing is. */
  get fieldTracking(): FieldTracking[] | null {
    return this.#trackings.length > 0 ? [...this.#trackings] : null;
  }

  /** The trackings of fields. */
  get associatedTrackings(): FieldTracking[] | null {
    return this.fieldTracking?.filter(({ fieldName }) => fieldName !== null) ?? null;
  }

  /** The errors that belong to no field. */
  get unassociatedTrackings(): FieldTracking[] | null {
    return this.fieldTracking?.filter(({ fieldName }) => fieldName === null) ?? null;
  }

  /** Whether a field, by default the current one, has an error. */
  isInError(field: FormComponent | null = this.formComponent): boolean {
    return this.trackingOf(field)?.inError ?? false;
  }

  trackingOf(field: FormComponent | null): FieldTracking | null {
    return this.#byName && field ? this.#trackingIn(field.form?.[FORM_KEY], field.name) : null;
  }

  /** @internal */
  [HAS_MARKED](name: string, form: string): boolean {
    if (this.trackingOf !== STOCK.trackingOf) return true;
    const tracking = this.#trackingIn(form, name);
    return tracking !== null && (tracking.inError || tracking.constraint !== null);
  }

  /** @internal The key of the form whose field is tracked. */
  [FORM_OF](tracking: FieldTracking): unknown {
    return this.#byName?.get(tracking.fieldName)?.find((one) => one.tracking === tracking)?.form;
  }

  recordFieldInputValue(input: string | null): void {
    this.findCurrentTracking().input = input;
  }

  /** Records an error of the current field. */
  record(error: ValidatorException | Renderable | string, constraint: ValidationConstraint | null = null): void {
    const tracking = this.findCurrentTracking();
    const thrown = error instanceof ValidatorException;
    const shown = thrown ? (error.errorRenderer ?? error.message) : error;
    tracking.errorRenderer = typeof shown === 'string' ? new RenderString(shown) : shown;
    tracking.constraint = thrown ? error.constraint : constraint;
  }

  /** Forgets the current field. */
  reset(): void {
    const tracking = this.currentFieldTracking;
    if (!tracking) return;
    const namesakes = this.#byName!.get(tracking.fieldName)!;
    this.#byName!.set(
      tracking.fieldName,
      namesakes.filter((one) => one.tracking !== tracking),
    );
    this.#trackings = this.#trackings.filter((other) => other !== tracking);
  }

  /** Forgets everything. */
  clear(): void {
    this.formComponent = null;
    this.#trackings = [];
    this.#byName = undefined;
  }

  /** Forgets the errors, and keeps the input. */
  clearErrors(): void {
    for (const tracking of this.#trackings) tracking.errorRenderer = null;
  }

  /** Called before a ValidField. */
  writePrefix(
    _writer: MarkupWriter,
    _cycle: RequestCycle,
    _field: FormComponent,
    _validator: Validator | null,
  ): MaybePromise<void> {}

  /** Called while the tag of a ValidField is open. */
  writeAttributes(
    _writer: MarkupWriter,
    _cycle: RequestCycle,
    _field: FormComponent,
    _validator: Validator | null,
  ): MaybePromise<void> {}

  /** Called after a ValidField. Inside a Field, which shows the error, it writes nothing. */
  writeSuffix(
    writer: MarkupWriter,
    _cycle: RequestCycle,
    field: FormComponent,
    _validator: Validator | null,
  ): MaybePromise<void> {
    if (this.isInError() && !field?.form?.[CONTROLS_IF_ANY]?.scope)
      writer.printRaw('&nbsp;<font color="red">**</font>');
  }

  /** Called before the text of a FieldLabel. */
  writeLabelPrefix(field: FormComponent | null, writer: MarkupWriter, _cycle: RequestCycle): MaybePromise<void> {
    if (!this.isInError(field)) return;
    writer.begin('font');
    writer.attribute('color', 'red');
  }

  /** Called after the text of a FieldLabel. */
  writeLabelSuffix(field: FormComponent | null, writer: MarkupWriter, _cycle: RequestCycle): MaybePromise<void> {
    if (this.isInError(field)) writer.end();
  }

  /** The tracking of the current field, made if there is none. */
  protected findCurrentTracking(): FieldTracking {
    const known = this.currentFieldTracking;
    if (known) return known;
    const field = this.formComponent?.name ? this.formComponent : null;
    const tracking = new FieldTracking(field?.name ?? null, field);
    this.#trackings.push(tracking);
    if (!field) return tracking;
    const entry = { form: field.form?.[FORM_KEY], tracking };
    this.#byName ??= new Map();
    this.#byName.set(field.name, this.#byName.get(field.name)?.concat(entry) ?? [entry]);
    return tracking;
  }

  #trackingIn(form: unknown, name: string | null): FieldTracking | null {
    const namesakes = this.#byName?.get(name);
    if (namesakes) for (const entry of namesakes) if (entry.form === form) return entry.tracking;
    return null;
  }
}

const STOCK = ValidationDelegate.prototype;

/** Whether a delegate writes nothing around a field or a label that has no error. */
export function marksOnlyErrors(delegate: ValidationDelegate): boolean {
  return (
    delegate.writePrefix === STOCK.writePrefix &&
    delegate.writeAttributes === STOCK.writeAttributes &&
    delegate.writeSuffix === STOCK.writeSuffix &&
    delegate.writeLabelPrefix === STOCK.writeLabelPrefix &&
    delegate.writeLabelSuffix === STOCK.writeLabelSuffix &&
    delegate.isInError === STOCK.isInError &&
    delegate.trackingOf === STOCK.trackingOf
  );
}
