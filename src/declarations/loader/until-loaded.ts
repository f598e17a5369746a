import { isPromise, type MaybePromise } from '../../support/flow/index.js';

/** Thrown where loading needs something that has not arrived. Loading is synchronous, and starts over once it has. */
export class NotYetLoaded {
  constructor(readonly arrival: PromiseLike<unknown>) {}
}

/** Runs `load` until it gets through without a `NotYetLoaded`. */
export function untilLoaded<T>(load: () => T): MaybePromise<T> {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof NotYetLoaded)) throw error;
    return Promise.resolve(error.arrival).then(() => untilLoaded(load));
  }
}

/** Remembers answers that may be promised, so that loading finds them when it starts over. */
export class Answers {
  readonly #known = new Map<string, unknown>();

  get<T>(question: string, ask: () => MaybePromise<T>): T {
    if (this.#known.has(question)) return this.#known.get(question) as T;
    const answer = ask();
    if (isPromise(answer)) throw new NotYetLoaded(answer.then((value) => this.#known.set(question, value)));
    this.#known.set(question, answer);
    return answer;
  }
}
