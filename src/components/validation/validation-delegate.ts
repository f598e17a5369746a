import type { MaybePromise } from '../../support/flow/index.js';
import { HOLDS_INPUT, type MarkupWriter, type Renderable, type RequestCycle } from '../../runtime/index.js';
import type { FormComponent } from '../forms/form-component.js';
import { CONTROLS_IF_ANY, FORM_KEY, FORM_OF } from '../forms/form-internals.js';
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

/** Tracks the input and errors of fields, and marks the bad ones. Override the `write…` methods for another look. */
export class ValidationDelegate {
  /** @internal */
  static readonly [HOLDS_INPUT] = true;

  /** The field that `record` and the other methods are about; null for the form as a whole. */
  formComponent: FormComponent | null = null;
  #trackings: FieldTracking[] = [];
  /** A component in a loop is a different field in each row, so fields go by their names, and then their form's. */
  readonly #byName = new Map<unknown, { readonly form: unknown; readonly tracking: FieldTracking }[]>();

  /** Whether the current field has an error. */
  get inError(): boolean {
    return this.isInError();
  }

  get hasErrors(): boolean {
    return this.firstError !== null;
  }

  get firstError(): Renderable | null {
    return this.#trackings.find((tracking) => tracking.inError)?.errorRenderer ?? null;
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
    const namesakes = field && this.#byName.get(field.name);
    if (namesakes) for (const { form, tracking } of namesakes) if (form === field.form?.[FORM_KEY]) return tracking;
    return null;
  }

  /** @internal The key of the form whose field is tracked. */
  [FORM_OF](tracking: FieldTracking): unknown {
    return this.#byName.get(tracking.fieldName)?.find((one) => one.tracking === tracking)?.form;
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
    const namesakes = this.#byName.get(tracking.fieldName)!;
    this.#byName.set(
      tracking.fieldName,
      namesakes.filter((one) => one.tracking !== tracking),
    );
    this.#trackings = this.#trackings.filter((other) => other !== tracking);
  }

  /** Forgets everything. */
  clear(): void {
    this.formComponent = null;
    this.#trackings = [];
    this.#byName.clear();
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
    this.#byName.set(field.name, this.#byName.get(field.name)?.concat(entry) ?? [entry]);
    return tracking;
  }
}
