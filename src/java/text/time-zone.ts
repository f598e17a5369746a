import { Locale } from './locale.js';
import { memoize } from './memoize.js';
import {
  DAY,
  hostOffset,
  namedRule,
  offsetOf,
  type OffsetRule,
  printOffset,
  seasonsOf,
  zoneNameAt,
} from './zone-rules.js';

const CUSTOM_ID = /^GMT([-+])([01]?\d|2[0-3])(?::?([0-5]\d))?$/;
const START_OF_TABLES = Date.UTC(1900, 0, 1);

/** An immutable time zone, as `java.util.TimeZone` has them. Offsets are in milliseconds east of Greenwich. */
export class TimeZone {
  static readonly SHORT = 0;
  static readonly LONG = 1;

  static readonly #byId = memoize((id: string): TimeZone => {
    if (id === 'UTC' || id === 'GMT') return new TimeZone(id, () => 0);
    const custom = CUSTOM_ID.exec(id);
    if (custom) {
      const offset = offsetOf(custom[1], custom[2], custom[3]);
      return new TimeZone(`GMT${printOffset(offset, ':')}`, () => offset);
    }
    const rule = namedRule(id);
    return rule ? new TimeZone(id, rule) : TimeZone.getTimeZone('GMT');
  });

  /** Keyed by the TZ variable, because Node follows a change of it. */
  static readonly #host = memoize((_variable: string): TimeZone => {
    const id = new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
    return id === 'UTC' ? TimeZone.getTimeZone(id) : new TimeZone(id, hostOffset);
  });

  readonly #rule: OffsetRule;

  private constructor(
    readonly ID: string,
    rule: OffsetRule,
  ) {
    // Java's tables begin in 1900. Before that it takes today's standard time, where Intl has the local mean time.
    this.#rule = (time) => rule(time < START_OF_TABLES ? seasonsOf(rule, Date.now()).standard : time);
  }

  /** The zone of the process, which the `TZ` variable sets. */
  static getDefault(): TimeZone {
    return TimeZone.#host(process.env.TZ ?? '');
  }

  /** Takes an id such as `Europe/Paris` or `GMT+2`. As in Java, an unknown id gives GMT. */
  static getTimeZone(id: string): TimeZone {
    return TimeZone.#byId(id);
  }

  static getAvailableIDs(): string[] {
    return [...new Set([...Intl.supportedValuesOf('timeZone'), 'GMT', 'UTC'])];
  }

  /** The offset of this year's standard time. */
  get rawOffset(): number {
    return this.getStandardOffset(Date.now());
  }

  /** How far clocks go forward this year. */
  get DSTSavings(): number {
    const { standard, daylight } = seasonsOf(this.#rule, Date.now());
    return this.#rule(daylight) - this.#rule(standard);
  }

  get displayName(): string {
    return this.getDisplayName();
  }

  getOffset(time: number): number {
    return this.#rule(time);
  }

  /** The offset at an instant, without daylight saving. */
  getStandardOffset(time: number): number {
    const standard = this.#rule(seasonsOf(this.#rule, time).standard);
    const actual = this.#rule(time);
    return standard < actual ? standard : actual;
  }

  useDaylightTime(): boolean {
    return this.DSTSavings !== 0;
  }

  inDaylightTime(date: Date): boolean {
    return this.getOffset(date.getTime()) !== this.getStandardOffset(date.getTime());
  }

  getDisplayName(locale?: Locale): string;
  getDisplayName(daylight: boolean, style: number, locale?: Locale): string;
  getDisplayName(
    daylight: boolean | Locale = false,
    style: number = TimeZone.LONG,
    locale = Locale.getDefault(),
  ): string {
    if (daylight instanceof Locale) return this.getDisplayName(false, style, daylight);
    if (this.ID === 'GMT' ? style === TimeZone.SHORT : /^GMT[-+]/.test(this.ID)) return this.ID;

    const today = Math.floor(Date.now() / DAY) * DAY;
    const time = seasonsOf(this.#rule, today)[daylight ? 'daylight' : 'standard'];
    // Intl takes GMT for UTC, so ask about a place that keeps GMT all year.
    const id = this.ID === 'GMT' ? 'Atlantic/Reykjavik' : this.ID;
    const name = zoneNameAt(id, time, style === TimeZone.LONG ? 'long' : 'short', locale.toLanguageTag());
    return name || `GMT${printOffset(this.#rule(time), ':')}`;
  }

  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.ID === this.ID;
  }

  toString(): string {
    return this.ID;
  }
}
