import { Logger } from '@nestjs/common';
import { javaString } from '../java/index.js';

/** The `Log` of Commons Logging and the `Logger` of Log4j, which write to Nest's logger. */
export class Log {
  constructor(private readonly name: string) {}

  get debugEnabled(): boolean {
    return Logger.isLevelEnabled('debug');
  }

  get infoEnabled(): boolean {
    return Logger.isLevelEnabled('log');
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
}

function lineOf(message: unknown, error: Error | undefined): string {
  return javaString(message) + (error ? `\n${error.stack}` : '');
}
