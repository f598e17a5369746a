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
import { type Binding, type InlineUse, templateTagOf, warnInDevelopment } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { formMessage } from '../validation/form-messages.js';
import type { MessageKey } from '../validation/messages/en.js';
import { ValidationConstraint } from '../validation/validator.js';
import {
  type BoundProperty,
  boundPropertyOf,
  currentValueOf,
  keepValue,
  NOT_STORED,
  type ValueBinding,
} from './bound-property.js';
import type { FormComponent } from './form-component.js';
import { CONTROLS } from './form-internals.js';
import { type HeldType, heldTypeOf } from './held-type.js';
import { dateFor, instantIn, TIME_TYPES, type TimeType, UTC } from './input-times.js';

/** What a browser checks of a type of text. */
interface TextCheck {
  fits(text: string): boolean;
  readonly message: MessageKey;
  readonly constraint: ValidationConstraint;
}

const EMAILS = /^\s*[^\s@,]+@[^\s@,]+\s*(?:,\s*[^\s@,]+@[^\s@,]+\s*)*$/;

const CHECKED_TYPES = new Map<string, TextCheck>([
  [
    'email',
    { fits: (text) => EMAILS.test(text), message: 'enter-email', constraint: ValidationConstraint.EMAIL_FORMAT },
  ],
  ['url', { fits: isHarmlessUrl, message: 'enter-url', constraint: ValidationConstraint.URL_FORMAT }],
  [
    'color',
    {
      fits: (text) => /^#[\da-f]{6}$/i.test(text),
      message: 'enter-color',
      constraint: ValidationConstraint.PATTERN_MISMATCH,
    },
  ],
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

/** The same where the template tells it, and `inputTypeOf` has nothing to warn of. */
export function fixedInputTypeOf(use: InlineUse): string | undefined {
  if (!use.isFixed('hidden', 'type')) return undefined;
  const usual = use.fixedValue('hidden') ? 'password' : 'text';
  const type = use.fixedText('type')?.toLowerCase() || usual;
  if (!use.tag.modern) return type === usual || type === 'text' ? usual : undefined;
  if (!INPUT_TYPES.includes(type) || type === 'hidden') return undefined;
  return usual === 'password' ? usual : type;
}

/** One `type` of a TextField in a modern template. It converts by that, and by what the field's property holds. */
export class TypedInput {
  static readonly #byType = new Map(INPUT_TYPES.map((type) => [type, new this(type)]));

  readonly #time: TimeType | undefined;
  readonly #check: TextCheck | undefined;
  readonly #isNumber: boolean;

  private constructor(private readonly type: string) {
    this.#time = TIME_TYPES.get(type);
    this.#check = CHECKED_TYPES.get(type);
    this.#isNumber = NUMBER_TYPES.includes(type);
  }

  static of(type: string): TypedInput {
    return TypedInput.#byType.get(type)!;
  }

  /** Text that was refused is shown again. */
  textOf(field: FormComponent, value: unknown): string | null {
    const tracking = field.form![CONTROLS].delegate.trackingOf(field);
    if (tracking?.constraint && tracking.input !== null) return tracking.input;
    if (value === null || value === undefined) return null;
    const time = this.#time;
    const instant = time && instantIn(value);
    if (instant) return time.format(instant, zoneOf(field), showsSeconds(field));
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    if (value instanceof Date && !time)
      throw fault('field-value-unsuitable', field.getBinding('value')!.location, this.type);
    return javaString(value);
  }

  /** What to store for the text that was submitted. Text that will not do gives the field an error. */
  valueFor(
    field: FormComponent,
    text: string | null,
    binding?: ValueBinding,
    valueType = field.getBinding('valueType'),
  ): unknown {
    if (text === null) {
      keepValue(field);
      return NOT_STORED;
    }
    const { schemaCheck } = field.form![CONTROLS];
    const bound = schemaCheck?.latestProperty ?? boundPropertyOf(field, binding);
    if (this.#time) return timeFor(field, text, this.#time, bound, valueType);
    const held = heldTypeFor(bound, valueType);
    if (this.#isNumber || held === 'Number' || held === 'BigInt') return numberFor(field, text, held, bound);
    const check = this.#check;
    if (!check || text === '' || check.fits(text)) return text;
    if (!schemaCheck) return refuse(field, text, check.message, check.constraint);
    schemaCheck.recordUnlessFaulted(formMessage(field.page, check.message));
    return text;
  }
}

function isHarmlessUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  return text.startsWith('http') || !/^(?:javascript|data|vbscript):$/.test(new URL(text).protocol);
}

function zoneOf(field: FormComponent): TimeZone {
  const binding = field.getBinding('timeZone');
  const id = binding?.string ?? 'UTC';
  const zone = id === 'UTC' ? UTC : TimeZone.getTimeZone(id);
  if (zone.ID === 'GMT' && id !== 'GMT')
    throw fault('field-zone-unknown', binding!.location, id, TimeZone.getAvailableIDs());
  return zone;
}

/** Without a `step`, a browser edits no seconds. */
function showsSeconds(field: FormComponent): boolean {
  const step = field.getBinding('step')?.string;
  return step !== undefined && step !== null && Number(step) % 60 !== 0;
}

function heldTypeFor(bound: BoundProperty | undefined, valueType: Binding | null): HeldType | undefined {
  const stated = valueType?.string ?? null;
  if (stated === null) return heldTypeOf(bound);
  if (!VALUE_TYPES.has(stated))
    throw fault('field-option-unknown', valueType!.location, 'valueType', stated, [...VALUE_TYPES.keys()]);
  return VALUE_TYPES.get(stated);
}

function numberFor(
  field: FormComponent,
  typed: string,
  held: HeldType | undefined,
  bound: BoundProperty | undefined,
): unknown {
  const text = asciiDigits(typed.trim());
  const java = bound?.owner ? declaredType(bound.owner, bound.property) : undefined;
  if (text === '' && (java === undefined || primitiveOf(java) !== java)) return null;
  const number = Number(text);
  const { NUMBER_FORMAT } = ValidationConstraint;
  if (!NUMBER.test(text) || !Number.isFinite(number)) return refuse(field, typed, 'enter-number', NUMBER_FORMAT);
  const kind = java === undefined ? undefined : numberKindOf(java);
  const isWhole = held === 'BigInt' || (kind !== undefined && kind !== BIG_DECIMAL && !isFloating(kind));
  if ((isWhole && !WHOLE.test(text)) || (kind === 'int' && (number | 0) !== number))
    return refuse(field, typed, 'enter-whole-number', NUMBER_FORMAT);
  if (held === 'String' && field.getBinding('valueType')) return text;
  return held === 'BigInt' ? BigInt(text) : number;
}

function timeFor(
  field: FormComponent,
  text: string,
  type: TimeType,
  bound: BoundProperty | undefined,
  valueType: Binding | null,
): unknown {
  if (text === '') return null;
  const old = bound ? currentValueOf(bound) : field.getBinding('value')!.object;
  const oldInstant = instantIn(old);
  const date = dateFor(type, text, oldInstant, zoneOf(field), showsSeconds(field));
  if (!date || Number.isNaN(date.getTime())) return refuse(field, text, type.message, ValidationConstraint.DATE_FORMAT);
  const held = heldTypeFor(bound, valueType);
  const wantsDate = held ? held === 'Date' : old instanceof Date || field.form![CONTROLS].schemaCheck?.wantsDate(bound);
  if (wantsDate) return date;
  if (!oldInstant) return text;
  return date === oldInstant ? old : date.toISOString();
}

function refuse(field: FormComponent, text: string, message: MessageKey, constraint: ValidationConstraint): symbol {
  field.form![CONTROLS].refuse(field, text, formMessage(field.page, message), constraint);
  return NOT_STORED;
}
