import { errorCatalog, TapestryError } from '../../support/diagnostics/index.js';
import { declareName } from '../values/declarations.js';
import { inJava } from '../values/throwable.js';

const LONGEST_QUOTE = 80;

const WORDINGS = {
  'format-pattern-invalid': (pattern: string, problem: keyof typeof PATTERN_PROBLEMS, part = '') => ({
    message: `The format pattern ${quote(pattern)} ${PATTERN_PROBLEMS[problem].says}${part && ` ${quote(part)}`}.`,
    fix: PATTERN_PROBLEMS[problem].fix,
  }),
  'format-value-unsuitable': (value: unknown, expected: string) => ({
    message: `Cannot format ${describe(value)} as ${expected}.`,
    fix: `Pass ${expected}, or use a format that suits the value.`,
  }),
  'format-text-unparseable': (reason: string) => ({
    message: reason,
    fix: "Write the text as the format's pattern asks, or catch the ParseException.",
  }),
  'format-argument-missing': (pattern: string, specifier: string) => ({
    message: `No argument is left for ${specifier} in ${quote(pattern)}.`,
    fix: 'Pass one argument for each conversion, and write %% for a percent sign.',
  }),
  'format-style-unknown': (style: unknown) => ({
    message: `There is no date or time style ${String(style)}.`,
    fix: 'Use DateFormat.FULL, LONG, MEDIUM or SHORT.',
  }),
  'format-rounding-needed': () => ({
    message: 'The number has more digits than the format shows, and the rounding mode is UNNECESSARY.',
    fix: 'Allow more fraction digits, or choose another rounding mode.',
  }),
  'format-choices-unpaired': (limits: number, formats: number) => ({
    message: `A ChoiceFormat was given ${limits} limits and ${formats} texts.`,
    fix: 'Give at least one limit, and one text for each.',
  }),
  'calendar-field-unknown': (field: unknown) => ({
    message: `The calendar has no field ${String(field)} that can be used here.`,
    fix: 'Use a constant such as Calendar.YEAR or Calendar.DAY_OF_MONTH.',
  }),
  'calendar-date-invalid': () => ({
    message: 'The fields of the calendar do not make a date that exists.',
    fix: 'Keep each field in its range. Months count from 0, and only a lenient calendar carries over.',
  }),
};

export const fault = errorCatalog(WORDINGS);

const QUOTE_IT = "Put literal text in single quotes, as in 'text'.";

const PATTERN_PROBLEMS = {
  quote: { says: 'has a quote that is never closed', fix: "Close it, or write '' for an apostrophe." },
  letter: { says: 'has the unknown field', fix: QUOTE_IT },
  number: { says: 'has a misplaced', fix: `Follow the order of #,##0.00#E0. ${QUOTE_IT}` },
  brace: { says: 'has a brace that is never closed', fix: "Close it, or write '{' for the brace itself." },
  index: { says: 'has the bad argument number', fix: "Number arguments from {0}, or write '{' for the brace itself." },
  type: { says: 'has the unknown format type', fix: 'Use number, date, time or choice.' },
  choice: { says: 'has the bad choice', fix: 'Give the limits in ascending order, as in 0#none|1#one|1<many.' },
  conversion: { says: 'has the unsupported conversion', fix: 'Use one such as %s, %d or %.2f, or %% for the sign.' },
};

/** Thrown by a format that cannot read a text. */
export class ParseException extends TapestryError {
  override readonly name: string = 'ParseException';

  constructor(
    message: string,
    /** The index in the text at which reading failed. */
    readonly errorOffset = 0,
  ) {
    super('format-text-unparseable', undefined, WORDINGS['format-text-unparseable'](message));
  }
}
declareName(ParseException, 'java.text.ParseException');

/** Applications show Java's message to their visitors, so translated code is given that. */
export function unparseable(text: string, errorOffset: number, subject: string | undefined): ParseException {
  const error = new ParseException(`The text ${quote(text)} does not fit the format.`, errorOffset);
  return subject ? inJava(error, { message: `Unparseable ${subject}: "${text}"` }) : error;
}

function quote(text: string): string {
  return `"${shortened(text)}"`;
}

function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : 'a Date';
  if (Array.isArray(value)) return 'an array';
  return Object(value) === value ? 'an object' : String(value);
}
