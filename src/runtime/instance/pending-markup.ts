import type { MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import { fault } from '../errors.js';
import type { ComponentState } from './component-state.js';

/** A promise that knows whether anyone has waited for it. */
export class WatchedPromise implements PromiseLike<void> {
  awaited = false;
  readonly work: Promise<void>;

  constructor(work: PromiseLike<void>) {
    this.work = Promise.resolve(work);
    // If nobody waits, that is reported; the rejection must not end the process first.
    this.work.catch(() => undefined);
  }

  then<A = void, B = never>(
    fulfilled?: ((value: void) => MaybePromise<A>) | null,
    rejected?: ((reason: unknown) => MaybePromise<B>) | null,
  ): Promise<A | B> {
    this.awaited = true;
    return this.work.then(fulfilled, rejected);
  }
}

/** A part of a component's markup that is waiting for a promise. */
export interface PendingMarkup {
  readonly promise: WatchedPromise;
  readonly writer: MarkupWriter;
  readonly written: number;
}

export function watchPendingMarkup(
  state: ComponentState,
  pending: PromiseLike<void>,
  writer: MarkupWriter,
): PromiseLike<void> {
  const promise = new WatchedPromise(pending);
  const forgotten = state.pendingMarkup?.promise.awaited === false && state.pendingMarkup.writer === writer;
  state.pendingCount++;
  if (!forgotten) state.pendingMarkup = { promise, writer, written: writer.length };
  return promise;
}

/**
 * Checks that `renderComponent` waits for whatever of its markup met a promise. If it did not,
 * the rest would be written in the wrong place.
 */
export async function awaitRender(state: ComponentState, result: unknown, pendingAtOnce: boolean): Promise<void> {
  const { pendingMarkup } = state;
  const wentOn = pendingAtOnce && (!(result as PromiseLike<void> | undefined)?.then || wroteSince(pendingMarkup!));
  if (wentOn) Promise.resolve(result).catch(() => undefined);
  else await result;
  // `await` subscribes to a promise one turn late.
  if (state.pendingMarkup?.promise.awaited === false) await Promise.resolve();
  if (wentOn || state.pendingMarkup?.promise.awaited === false) {
    throw fault('component-not-awaiting', state.plan.location, state.plan.type.definition.specification.name);
  }
}

function wroteSince({ writer, written, promise }: PendingMarkup): boolean {
  return !promise.awaited && writer.length !== written;
}
