import { declareName } from '../index.js';
import { constant, Enum } from './enums.js';
import { toLong } from './longs.js';

/** `java.util.concurrent.TimeUnit`. */
export class TimeUnit extends Enum {
  static readonly NANOSECONDS: TimeUnit = constant(new TimeUnit(1n), 'NANOSECONDS', 0);
  static readonly MICROSECONDS: TimeUnit = constant(new TimeUnit(1_000n), 'MICROSECONDS', 1);
  static readonly MILLISECONDS: TimeUnit = constant(new TimeUnit(1_000_000n), 'MILLISECONDS', 2);
  static readonly SECONDS: TimeUnit = constant(new TimeUnit(1_000_000_000n), 'SECONDS', 3);
  static readonly MINUTES: TimeUnit = constant(new TimeUnit(60_000_000_000n), 'MINUTES', 4);
  static readonly HOURS: TimeUnit = constant(new TimeUnit(3_600_000_000_000n), 'HOURS', 5);
  static readonly DAYS: TimeUnit = constant(new TimeUnit(86_400_000_000_000n), 'DAYS', 6);

  private constructor(private readonly nanoseconds: bigint) {
    super();
  }

  /** A duration of another unit in this one, without its fraction. */
  convert(duration: number, unit: TimeUnit): number {
    return toLong((BigInt(duration) * unit.nanoseconds) / this.nanoseconds);
  }
}
declareName(TimeUnit, 'java.util.concurrent.TimeUnit');
