import { after, each, isPromise, type MaybePromise } from '../../support/flow/index.js';
import { type Engine, WatchedPromise } from '../../runtime/index.js';

const unfinished = new WeakMap<Engine, WatchedPromise[]>();

/** Notes work that answers the request, since code translated from Java starts it and does not wait for it. */
export function noteAnswer(engine: Engine, work: MaybePromise<void>): MaybePromise<void> {
  if (!isPromise(work)) return;
  const watched = new WatchedPromise(work);
  const started = unfinished.get(engine) ?? [];
  unfinished.set(engine, started);
  started.push(watched);
  return watched;
}

/** Calls a service or a hook, and waits both for its result and for the noted work that it has not awaited. */
export function callAndAwaitAnswers(engine: Engine, call: () => unknown): MaybePromise<void> {
  const earlier = unfinished.get(engine)?.length ?? 0;
  return after(call(), () => {
    const started = unfinished.get(engine)?.splice(earlier);
    return started && each(started, (work) => (work.awaited ? undefined : work));
  });
}
