import { after, each, isPromise, type MaybePromise } from '../../support/flow/index.js';
import { type Engine, WatchedPromise } from '../../runtime/index.js';

const UNFINISHED = Symbol('unfinished answers');

type Noting = Engine & { [UNFINISHED]?: WatchedPromise[] };

/** Notes work that answers the request, since code translated from Java starts it and does not wait for it. */
export function noteAnswer(engine: Noting, work: MaybePromise<void>): MaybePromise<void> {
  if (!isPromise(work)) return;
  const watched = new WatchedPromise(work);
  engine[UNFINISHED] ??= [];
  engine[UNFINISHED].push(watched);
  return watched;
}

/** Calls a service or a hook, and waits both for its result and for the noted work that it has not awaited. */
export function callAndAwaitAnswers(engine: Noting, call: () => unknown): MaybePromise<void> {
  const earlier = engine[UNFINISHED]?.length ?? 0;
  return after(call(), () => {
    const started = engine[UNFINISHED]?.splice(earlier);
    return started && each(started, (work) => (work.awaited ? undefined : work));
  });
}
