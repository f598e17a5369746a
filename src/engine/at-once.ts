import { isPromise } from '../support/flow/index.js';
import { fault } from './errors.js';

/** The result of a hook that cannot be async. */
export function atOnce<T>(hook: string, result: T): T {
  if (!isPromise(result)) return result;
  result.then(undefined, () => undefined);
  throw fault('hook-promised', undefined, hook);
}
