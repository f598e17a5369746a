import { declaredName, declareName } from './declarations.js';
import { methodOf } from './guards.js';

/** `java.lang.Throwable`, which takes a message, a cause, or both. */
export class Throwable extends Error {
  constructor(messageOrCause?: string | Error | null, cause?: Error | null) {
    const wraps = typeof messageOrCause === 'object' && messageOrCause !== null;
    const reason = wraps ? messageOrCause : cause;
    super(wraps ? errorText(messageOrCause) : (messageOrCause ?? undefined), reason ? { cause: reason } : undefined);
    this.name = new.target.name;
  }
}
declareName(Throwable, 'java.lang.Throwable');

/** What Java throws where we throw an error of our own. */
interface Counterpart {
  readonly type?: typeof Throwable;
  readonly message?: string | null;
}

const counterparts = new WeakMap<object, Counterpart>();

/** Lets translated code see one of our errors as the JDK's exception, with the JDK's message. */
export function inJava<E extends Error>(error: E, counterpart: Counterpart): E {
  counterparts.set(error, counterpart);
  return error;
}

export function counterpartOf(error: object): Counterpart | undefined {
  return counterparts.get(error);
}

/** `getMessage()`, which is null if none was given. */
export function messageOf(error: Error): string {
  const override = methodOf(error, 'getMessage');
  return override ? (override.call(error) as string) : ownMessageOf(error);
}

/** `super.getMessage()`. */
export function ownMessageOf(error: Error): string {
  const message = counterparts.get(error)?.message;
  if (message !== undefined) return message!;
  return Object.hasOwn(error, 'message') ? error.message : null!;
}

/** `getLocalizedMessage()`. */
export function localizedMessageOf(error: Error): string {
  const override = methodOf(error, 'getLocalizedMessage');
  return override ? (override.call(error) as string) : messageOf(error);
}

/** `getCause()`, which is null if there is none. */
export function causeOf(error: Error): Error {
  const override = methodOf(error, 'getCause');
  return ((override ? override.call(error) : error.cause) ?? null) as Error;
}

/** `toString()`: the name of the class, and the message. */
export function errorText(error: Error): string {
  const override = methodOf(error, 'toString');
  if (override) return String(override.call(error));
  const name = declaredName(counterparts.get(error)?.type ?? error.constructor) ?? error.name;
  const message = localizedMessageOf(error);
  return message === null ? name : `${name}: ${message}`;
}

/** `printStackTrace(writer)`. The frames are JavaScript's. */
export function stackTraceOf(error: Error): string {
  const seen = new Set<Error>();
  for (let link = error; link instanceof Object && !seen.has(link); link = causeOf(link)) seen.add(link);
  const framesOf = ({ stack }: Error): string[] => stack?.match(/^ +at .*$/gm) ?? [];
  const traces = [...seen].map((one) => [errorText(one), ...framesOf(one).map((frame) => `\t${frame.trim()}`)]);
  return `${traces.map((lines) => lines.join('\n')).join('\nCaused by: ')}\n`;
}
