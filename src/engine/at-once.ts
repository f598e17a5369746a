import { errorCatalog } from '../support/diagnostics/index.js';
import { isPromise } from '../support/flow/index.js';

const fault = errorCatalog({
  'hook-promised': (name: string) => ({
    message: `${name} has given a promise, but its result is needed at once.`,
    fix: "Wait for what it needs beforehand, in the engine's setupForRequest or in an async provider.",
  }),
});

/** The result of a hook that cannot be async. */
export function atOnce<T>(hook: string, result: T): T {
  if (!isPromise(result)) return result;
  result.then(undefined, () => undefined);
  throw fault('hook-promised', undefined, hook);
}
