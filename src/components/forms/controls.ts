import { after, each, type MaybePromise } from '../../support/flow/index.js';
import {
  type AbstractComponent,
  type MarkupWriter,
  type RequestCycle,
  warnInDevelopment,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { Body } from '../html/body.js';
import { scriptLiteral } from '../html/page-scripts.js';
import type { SchemaCheck } from '../validation/schema-check.js';
import type { FieldTracking, ValidationDelegate } from '../validation/validation-delegate.js';
import type { ValidationConstraint } from '../validation/validator.js';
import { type BoundProperty, boundPropertyOf, keepValue } from './bound-property.js';
import { controlIdOf } from './field-names.js';
import type { FormComponent } from './form-component.js';
import { FORM_OF, HAS_MARKED } from './form-internals.js';
import type { QueryForm } from './query-form.js';

/** The types of `input` that a label does not name and an error does not concern. */
const NOT_CONTROLS = ['submit', 'button', 'image', 'reset', 'hidden'];

/** What a Field learns of its body while that renders. */
export class FieldScope {
  /** The errors of its fields, by the id of the element that is to show each. */
  errors: Map<string, FieldTracking> | undefined;
  controlCount = 0;
  /** The id of its first control. */
  controlId: string | undefined;
  /** Whether the label is that of a group, whatever the number of controls. */
  isGroup = false;
  hintId: string | undefined;
  readonly #controls: Controls;
  readonly #outer: FieldScope | undefined;

  /** It is the innermost one until it is closed. A Field inside another makes that a group. */
  constructor(controls: Controls) {
    this.#controls = controls;
    this.#outer = controls.scope;
    if (this.#outer) this.#outer.isGroup = true;
    controls.scope = this;
  }

  /** The attribute that ties a control to the hint, after the quote that ends the one before. */
  get describedByHint(): string {
    return this.hintId ? `" aria-describedby="${this.hintId}` : '';
  }

  /** Counts a control, and gives whether it is the one that the label is for. */
  addControl(): boolean {
    this.controlCount++;
    return this.controlCount === 1 && !this.isGroup;
  }

  /** Makes it the Field of a group, and gives the attribute that ties each button to it. */
  addGroup(): string {
    this.isGroup = true;
    return this.describedByHint;
  }

  addHint(): void {
    this.hintId = this.#controls.nextHintId();
  }

  close(): void {
    this.#controls.scope = this.#outer;
  }
}

/** Text that a field could not store, and where it was to go. */
export interface RefusedText {
  readonly bound: BoundProperty;
  readonly text: string;
  readonly constraint: ValidationConstraint;
}

interface FormTraits {
  readonly key: string;
  readonly modern: boolean;
  readonly schemaCheck: SchemaCheck | undefined;
  readonly query: QueryForm | undefined;
  readonly unfinished: readonly RefusedText[] | undefined;
  readonly delegate: ValidationDelegate;
  /** Whether this is a rewind in development. */
  readonly warns: boolean;
}

/** For one render or rewind of a form: ties its controls to their labels and errors, and gives the focus. */
export class Controls {
  readonly modern: boolean;
  readonly schemaCheck: SchemaCheck | undefined;
  readonly query: QueryForm | undefined;
  readonly delegate: ValidationDelegate;
  /** Of the innermost Field that is being rendered. */
  scope: FieldScope | undefined;
  /** Of the rewind so far. */
  refused: RefusedText[] | undefined;
  readonly #unfinished: readonly RefusedText[] | undefined;
  readonly #key: string;
  readonly #warns: boolean;
  #shown: Set<FieldTracking> | undefined;
  #hintCount = 0;
  #focus: 'free' | 'wanted by another' | 'given' = 'free';

  constructor(
    private readonly formName: string,
    traits: FormTraits,
  ) {
    this.#key = traits.key;
    this.#unfinished = traits.unfinished;
    this.#warns = traits.warns;
    this.modern = traits.modern;
    this.schemaCheck = traits.schemaCheck;
    this.query = traits.query;
    this.delegate = traits.delegate;
  }

  /** Whether the control of this name has only its value to show, and takes what a Field adds to it. */
  isPlainFor(name: string, hasOwnTies: boolean): boolean {
    if (this.query || this.#unfinished || (hasOwnTies && this.scope)) return false;
    // A delegate of the application need not extend ours.
    return this.delegate[HAS_MARKED]?.(name, this.#key) === false;
  }

  nextHintId(): string {
    this.#hintCount++;
    return `${this.formName}-hint-${this.#hintCount}`;
  }

  /** Called when a field has got its name. */
  note(field: FormComponent): void {
    if (this.#unfinished) this.#showAgain(field, this.#unfinished);
    if (this.#warns) warnOfLostValue(field);
    const { scope } = this;
    const error = scope && this.#errorOf(field);
    if (!error) return;
    scope.errors ??= new Map();
    scope.errors.set(`${this.#idOf(field)}-error`, error);
  }

  /** Says that the page has shown an error, so that the form need not. */
  markShown(tracking: FieldTracking): void {
    this.#shown ??= new Set();
    this.#shown.add(tracking);
  }

  /** Gives a field an error, and leaves its property as it is. */
  refuse(field: FormComponent, text: string | null, message: string, constraint: ValidationConstraint): void {
    const { delegate } = this;
    delegate.formComponent = field;
    delegate.recordFieldInputValue(text);
    delegate.record(message, constraint);
    keepValue(field);
    const bound = boundPropertyOf(field);
    if (!bound || text === null) return;
    this.refused ??= [];
    this.refused.push({ bound, text, constraint });
  }

  /**
   * Writes the id, the ARIA attributes and `autofocus` of a control, other than those that `element` has as informal
   * parameters. `type` is that of an `input`.
   */
  writeAttributes(
    field: FormComponent,
    type: string | undefined,
    writer: MarkupWriter,
    element: AbstractComponent | null = field,
  ): void {
    if (type !== undefined && NOT_CONTROLS.includes(type)) return;
    const { scope } = this;
    const write = (name: string, value: string | undefined): void => {
      if (value && !element?.getBinding(name)) writer.attribute(name, value);
    };
    if (scope && type === 'radio') scope.isGroup = true;
    if (scope?.addControl()) {
      scope.controlId = element?.getBinding('id')?.string ?? this.#idOf(field);
      write('id', scope.controlId);
    }
    const hasError = (this.modern || scope !== undefined) && this.#errorOf(field) !== undefined;
    if (scope && (scope.hintId || hasError))
      write('aria-describedby', [scope.hintId, hasError && `${this.#idOf(field)}-error`].filter(Boolean).join(' '));
    if (hasError) write('aria-invalid', 'true');
    if (!this.modern || field.disabled || this.#focus === 'given') return;
    if (hasError) {
      if (this.#focus === 'wanted by another') this.#focusByScript(field);
      this.#focus = 'given';
      write('autofocus', 'autofocus');
    } else if (element?.getBinding('autofocus')) this.#focus = 'wanted by another';
  }

  /** Writes the errors of this form that nothing in its body has shown. */
  writeOtherErrors(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { delegate } = this;
    const isOwn = (tracking: FieldTracking): boolean => (delegate[FORM_OF](tracking) ?? this.#key) === this.#key;
    const errors = delegate.fieldTracking?.filter((one) => one.inError && !this.#shown?.has(one) && isOwn(one));
    if (!errors?.length) return;
    writer.begin('div');
    writer.attribute('class', 'form-errors');
    writer.attribute('role', 'alert');
    const written = each(errors, (tracking) => {
      writer.begin('p');
      return after(tracking.errorRenderer!.render(writer, cycle), () => writer.end('p'));
    });
    return after(written, () => writer.end('div'));
  }

  #showAgain(field: FormComponent, texts: readonly RefusedText[]): void {
    const own = boundPropertyOf(field);
    const found = own && texts.find(({ bound }) => bound.owner === own.owner && bound.property === own.property);
    if (!found) return;
    this.delegate.formComponent = field;
    this.delegate.recordFieldInputValue(found.text);
    this.delegate.currentFieldTracking!.constraint = found.constraint;
  }

  #errorOf(field: FormComponent): FieldTracking | undefined {
    const tracking = this.delegate.trackingOf(field);
    return tracking?.inError ? tracking : undefined;
  }

  #idOf(field: FormComponent): string {
    return controlIdOf(this.formName, field.name!);
  }

  /** Of several elements with `autofocus`, a browser takes the first. */
  #focusByScript(field: FormComponent): void {
    const selector = scriptLiteral(`form[name="${this.formName}"] [aria-invalid="true"][autofocus]`);
    Body.get(field.page.requestCycle)?.addInitializationScript(`document.querySelector(${selector})?.focus();`);
  }
}

function warnOfLostValue(field: FormComponent): void {
  const bound = boundPropertyOf(field);
  const parameter = bound?.through.find(({ direction }) => direction === 'in');
  if (parameter) warnInDevelopment(field, fault('field-value-lost', bound!.location, parameter.name));
}
