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
import type { FormComponent } from './form-component.js';
import { FORM_OF } from './form-internals.js';
import type { QueryForm } from './query-form.js';

/** The types of `input` that a label does not name and an error does not concern. */
const NOT_CONTROLS = ['submit', 'button', 'image', 'reset', 'hidden'];

const UNFIT_FOR_ID = /[^\w-]/;

/** What a Field learns of its body while that renders. */
export class FieldScope {
  /** The errors of its fields, by the id of the element that is to show each. */
  errors: Map<string, FieldTracking> | undefined;
  controlCount = 0;
  /** The id of its first control. */
  controlId: string | undefined;
  /** Whether the label is that of a group, whatever the number of controls. */
  isGroup = false;

  constructor(
    readonly hintId: string | undefined,
    readonly outer: FieldScope | undefined,
  ) {}

  /** Whether it is one control with an id, and has no error. */
  get isPlain(): boolean {
    return !this.isGroup && this.controlCount === 1 && this.controlId !== undefined && !this.errors;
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
  readonly #shown = new Set<FieldTracking>();
  #hintCount = 0;
  #focus: 'free' | 'wanted by another' | 'given' = 'free';

  constructor(
    private readonly formName: string,
    traits: FormTraits,
  ) {
    this.#key = traits.key;
    this.#unfinished = traits.unfinished;
    this.modern = traits.modern;
    this.schemaCheck = traits.schemaCheck;
    this.query = traits.query;
    this.delegate = traits.delegate;
  }

  /** Whether no control has more to show than its value. */
  get isPlain(): boolean {
    return this.query === undefined && this.#unfinished === undefined && this.delegate.fieldTracking === null;
  }

  openScope(hasHint: boolean): FieldScope {
    if (this.scope) this.scope.isGroup = true;
    this.scope = new FieldScope(hasHint ? `${this.formName}-hint-${++this.#hintCount}` : undefined, this.scope);
    return this.scope;
  }

  closeScope(scope: FieldScope): void {
    this.scope = scope.outer;
  }

  /** What `writeAttributes` writes while the form is plain, each after the quote that ends the one before. */
  plainAttributesOf(field: FormComponent): string {
    const { scope } = this;
    if (!scope) return '';
    const described = scope.hintId ? `" aria-describedby="${scope.hintId}` : '';
    if (++scope.controlCount > 1 || scope.isGroup) return described;
    scope.controlId = this.#idOf(field);
    return `" id="${scope.controlId}${described}`;
  }

  /** Called when a field has got its name. */
  note(field: FormComponent): void {
    if (this.#unfinished) this.#showAgain(field, this.#unfinished);
    const error = this.scope && this.#errorOf(field);
    if (error) (this.scope!.errors ??= new Map()).set(`${this.#idOf(field)}-error`, error);
    if (field.form?.rewinding && field.page.engine.development) warnOfLostValue(field);
  }

  /** Says that the page has shown an error, so that the form need not. */
  markShown(tracking: FieldTracking): void {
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
    if (bound && text !== null) (this.refused ??= []).push({ bound, text, constraint });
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
    if (scope && ++scope.controlCount === 1 && !scope.isGroup) {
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
    const errors = delegate.fieldTracking?.filter((one) => one.inError && !this.#shown.has(one) && isOwn(one));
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

  /** Without the `$` of generated names, it can stand in a CSS selector. */
  #idOf(field: FormComponent): string {
    const name = field.name!;
    return `${this.formName}-${UNFIT_FOR_ID.test(name) ? name.replace(/[^\w-]/g, '-') : name}`;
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
  if (parameter) warnInDevelopment(field, fault('field-value-lost', bound!.binding.location, parameter.name));
}
