import type { Conversation } from './conversation.js';

const KEY = 'visit';

/** Revives the visit when it is first read, and stores it again if it has changed. */
export class VisitKeeper {
  /** Undefined until it has been read or set. */
  #value: unknown;

  constructor(private readonly conversation: Conversation) {}

  get value(): unknown {
    if (this.#value !== undefined) return this.#value;
    const text = this.conversation.session.get(KEY);
    return (this.#value = text === undefined ? null : this.conversation.decode(text));
  }

  set value(visit: unknown) {
    if (visit !== null && visit !== undefined) this.conversation.startSession();
    this.#value = visit ?? null;
  }

  drop(): void {
    this.#value = undefined;
  }

  save(): void {
    const { session, application } = this.conversation;
    if (this.#value === null && session.exists) session.delete(KEY);
    else if (this.#value) session.set(KEY, application.codec.encode(this.#value, 'the visit'));
  }
}
