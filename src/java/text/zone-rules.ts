import { datePart, intlDateFormat } from './date-data.js';
import { memoize } from './memoize.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** No zone of the IANA database has changed its offset twice within this time. */
const SPAN = 3 * DAY;
const MOST_SPANS = 2000;

/** Gives the milliseconds to add to UTC at an instant. */
export type OffsetRule = (time: number) => number;

/** Java's old three-letter ids that Intl does not take on every version of Node. */
const ALIASES = new Map([
  ['PST', 'America/Los_Angeles'],
  ['CST', 'America/Chicago'],
  ['AST', 'America/Anchorage'],
  ['ECT', 'Europe/Paris'],
  ['IST', 'Asia/Kolkata'],
  ['CTT', 'Asia/Shanghai'],
  ['JST', 'Asia/Tokyo'],
  ['AET', 'Australia/Sydney'],
]);

/** Intl abbreviates a zone's name only for readers who live near it. */
const ABBREVIATING_TAGS = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-CA', 'en-ZA', 'en-SG', 'en-HK', 'ja', 'pt-BR'];

/** Reads an offset's sign and numbers. */
export function offsetOf(sign: string | undefined, hours = '0', minutes = '0', seconds = '0'): number {
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '-' ? 0 - size : size;
}

/** Writes `+01:00` or, without a separator, `+0100`. */
export function printOffset(offset: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(offset) / MINUTE);
  const numbers = [Math.trunc(minutes / 60), minutes % 60].map((number) => String(number).padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + numbers.join(separator);
}

function zoneFormat(id: string, tag: string, timeZoneName: 'long' | 'short' | 'longOffset'): Intl.DateTimeFormat {
  return intlDateFormat(tag, { timeZone: ALIASES.get(id) ?? id, timeZoneName });
}

/** The rule of a zone in the IANA database, or undefined if it has no such zone. */
export function namedRule(id: string): OffsetRule | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = zoneFormat(id, 'en', 'longOffset');
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
  return bySpans((time) => {
    if (Number.isNaN(new Date(time).getTime())) return NaN;
    const [, sign, ...numbers] = /GMT([-+])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    return offsetOf(sign, ...numbers);
  });
}

/** Asks a slow rule only about the ends of a span, unless the offset changes in it. */
function bySpans(rule: OffsetRule): OffsetRule {
  const offsets = new Map<number, number>();
  const atStartOf = (span: number): number => {
    const known = offsets.get(span);
    if (known !== undefined) return known;
    if (offsets.size >= MOST_SPANS) offsets.clear();
    offsets.set(span, rule(span * SPAN));
    return offsets.get(span)!;
  };
  return (time) => {
    const span = Math.floor(time / SPAN);
    const offset = atStartOf(span);
    return offset === atStartOf(span + 1) ? offset : rule(time);
  };
}

/** Much quicker than asking Intl. `getTimezoneOffset` will not do, since it drops the seconds of historical offsets. */
export function hostOffset(time: number): number {
  const local = new Date(time);
  const wall = new Date(0);
  wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  return wall.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds(), local.getMilliseconds()) - time;
}

/** An instant of the year in standard time, and one in daylight saving time if the zone has it. */
export function seasonsOf(rule: OffsetRule, time: number): { standard: number; daylight: number } {
  const january = new Date(time).setUTCMonth(0, 15);
  const july = new Date(time).setUTCMonth(6, 15);
  return rule(january) <= rule(july) ? { standard: january, daylight: july } : { standard: july, daylight: january };
}

/** A zone's name at an instant, or '' if it has none better than its offset. */
export const zoneNameAt = memoize((id: string, time: number, style: 'long' | 'short', tag: string): string => {
  for (const candidate of style === 'long' ? [tag] : [tag, ...ABBREVIATING_TAGS]) {
    const name = datePart(zoneFormat(id, candidate, style), time, 'timeZoneName');
    if (!/\d/.test(name)) return name;
  }
  return '';
});
