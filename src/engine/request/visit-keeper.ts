import type { Ranks } from '../../state/index.js';
import type { Conversation } from './conversation.js';

const KEY = 'visit';
const PART_PREFIX = 'visit/';

/** Revives the visit when it is first read, and stores again those of its fields that have changed. */
export class VisitKeeper {
  /** Undefined until it has been read or set. */
  #value: unknown;
  #ranks: Ranks | undefined;

  constructor(private readonly conversation: Conversation) {}

  get value(): unknown {
    return this.#value === undefined ? (this.#value = this.#revive()) : this.#value;
  }

  set value(visit: unknown) {
    if (visit !== null && visit !== undefined) this.conversation.startSession();
    this.#value = visit ?? null;
  }

  drop(): void {
    this.#value = this.#ranks = undefined;
  }

  save(): void {
    const { session, application } = this.conversation;
    if (this.#value === undefined || !session.exists) return;
    const parts =
      this.#value === null ? undefined : application.codec.encodeParts(this.#value, 'the visit', this.#ranks);
    for (const name of this.#storedPartNames) if (!parts?.fields.has(name)) session.delete(PART_PREFIX + name);
    if (!parts) return session.delete(KEY);
    session.set(KEY, parts.shell);
    for (const [name, text] of parts.fields) session.set(PART_PREFIX + name, text);
  }

  get #storedPartNames(): string[] {
    return this.conversation.session
      .keys()
      .filter((key) => key.startsWith(PART_PREFIX))
      .map((key) => key.slice(PART_PREFIX.length));
  }

  #revive(): unknown {
    const { session } = this.conversation;
    const shell = session.get(KEY);
    if (shell === undefined) return null;
    const fields = new Map(this.#storedPartNames.map((name) => [name, session.get(PART_PREFIX + name)!]));
    const { value, ranks } = this.conversation.revive((codec) => codec.decodeParts({ shell, fields }));
    this.#ranks = ranks;
    return value;
  }
}
