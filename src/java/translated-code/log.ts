import { Logger, type LogLevel } from '@nestjs/common';
import { javaString, MessageFormat } from '../index.js';

/** Nest's level for each of Log4j and of `java.util.logging`. */
const LEVELS = {
  ALL: 'verbose',
  TRACE: 'verbose',
  FINEST: 'verbose',
  FINER: 'verbose',
  DEBUG: 'debug',
  FINE: 'debug',
  CONFIG: 'debug',
  INFO: 'log',
  WARN: 'warn',
  WARNING: 'warn',
  ERROR: 'error',
  FATAL: 'error',
  SEVERE: 'error',
  OFF: undefined,
} as const satisfies Record<string, LogLevel | undefined>;

/** A `Level` of Log4j or of `java.util.logging`. */
export type Level = keyof typeof LEVELS;

/** The loggers of Commons Logging, Log4j, SLF4J and `java.util.logging`, which write to Nest's. */
export class Log {
  constructor(private readonly name: string) {}

  get debugEnabled(): boolean {
    return Logs.isEnabled('DEBUG');
  }

  get infoEnabled(): boolean {
    return Logs.isEnabled('INFO');
  }

  debug(message: unknown, error?: Error): void {
    Logger.debug(lineOf(message, error), this.name);
  }

  info(message: unknown, error?: Error): void {
    Logger.log(lineOf(message, error), this.name);
  }

  warn(message: unknown, error?: Error): void {
    Logger.warn(lineOf(message, error), this.name);
  }

  error(message: unknown, error?: Error): void {
    Logger.error(javaString(message), error?.stack, this.name);
  }

  log(level: Level, message: unknown, error?: Error): void {
    const ours = LEVELS[level];
    if (ours === 'verbose') Logger.verbose(lineOf(message, error), this.name);
    else if (ours) this[ours === 'log' ? 'info' : ours](message, error);
  }
}

/** What the loggers do with levels and arguments. */
export const Logs = {
  isEnabled: (level: Level): boolean => LEVELS[level] !== undefined && Logger.isLevelEnabled(LEVELS[level]),

  /** The message of `java.util.logging`, whose places are numbered. */
  numbered: (pattern: string, args: readonly unknown[]): string =>
    args?.length > 0 && /\{\d/.test(pattern) ? new MessageFormat(pattern).format(args) : pattern,

  /** The message of SLF4J, whose places are `{}`. An error that comes last is logged with it. */
  filled(pattern: string, args: readonly unknown[]): [message: string, error?: Error] {
    const left = [...args];
    const error = left.at(-1) instanceof Error ? (left.pop() as Error) : undefined;
    const fill = (place: string): string =>
      place !== '{}' ? '{}' : left.length > 0 ? javaString(left.shift()) : place;
    return [javaString(pattern).replace(/\\?\{\}/g, fill), error];
  },
};

function lineOf(message: unknown, error: Error | undefined): string {
  return javaString(message) + (error ? `\n${error.stack}` : '');
}
