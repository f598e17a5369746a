/** A value that is at hand, or a promise of it. Work stays synchronous until the first promise appears. */
export type MaybePromise<T> = T | PromiseLike<T>;

/** Whether the value is a promise or any other object with a `then` method. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Calls `next` with the value: at once if it is at hand, else when it arrives. */
export function after<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return isPromise(value) ? (Promise.resolve(value).then(next) as Promise<R>) : next(value);
}

/** Visits the items in order, waiting for a visit that gives a promise before it starts the next. */
export function each<T>(items: Iterable<T>, visit: (item: T, index: number) => unknown): MaybePromise<void> {
  if (Array.isArray(items)) return eachFrom(items as T[], visit, 0);
  return eachLeft(items[Symbol.iterator](), visit, 0);
}

function eachFrom<T>(items: T[], visit: (item: T, index: number) => unknown, first: number): MaybePromise<void> {
  for (let index = first; index < items.length; index++) {
    const result = visit(items[index]!, index);
    if (isPromise(result)) return resume(result, eachFrom, items, visit, index + 1);
  }
}

function eachLeft<T>(
  items: Iterator<T>,
  visit: (item: T, index: number) => unknown,
  first: number,
): MaybePromise<void> {
  for (let index = first, item = items.next(); !item.done; index++, item = items.next()) {
    const result = visit(item.value, index);
    if (isPromise(result)) return resume(result, eachLeft, items, visit, index + 1);
  }
}

/** Calls `next` once `pending` is done. Unlike a closure, this costs the synchronous path of its caller nothing. */
export function resume<A extends unknown[]>(
  pending: PromiseLike<unknown>,
  next: (...args: A) => MaybePromise<void>,
  ...args: A
): Promise<void> {
  return Promise.resolve(pending).then(() => next(...args));
}

/** `try { work() } catch (error) { handle(error) }`, for work that may give a promise. */
export function recover<T>(work: () => MaybePromise<T>, handle: (error: unknown) => MaybePromise<T>): MaybePromise<T> {
  let result;
  try {
    result = work();
  } catch (error) {
    return handle(error);
  }
  return isPromise(result) ? (Promise.resolve(result).catch(handle) as Promise<T>) : result;
}

/** `try { work() } finally { cleanUp() }`, where either may give a promise. */
export function always<T>(work: () => MaybePromise<T>, cleanUp: () => unknown): MaybePromise<T> {
  let result;
  try {
    result = work();
  } catch (error) {
    return cleanUpAndThrow(cleanUp, error);
  }
  if (!isPromise(result)) return cleanUpAndGive(cleanUp, result);
  return Promise.resolve(result).then(
    (value) => cleanUpAndGive(cleanUp, value as T),
    (error: unknown) => cleanUpAndThrow(cleanUp, error),
  );
}

function cleanUpAndGive<T>(cleanUp: () => unknown, value: T): MaybePromise<T> {
  return after(cleanUp(), () => value);
}

function cleanUpAndThrow(cleanUp: () => unknown, error: unknown): MaybePromise<never> {
  return after(cleanUp(), (): never => {
    throw error;
  });
}

/** Work for {@link run}: `yield` stands where an async function would say `await`. */
export type Steps<T = void> = Generator<unknown, T, unknown>;

/** Runs a generator as an async function would run, but makes no promise unless the generator yields one. */
export function run<T>(steps: Steps<T>): MaybePromise<T> {
  return advance(steps, steps.next());
}

function advance<T>(steps: Steps<T>, first: IteratorResult<unknown, T>): MaybePromise<T> {
  let step = first;
  while (!step.done) {
    if (isPromise(step.value)) return advanceLater(steps, step.value);
    step = steps.next(step.value);
  }
  return step.value;
}

function advanceLater<T>(steps: Steps<T>, pending: PromiseLike<unknown>): Promise<T> {
  return Promise.resolve(pending).then(
    (value) => advance(steps, steps.next(value)),
    (error: unknown) => advance(steps, steps.throw(error)),
  );
}

export { Code, literal, memberOf } from './code.js';
