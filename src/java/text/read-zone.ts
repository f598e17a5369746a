import type { DateContext, DateToken } from './date-pattern.js';
import type { ParsePosition } from './format.js';
import { scan, scanName, skip } from './scanning.js';
import { TimeZone } from './time-zone.js';
import { offsetOf } from './zone-rules.js';

const ISO_OFFSETS = [/([-+])([01]\d|2[0-3])/y, /([-+])([01]\d|2[0-3])([0-5]\d)/y, /([-+])([01]\d|2[0-3]):([0-5]\d)/y];
const RFC_822_OFFSET = /([-+])([01]\d|2[0-3])([0-5]\d)/y;
const GMT_OFFSET = /GMT(?:([-+])([01]?\d|2[0-3]):([0-5]\d)|(?![-+]))/iy;

/** The zones whose names are understood, beside the format's own. */
const WELL_KNOWN_ZONES = [
  'UTC',
  'GMT',
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'America/Anchorage',
  'America/Halifax',
  'Pacific/Honolulu',
  'Europe/London',
  'Europe/Lisbon',
  'Europe/Paris',
  'Europe/Athens',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'Australia/Sydney',
  'Pacific/Auckland',
];

/** Reads an offset or the name of a zone, and gives the offset. */
export function readZone(
  text: string,
  cursor: ParsePosition,
  token: DateToken,
  context: DateContext,
): number | undefined {
  const iso = token.letter === 'X';
  if (iso && skip(text, cursor, 'Z')) return 0;
  const match = iso
    ? scan(text, cursor, ISO_OFFSETS[token.count - 1]!)
    : (scan(text, cursor, RFC_822_OFFSET) ?? scan(text, cursor, GMT_OFFSET));
  if (match) return offsetOf(match[1], match[2], match[3]);
  return iso ? undefined : readZoneName(text, cursor, context);
}

function readZoneName(text: string, cursor: ParsePosition, { zone: own, locale }: DateContext): number | undefined {
  for (const id of [own.ID, ...WELL_KNOWN_ZONES]) {
    const zone = id === own.ID ? own : TimeZone.getTimeZone(id);
    const forms = [false, true].flatMap((daylight) =>
      [TimeZone.LONG, TimeZone.SHORT].map((style) => ({
        daylight,
        name: zone.getDisplayName(daylight, style, locale),
      })),
    );
    const index = scanName(
      text,
      cursor,
      forms.map((form) => form.name),
    );
    if (index !== undefined) return zone.rawOffset + (forms[index]!.daylight ? zone.DSTSavings : 0);
  }
  return undefined;
}
