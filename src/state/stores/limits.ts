import { fault } from '../errors.js';

export function checkLimit(name: string, value: number): number {
  if (!Number.isSafeInteger(value) || value <= 0) throw fault('session-limit-invalid', undefined, name, value);
  return value;
}

export class DeadlineError extends Error {}

/** Rejects with a {@link DeadlineError} if the work takes longer. The work itself goes on. */
export function withDeadline<T>(work: PromiseLike<T>, milliseconds: number): Promise<T> {
  let timer: NodeJS.Timeout;
  const deadline = new Promise<never>((_, reject) => {
    const expire = (): void => reject(new DeadlineError(`it gave no answer in ${milliseconds} ms`));
    // Timers run before sockets are read, so after a busy spell an answer that came in time must get its turn first.
    timer = setTimeout(() => setImmediate(expire), milliseconds);
  });
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}
