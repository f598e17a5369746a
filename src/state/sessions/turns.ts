import { isPromise, type MaybePromise } from '../../support/flow/index.js';
import { withDeadline } from '../stores/limits.js';

const LONGEST_WRITE_MS = 5000;

/** The last write in line for each session. It belongs to the store, whichever application writes. */
const lastWrites = new WeakMap<object, Map<string, Promise<unknown>>>();

/** Runs a write that reads first, after this process's earlier ones to that session. One that hangs is passed over. */
export function inTurn<T>(store: object, id: string, write: () => MaybePromise<T>): MaybePromise<T> {
  const earlier = lastWrites.get(store)?.get(id);
  const started = earlier?.then(() => ({ result: write() }));
  const result = started ? started.then((turn) => turn.result) : write();
  if (!isPromise(result)) return result;

  const queue = lastWrites.get(store) ?? new Map<string, Promise<unknown>>();
  const leave = (): void => void (queue.get(id) === done && queue.delete(id));
  const done = Promise.resolve(started)
    .then(() => withDeadline(result, LONGEST_WRITE_MS))
    .then(leave, leave);
  lastWrites.set(store, queue.set(id, done));
  return result;
}
