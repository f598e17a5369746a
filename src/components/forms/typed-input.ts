import type { TapestryError } from '../../support/diagnostics/index.js';
import {
  asciiDigits,
  declaredType,
  isFloating,
  javaString,
  BIG_DECIMAL,
  numberKindOf,
  primitiveOf,
  TimeZone,
} from '../../java/index.js';
import { type Binding, templateTagOf, warnInDevelopment } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { formMessage } from '../validation/form-messages.js';
import type { MessageKey } from '../validation/messages/en.js';
import { ValidationConstraint } from '../validation/validator.js';
import { type BoundProperty, boundPropertyOf, currentValueOf, keepValue } from './bound-property.js';
import type { FormComponent } from './form-component.js';
import { CONTROLS } from './form-internals.js';
import { type HeldType, heldTypeOf } from './held-type.js';
import { dateFor, instantIn, TIME_TYPES, type TimeType } from './input-times.js';

/** The text types that a browser checks, each with the same check. */
const CHECKED_TYPES = new Map<string, readonly [fits: (text: string) => boolean, MessageKey, ValidationConstraint]>([
  [
    'email',
    [
      (text) => text.split(',').every((one) => /^[^\s@]+@[^\s@]+$/.test(one.trim())),
      'enter-email',
      ValidationConstraint.EMAIL_FORMAT,
    ],
  ],
  [
    'url',
    [
      (text) => URL.canParse(text) && !/^(?:javascript|data|vbscript):$/.test(new URL(text).protocol),
      'enter-url',
      ValidationConstraint.URL_FORMAT,
    ],
  ],
  ['color', [(text) => /^#[\da-f]{6}$/i.test(text), 'enter-color', ValidationConstraint.PATTERN_MISMATCH]],
]);
const NUMBER_TYPES = ['number', 'range'];
export const INPUT_TYPES = [
  'text',
  'search',
  'tel',
  'password',
  'hidden',
  ...CHECKED_TYPES.keys(),
  ...NUMBER_TYPES,
  ...TIME_TYPES.keys(),
];
const VALUE_TYPES = new Map<string, HeldType>([
  ['string', 'String'],
  ['number', 'Number'],
  ['bigint', 'BigInt'],
  ['Date', 'Date'],
]);

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d{1,1000}$/;

/** The `type` of a text field's element. A classic template has only `hidden` to say it with. */
export function inputTypeOf(field: FormComponent & { hidden: boolean }, binding: Binding | null): string {
  const usual = field.hidden ? 'password' : 'text';
  if (!binding) return usual;
  const { modern } = templateTagOf(field);
  const type = modern || binding.invariant ? binding.string?.toLowerCase() || usual : '…';
  if (modern) {
    if (!INPUT_TYPES.includes(type)) throw fault('field-type-unknown', binding.location, type, INPUT_TYPES);
    return field.hidden ? usual : type;
  }
  if (type === usual || type === 'text') return usual;
  const dropped = (): TapestryError => fault('field-type-dropped', binding.location, type, field.specification.name);
  // Tapestry refuses an expression on the tag, and drops plain text and what a specification binds.
  if (!binding.invariant && binding.location === field.location) throw dropped();
  if (field.page.engine.development) warnInDevelopment(field, dropped());
  return usual;
}

/** A TextField of a modern template, for one render or rewind. It converts by its type and by what its property holds. */
export class TypedInput {
  constructor(
    private readonly field: FormComponent,
    private readonly type: string,
    private readonly binding: Binding,
  ) {}

  /** Text that was refused is shown again. */
  textOf(value: unknown): string | null {
    const tracking = this.field.form![CONTROLS].delegate.trackingOf(this.field);
    if (tracking?.constraint && tracking.input !== null) return tracking.input;
    if (value === null || value === undefined) return null;
    const time = TIME_TYPES.get(this.type);
    const instant = time && instantIn(value);
    if (instant) return time.format(instant, this.#zone, this.#showsSeconds);
    if (value instanceof Date && !time) throw fault('field-value-unsuitable', this.binding.location, this.type);
    return typeof value === 'number' ? String(value) : javaString(value);
  }

  store(text: string | null): void {
    if (text === null) return keepValue(this.field);
    const bound = this.field.form![CONTROLS].schemaCheck?.latestProperty ?? boundPropertyOf(this.field);
    const time = TIME_TYPES.get(this.type);
    if (time) return this.#storeTime(text, time, bound);
    const held = this.#heldType(bound);
    const isNumber = NUMBER_TYPES.includes(this.type) || held === 'Number' || held === 'BigInt';
    if (isNumber) this.#storeNumber(text, held, bound);
    else this.#storeText(text);
  }

  get #zone(): TimeZone {
    const binding = this.field.getBinding('timeZone');
    const id = binding?.string ?? 'UTC';
    const zone = TimeZone.getTimeZone(id);
    if (zone.ID === 'GMT' && id !== 'GMT')
      throw fault('field-zone-unknown', binding!.location, id, TimeZone.getAvailableIDs());
    return zone;
  }

  /** Without a `step`, a browser edits no seconds. */
  get #showsSeconds(): boolean {
    const step = this.field.getBinding('step')?.string;
    return step !== undefined && step !== null && Number(step) % 60 !== 0;
  }

  #heldType(bound: BoundProperty | undefined): HeldType | undefined {
    const binding = this.field.getBinding('valueType');
    const stated = binding?.string ?? null;
    if (stated === null) return heldTypeOf(bound);
    if (!VALUE_TYPES.has(stated))
      throw fault('field-option-unknown', binding!.location, 'valueType', stated, [...VALUE_TYPES.keys()]);
    return VALUE_TYPES.get(stated);
  }

  #storeText(text: string): void {
    const [fits, message, constraint] = CHECKED_TYPES.get(this.type) ?? [];
    const { schemaCheck } = this.field.form![CONTROLS];
    if (fits && text !== '' && !fits(text)) {
      if (!schemaCheck) return this.#refuse(text, message!, constraint!);
      schemaCheck.recordUnlessFaulted(formMessage(this.field.page, message!));
    }
    this.binding.object = text;
  }

  #storeNumber(typed: string, held: HeldType | undefined, bound: BoundProperty | undefined): void {
    const text = asciiDigits(typed.trim());
    const java = bound?.owner ? declaredType(bound.owner, bound.property) : undefined;
    const refuse = (message: MessageKey): void => this.#refuse(typed, message, ValidationConstraint.NUMBER_FORMAT);
    if (text === '' && (java === undefined || primitiveOf(java) !== java)) return void (this.binding.object = null);
    if (!NUMBER.test(text) || !Number.isFinite(Number(text))) return refuse('enter-number');
    const kind = java === undefined ? undefined : numberKindOf(java);
    const isWhole = held === 'BigInt' || (kind !== undefined && kind !== BIG_DECIMAL && !isFloating(kind));
    if (isWhole && !WHOLE.test(text)) return refuse('enter-whole-number');
    if (kind === 'int' && (Number(text) | 0) !== Number(text)) return refuse('enter-whole-number');
    if (held === 'String' && this.field.getBinding('valueType')) this.binding.object = text;
    else this.binding.object = held === 'BigInt' ? BigInt(text) : Number(text);
  }

  #storeTime(text: string, type: TimeType, bound: BoundProperty | undefined): void {
    if (text === '') return void (this.binding.object = null);
    const old = bound ? currentValueOf(bound) : this.binding.object;
    const oldInstant = instantIn(old);
    const date = dateFor(type, text, oldInstant, this.#zone, this.#showsSeconds);
    if (!date || Number.isNaN(date.getTime()))
      return this.#refuse(text, type.message, ValidationConstraint.DATE_FORMAT);
    const held = this.#heldType(bound);
    const wantsDate = held
      ? held === 'Date'
      : old instanceof Date || this.field.form![CONTROLS].schemaCheck?.wantsDate(bound);
    if (wantsDate) this.binding.object = date;
    else if (oldInstant) this.binding.object = date === oldInstant ? old : date.toISOString();
    else this.binding.object = text;
  }

  #refuse(text: string, message: MessageKey, constraint: ValidationConstraint): void {
    this.field.form![CONTROLS].refuse(this.field, text, formMessage(this.field.page, message), constraint);
  }
}
