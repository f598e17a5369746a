import { ChoiceFormat } from './choice-format.js';
import { DateFormat, SimpleDateFormat } from './date-format.js';
import { STYLES } from './date-data.js';
import { DecimalFormatSymbols } from './decimal-format-symbols.js';
import { fault } from './errors.js';
import type { Format } from './format.js';
import type { Locale } from './locale.js';
import { DecimalFormat, NumberFormat } from './number-format.js';

/** A place for an argument, such as `{0,number,integer}`. */
export interface Placeholder {
  readonly index: number;
  readonly format: Format | undefined;
}

export type MessagePattern = readonly (Placeholder | string)[];

export function compileMessagePattern(pattern: string, locale: Locale): MessagePattern {
  const parts: MessagePattern[number][] = [];
  let literal = '';
  let quoted = false;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index]!;
    if (char === "'" && pattern[index + 1] === "'") {
      literal += pattern[++index];
    } else if (char === "'") {
      quoted = !quoted;
    } else if (char === '{' && !quoted) {
      const end = closingBrace(pattern, index);
      parts.push(literal, placeholderOf(pattern.slice(index + 1, end), pattern, locale));
      literal = '';
      index = end;
    } else {
      literal += char;
    }
  }
  return [...parts, literal];
}

function closingBrace(pattern: string, opening: number): number {
  let depth = 0;
  let quoted = false;
  for (let index = opening; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === "'") quoted = !quoted;
    else if (char === '{' && !quoted) depth++;
    else if (char === '}' && !quoted && --depth === 0) return index;
  }
  throw fault('format-pattern-invalid', undefined, pattern, 'brace');
}

function placeholderOf(content: string, pattern: string, locale: Locale): Placeholder {
  const [number = '', type = '', ...styleParts] = content.split(',');
  if (!/^\+?\d{1,9}$/.test(number)) throw fault('format-pattern-invalid', undefined, pattern, 'index', `{${number}}`);
  const index = Number(number);
  const style = styleParts.join(',');
  const kind = keyword(type);
  switch (kind) {
    case '':
      return { index, format: undefined };
    case 'number':
      return { index, format: numberFormatOf(style, locale) };
    case 'date':
    case 'time':
      return { index, format: dateFormatOf(kind, style, locale) };
    case 'choice':
      return { index, format: new ChoiceFormat(style) };
    default:
      throw fault('format-pattern-invalid', undefined, pattern, 'type', type);
  }
}

function keyword(text: string): string {
  return text.trim().toLowerCase();
}

function numberFormatOf(style: string, locale: Locale): NumberFormat {
  switch (keyword(style)) {
    case '':
      return NumberFormat.getInstance(locale);
    case 'integer':
      return NumberFormat.getIntegerInstance(locale);
    case 'currency':
      return NumberFormat.getCurrencyInstance(locale);
    case 'percent':
      return NumberFormat.getPercentInstance(locale);
    default:
      return new DecimalFormat(style, new DecimalFormatSymbols(locale));
  }
}

function dateFormatOf(kind: 'date' | 'time', style: string, locale: Locale): DateFormat {
  const standard = STYLES.findIndex((name) => name === (keyword(style) || 'medium'));
  if (standard < 0) return new SimpleDateFormat(style, locale);
  return kind === 'date' ? DateFormat.getDateInstance(standard, locale) : DateFormat.getTimeInstance(standard, locale);
}
