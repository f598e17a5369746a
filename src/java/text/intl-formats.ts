// A call of Intl leaves JavaScript, and costs as much as a row of a table. Making a format costs as much as a page.

import { learnDates } from './learned-dates.js';
import { learnNumbers } from './learned-numbers.js';
import { memoize } from './memoize.js';

interface Formatting {
  format(value: never): string;
}

interface Usage {
  count: number;
  write: ((value: unknown) => string | undefined) | undefined;
}

/** Learning does not pay for a format that is made for one request. */
const USES_BEFORE_LEARNING = 200;

const NUMBER_FORMAT: object = Intl.NumberFormat.prototype;
const DATE_FORMAT: object = Intl.DateTimeFormat.prototype;

const usages = new WeakMap<object, Usage>();

/** Whether it is one of Intl's formats for numbers or dates, and of no subclass. */
export function isIntlFormat(format: unknown): format is Intl.NumberFormat | Intl.DateTimeFormat {
  const prototype: unknown = typeof format === 'object' && format !== null && Object.getPrototypeOf(format);
  return prototype === NUMBER_FORMAT || prototype === DATE_FORMAT;
}

/** `format.format(value)`, which for a format that is much used is mostly worked out without Intl. */
export function formatByIntl(format: Intl.NumberFormat | Intl.DateTimeFormat, value: unknown): string {
  const usage = usages.get(format) ?? { count: 0, write: undefined };
  if (usage.count === 0) usages.set(format, usage);
  if (usage.count < USES_BEFORE_LEARNING) {
    usage.count++;
    if (usage.count === USES_BEFORE_LEARNING) usage.write = writerFor(format);
  }
  return usage.write?.(value) ?? (format as Formatting).format(value as never);
}

function writerFor(format: Intl.NumberFormat | Intl.DateTimeFormat): Usage['write'] {
  if (Object.hasOwn(format, 'format')) return undefined;
  return format instanceof Intl.NumberFormat ? learnNumbers(format) : learnDates(format);
}

const DATE_OPTIONS = ['weekday', 'year', 'month', 'day', 'dateStyle'];
const TIME_OPTIONS = ['dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits', 'timeStyle'];
const DATE = { year: 'numeric', month: 'numeric', day: 'numeric' };
const TIME = { hour: 'numeric', minute: 'numeric', second: 'numeric' };

/** As ECMA-402 has them: a method of Date adds its `defaults` unless it is given one of the options that it `needs`. */
const DATE_METHODS = new Map([
  ['toLocaleString', { needs: [...DATE_OPTIONS, ...TIME_OPTIONS], defaults: { ...DATE, ...TIME }, refuses: '' }],
  ['toLocaleDateString', { needs: DATE_OPTIONS, defaults: DATE, refuses: 'timeStyle' }],
  ['toLocaleTimeString', { needs: TIME_OPTIONS, defaults: TIME, refuses: 'dateStyle' }],
]);

const numberFormatOf = memoize((json: string) => new Intl.NumberFormat(...(JSON.parse(json) as [string[], object])));

/** Keyed by the TZ variable too, because Node follows a change of it. */
const dateFormatOf = memoize((method: string, json: string, _variable: string) => {
  const [locales, options] = JSON.parse(json) as [string[], object];
  const { needs, defaults } = DATE_METHODS.get(method)!;
  return new Intl.DateTimeFormat(
    locales,
    needs.some((name) => name in options) ? options : { ...options, ...defaults },
  );
});

/** The format that a `toLocale…String` method of this number or date would make; undefined for any other call. */
export function formatBehind(
  target: unknown,
  method: string,
  locale: unknown,
  options: unknown = {},
): Intl.NumberFormat | Intl.DateTimeFormat | undefined {
  const dateMethod = DATE_METHODS.get(method);
  if (!dateMethod || (locale !== undefined && typeof locale !== 'string') || !isPlainData(options)) return undefined;
  const json = JSON.stringify([locale === undefined ? [] : [locale], options]);
  if (typeof target === 'number') return method === 'toLocaleString' ? numberFormatOf(json) : undefined;
  const isValidDate = target instanceof Date && target.constructor === Date && !Number.isNaN(target.getTime());
  return isValidDate && !(dateMethod.refuses in options) ? dateFormatOf(method, json, process.env.TZ ?? '') : undefined;
}

/** Whether JSON keeps all of it. */
function isPlainData(options: unknown): options is object {
  if (typeof options !== 'object' || options?.constructor !== Object) return false;
  return Object.values(options).every(
    (one) => typeof one === 'string' || typeof one === 'boolean' || Number.isFinite(one),
  );
}
