// The two classes share a file because each needs the other: one as its base, one for its factories.
import { unbox } from '../values/typed-number.js';
import { DecimalFormatSymbols } from './decimal-format-symbols.js';
import { compileDecimalPattern, type DecimalPattern, expandAffix, printDecimalPattern } from './decimal-pattern.js';
import { type AnyNumber, isAnyNumber, type RoundingMode } from './decimal.js';
import { fault } from './errors.js';
import { Format, type ParsePosition, SUBJECT } from './format.js';
import { Locale } from './locale.js';
import { currencyDataOf, percentPatternOf } from './number-data.js';
import { readNumber } from './read-number.js';
import { writeNumber } from './write-number.js';

const GENERAL_PATTERN = '#,##0.###';

/**
 * Formats numbers, bigints and BigDecimals, as `java.text.NumberFormat` does. Parsing gives a number, or a bigint for a
 * 64-bit integer that a number would not hold exactly.
 */
export abstract class NumberFormat extends Format<number | bigint> {
  /** Whether parsing stops at the decimal separator. */
  parseIntegerOnly = false;
  roundingMode: RoundingMode = 'HALF_EVEN';
  protected rules: DecimalPattern;

  protected constructor(pattern = GENERAL_PATTERN) {
    super();
    this.rules = { ...compileDecimalPattern(pattern) };
  }

  static getInstance(locale?: Locale): DecimalFormat {
    return NumberFormat.getNumberInstance(locale);
  }

  /** Groups the digits, and shows up to three after the point. */
  static getNumberInstance(locale?: Locale): DecimalFormat {
    return new DecimalFormat(GENERAL_PATTERN, new DecimalFormatSymbols(locale));
  }

  static getIntegerInstance(locale?: Locale): DecimalFormat {
    const format = new DecimalFormat('#,##0', new DecimalFormatSymbols(locale));
    format.parseIntegerOnly = true;
    return format;
  }

  /** Uses the currency of the locale's country, or the sign `¤` if it has no country. */
  static getCurrencyInstance(locale = Locale.getDefault()): DecimalFormat {
    return new DecimalFormat(currencyDataOf(locale.toLanguageTag()).pattern, new DecimalFormatSymbols(locale));
  }

  static getPercentInstance(locale = Locale.getDefault()): DecimalFormat {
    return new DecimalFormat(percentPatternOf(locale.toLanguageTag()), new DecimalFormatSymbols(locale));
  }

  get minimumIntegerDigits(): number {
    return this.rules.minimumIntegerDigits;
  }

  set minimumIntegerDigits(count: number) {
    this.rules.minimumIntegerDigits = Math.max(count, 0);
    this.rules.maximumIntegerDigits = Math.max(this.rules.maximumIntegerDigits, this.rules.minimumIntegerDigits);
  }

  get maximumIntegerDigits(): number {
    return this.rules.maximumIntegerDigits;
  }

  set maximumIntegerDigits(count: number) {
    this.rules.maximumIntegerDigits = Math.max(count, 0);
    this.rules.minimumIntegerDigits = Math.min(this.rules.minimumIntegerDigits, this.rules.maximumIntegerDigits);
  }

  get minimumFractionDigits(): number {
    return this.rules.minimumFractionDigits;
  }

  set minimumFractionDigits(count: number) {
    this.rules.minimumFractionDigits = Math.max(count, 0);
    this.rules.maximumFractionDigits = Math.max(this.rules.maximumFractionDigits, this.rules.minimumFractionDigits);
  }

  get maximumFractionDigits(): number {
    return this.rules.maximumFractionDigits;
  }

  set maximumFractionDigits(count: number) {
    this.rules.maximumFractionDigits = Math.max(count, 0);
    this.rules.minimumFractionDigits = Math.min(this.rules.minimumFractionDigits, this.rules.maximumFractionDigits);
  }

  get groupingUsed(): boolean {
    return this.rules.groupingUsed;
  }

  set groupingUsed(value: boolean) {
    this.rules.groupingUsed = value;
  }

  /** @internal */
  override get [SUBJECT](): string {
    return 'number';
  }

  format(given: unknown): string {
    const value = unbox(given);
    if (!isAnyNumber(value)) throw fault('format-value-unsuitable', undefined, value, 'a number');
    return this.write(value);
  }

  protected abstract write(value: AnyNumber): string;
}

/** Formats and parses numbers by a pattern such as `#,##0.00;(#)`, as `java.text.DecimalFormat` does. */
export class DecimalFormat extends NumberFormat {
  #symbols: DecimalFormatSymbols;

  constructor(pattern = GENERAL_PATTERN, symbols?: DecimalFormatSymbols) {
    super(pattern);
    this.#symbols = symbols?.clone() ?? new DecimalFormatSymbols();
  }

  /** @internal */
  static fromStored([symbols, fields]: [DecimalFormatSymbols, object]): DecimalFormat {
    return Object.assign(Reflect.construct(DecimalFormat, [GENERAL_PATTERN, symbols], this) as DecimalFormat, fields);
  }

  /** @internal */
  toStored(): [DecimalFormatSymbols, object] {
    return [this.#symbols, { ...this }];
  }

  /** A copy: assign it back for a change to count. */
  get decimalFormatSymbols(): DecimalFormatSymbols {
    return this.#symbols.clone();
  }

  set decimalFormatSymbols(symbols: DecimalFormatSymbols) {
    this.#symbols = symbols.clone();
  }

  get groupingSize(): number {
    return this.rules.groupingSize;
  }

  set groupingSize(value: number) {
    this.rules.groupingSize = value;
  }

  get multiplier(): number {
    return this.rules.multiplier;
  }

  set multiplier(value: number) {
    this.rules.multiplier = value;
  }

  get decimalSeparatorAlwaysShown(): boolean {
    return this.rules.decimalSeparatorAlwaysShown;
  }

  set decimalSeparatorAlwaysShown(value: boolean) {
    this.rules.decimalSeparatorAlwaysShown = value;
  }

  get positivePrefix(): string {
    return expandAffix(this.rules.positivePrefix, this.#symbols);
  }

  set positivePrefix(text: string) {
    this.rules.positivePrefix = [text];
  }

  get positiveSuffix(): string {
    return expandAffix(this.rules.positiveSuffix, this.#symbols);
  }

  set positiveSuffix(text: string) {
    this.rules.positiveSuffix = [text];
  }

  get negativePrefix(): string {
    return expandAffix(this.rules.negativePrefix, this.#symbols);
  }

  set negativePrefix(text: string) {
    this.rules.negativePrefix = [text];
  }

  get negativeSuffix(): string {
    return expandAffix(this.rules.negativeSuffix, this.#symbols);
  }

  set negativeSuffix(text: string) {
    this.rules.negativeSuffix = [text];
  }

  applyPattern(pattern: string): void {
    this.rules = { ...compileDecimalPattern(pattern) };
  }

  toPattern(): string {
    return printDecimalPattern(this.rules);
  }

  clone(): DecimalFormat {
    return Object.assign(new DecimalFormat(GENERAL_PATTERN, this.#symbols), this, { rules: { ...this.rules } });
  }

  protected write(value: AnyNumber): string {
    return writeNumber(value, this.rules, this.#symbols, this.roundingMode);
  }

  protected override read(text: string, cursor: ParsePosition): number | bigint | undefined {
    return readNumber(text, cursor, {
      pattern: this.rules,
      symbols: this.#symbols,
      integerOnly: this.parseIntegerOnly,
    });
  }
}
