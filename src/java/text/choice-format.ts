import type { AnyNumber } from './decimal.js';
import { fault } from './errors.js';
import type { ParsePosition } from './format.js';
import { memoize } from './memoize.js';
import { NumberFormat } from './number-format.js';
import { unquote } from './scanning.js';

interface Choice {
  readonly limit: number;
  readonly text: string;
}

const LIMIT = /^\s*[-+]?(∞|(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?)\s*$/i;

/** Picks a text by the range that a number falls in, as `java.text.ChoiceFormat` does: `0#none|1#one|1<many`. */
export class ChoiceFormat extends NumberFormat {
  #choices: readonly Choice[] = [];

  constructor(pattern: string);
  constructor(limits: readonly number[], formats: readonly string[]);
  constructor(patternOrLimits: string | readonly number[], formats: readonly string[] = []) {
    super();
    if (typeof patternOrLimits === 'string') this.applyPattern(patternOrLimits);
    else this.setChoices(patternOrLimits, formats);
  }

  /** The least number above the given one: the limit that `<` stands for. */
  static nextDouble(value: number): number {
    if (value === 0) return Number.MIN_VALUE;
    if (!(value < Infinity)) return value;
    const bits = new BigInt64Array(Float64Array.of(value).buffer);
    bits[0]! += value > 0 ? 1n : -1n;
    return new Float64Array(bits.buffer)[0]!;
  }

  /** @internal */
  static fromStored(choices: [number[], string[]]): ChoiceFormat {
    return Reflect.construct(ChoiceFormat, choices, this) as ChoiceFormat;
  }

  /** @internal */
  toStored(): [limits: number[], formats: string[]] {
    return [this.limits, this.formats];
  }

  get limits(): number[] {
    return this.#choices.map((choice) => choice.limit);
  }

  get formats(): string[] {
    return this.#choices.map((choice) => choice.text);
  }

  applyPattern(pattern: string): void {
    this.#choices = compileChoices(pattern);
  }

  setChoices(limits: readonly number[], formats: readonly string[]): void {
    if (limits.length !== formats.length || limits.length === 0) {
      throw fault('format-choices-unpaired', undefined, limits.length, formats.length);
    }
    this.#choices = limits.map((limit, index) => ({ limit, text: formats[index]! }));
  }

  protected write(value: AnyNumber): string {
    const number = Number(value);
    return (this.#choices.findLast((choice) => number >= choice.limit) ?? this.#choices[0]!).text;
  }

  protected override read(text: string, cursor: ParsePosition): number | undefined {
    const [longest] = this.#choices
      .filter((choice) => choice.text && text.startsWith(choice.text, cursor.index))
      .sort((a, b) => b.text.length - a.text.length);
    cursor.index += longest?.text.length ?? 0;
    return longest?.limit;
  }
}

const compileChoices = memoize((pattern: string): readonly Choice[] => {
  const choices: Choice[] = [];
  let limit: number | undefined;
  let text = '';
  const invalid = (): Error => fault('format-pattern-invalid', undefined, pattern, 'choice', text || pattern);

  for (const { char, quoted } of [...unquote(pattern).characters, { char: '|', quoted: false }]) {
    if (quoted || !'#<≤|'.includes(char)) {
      text += char;
      continue;
    }
    if (char === '|') {
      if (limit !== undefined) choices.push({ limit, text });
      limit = undefined;
    } else {
      if (limit !== undefined || !LIMIT.test(text)) throw invalid();
      limit = Number(text.replace('∞', 'Infinity'));
      if (char === '<' && Number.isFinite(limit)) limit = ChoiceFormat.nextDouble(limit);
      if (limit <= (choices.at(-1)?.limit ?? NaN)) throw invalid();
    }
    text = '';
  }
  if (choices.length === 0) throw invalid();
  return choices;
});
