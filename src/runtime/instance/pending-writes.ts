import { isPromise, type MaybePromise } from '../../support/flow/index.js';
import type { PageState } from './page-state.js';

// An assignment such as `binding.object = value` cannot wait, but its expression may meet a promise. The render of the
// component that made it then ends only when it is done, so that the next component and the listener see the value.

export function noteWrite(page: PageState, write: PromiseLike<void>): void {
  const all = Promise.all([page.pendingWrites, write]);
  page.pendingWrites = all;
  // A listener's write is in no component's render, so the cycle waits for it too.
  void page.host.cycle.track(all.then(() => undefined));
}

/** What to wait for after a render that gave `result`. */
export function withWrites(page: PageState, result: MaybePromise<void>): PromiseLike<void> | undefined {
  if (isPromise(result)) return result.then(() => withWrites(page, undefined));
  const writes = page.pendingWrites;
  if (writes === undefined) return undefined;
  page.pendingWrites = undefined;
  return writes.then(() => undefined);
}
