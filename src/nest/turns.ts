import { AsyncResource } from 'node:async_hooks';
import timers from 'node:timers';
import { isPromise, type MaybePromise } from '../support/flow/index.js';

/** Taken now, so that the fake timers of an application's tests do not hold its pages up. */
const { setImmediate } = timers;

/** Answers that are held for longer outlive the young generation of the heap, which costs more than holding them gains. */
const MOST_HELD_LENGTH = 100_000;

type Answer = { readonly body: { readonly length: number } } | undefined;
type Fail = (error: unknown) => void;

/** The requests that have come in during one round of the event loop. */
class Turn {
  /** How many of them have not been begun. */
  waiting = 0;
  readonly #sends: (() => void)[] = [];
  #heldLength = 0;

  /** Sends at the end of the turn, or sooner if much is held, in the asynchronous context of the caller. */
  send(work: () => void, length: number): void {
    this.#heldLength += length;
    if (this.waiting === 0 || this.#heldLength > MOST_HELD_LENGTH) {
      this.#sendHeld();
      return work();
    }
    const context = new AsyncResource('nest-tapestry');
    this.#sends.push(() => context.runInAsyncScope(work));
  }

  noteBegun(): void {
    this.waiting--;
    if (this.waiting === 0) this.#sendHeld();
  }

  #sendHeld(): void {
    this.#heldLength = 0;
    for (const send of this.#sends.splice(0)) send();
  }
}

/**
 * Lets Node read all the requests that are waiting, then answers them, and then sends the answers. A busy server so does
 * one kind of work at a time, whose code stays in the processor's caches. It all happens before Node reads again, which
 * would drop the request of a client that has closed its side of the connection.
 */
export class Turns {
  #gathering: Turn | undefined;

  /** An answer that has to wait for something holds no other up. */
  take<T extends Answer>(answer: () => MaybePromise<T>, send: (answer: T) => void, fail: Fail): void {
    this.#gathering ??= new Turn();
    const turn = this.#gathering;
    const sendInTurn = (arrived: T): void =>
      turn.send(() => attempt(() => send(arrived), fail), arrived?.body.length ?? 0);
    turn.waiting++;
    setImmediate(() => {
      if (this.#gathering === turn) this.#gathering = undefined;
      let result;
      try {
        result = answer();
      } catch (error) {
        return fail(error);
      } finally {
        turn.noteBegun();
      }
      if (isPromise(result)) result.then(sendInTurn, fail);
      else sendInTurn(result);
    });
  }
}

function attempt(work: () => void, fail: Fail): void {
  try {
    work();
  } catch (error) {
    fail(error);
  }
}
