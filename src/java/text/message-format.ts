import { javaString } from '../values/printing.js';
import { unbox } from '../values/typed-number.js';
import { ChoiceFormat } from './choice-format.js';
import { DateFormat } from './date-format.js';
import { isAnyNumber } from './decimal.js';
import { fault } from './errors.js';
import { Format, type ParsePosition } from './format.js';
import { Locale } from './locale.js';
import { memoize } from './memoize.js';
import { compileMessagePattern, type MessagePattern, type Placeholder } from './message-pattern.js';
import { NumberFormat } from './number-format.js';
import { skip } from './scanning.js';

const compile = memoize((pattern: string, tag: string) => compileMessagePattern(pattern, Locale.forLanguageTag(tag)));
const plainNumbers = memoize((tag: string) => NumberFormat.getInstance(Locale.forLanguageTag(tag)));

/**
 * Fills arguments into a pattern such as `{0} has {1,number,integer}`, as `java.text.MessageFormat` does. An apostrophe
 * quotes the text after it, so write `''` to show one.
 */
export class MessageFormat extends Format<unknown[]> {
  #source: string;
  #pattern: MessagePattern;

  constructor(
    pattern: string,
    /** As in Java, a change reaches typed placeholders only at the next `applyPattern`. */
    public locale = Locale.getDefault(),
  ) {
    super();
    this.#pattern = compile(pattern, locale.toLanguageTag());
    this.#source = pattern;
  }

  /** Formats once, in the default locale. The arguments come as one array, or one by one. */
  static format(pattern: string, ...args: unknown[]): string {
    return new MessageFormat(pattern).format(args.length === 1 && Array.isArray(args[0]) ? args[0] : args);
  }

  /** @internal */
  static fromStored([pattern, locale]: [string, Locale]): MessageFormat {
    return Reflect.construct(MessageFormat, [pattern, locale], this) as MessageFormat;
  }

  /** @internal */
  toStored(): [string, Locale] {
    return [this.#source, this.locale];
  }

  applyPattern(pattern: string): void {
    this.#pattern = compile(pattern, this.locale.toLanguageTag());
    this.#source = pattern;
  }

  toPattern(): string {
    return this.#source;
  }

  /** Takes an array of arguments. A placeholder beyond its end is shown as it stands. */
  format(args: unknown): string {
    const values = args ?? [];
    if (!Array.isArray(values)) throw fault('format-value-unsuitable', undefined, args, 'an array of arguments');
    let text = '';
    for (const part of this.#pattern) text += typeof part === 'string' ? part : this.#fill(part, values);
    return text;
  }

  protected override read(text: string, cursor: ParsePosition): unknown[] | undefined {
    const values: unknown[] = [];
    for (const [position, part] of this.#pattern.entries()) {
      if (typeof part === 'string') {
        if (!skip(text, cursor, part)) return undefined;
        continue;
      }
      const next = this.#pattern[position + 1] as string;
      const value = part.format ? part.format.parse(text, cursor) : readUpTo(next, text, cursor);
      if (value === null) return undefined;
      if (value !== `{${part.index}}`) values[part.index] = value;
    }
    return values;
  }

  #fill({ index, format }: Placeholder, args: readonly unknown[]): string {
    if (index >= args.length) return `{${index}}`;
    const value = args[index];
    if (value === null || value === undefined) return 'null';
    if (!format) return this.#formatByType(value);
    const text = format.format(value);
    const nests = format instanceof ChoiceFormat && text.includes('{');
    return nests ? new MessageFormat(text, this.locale).format(args) : text;
  }

  #formatByType(value: unknown): string {
    if (isAnyNumber(unbox(value))) return plainNumbers(this.locale.toLanguageTag()).format(value);
    if (!(value instanceof Date)) return javaString(value);
    return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, this.locale).format(value);
  }
}

function readUpTo(delimiter: string, text: string, cursor: ParsePosition): string | null {
  const start = cursor.index;
  const end = delimiter ? text.indexOf(delimiter, start) : text.length;
  if (end < 0) return null;
  cursor.index = end;
  return text.slice(start, end);
}
