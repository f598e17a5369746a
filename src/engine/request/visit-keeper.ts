import type { Parts, Ranks } from '../../state/index.js';
import type { SessionAccess } from './session-access.js';

const KEY = 'visit';
const PART_PREFIX = 'visit/';

/** Revives the visit when it is first read, and stores again those of its fields that have changed. */
export class VisitKeeper {
  /** Undefined until it has been read or set. */
  #value: unknown;
  #ranks: Ranks | undefined;
  /** The visit as the request found or first made it, from which its own changes are told. */
  #found: Parts | undefined;

  constructor(private readonly requestState: SessionAccess) {}

  get value(): unknown {
    return this.#value === undefined ? (this.#value = this.#revive()) : this.#value;
  }

  set value(visit: unknown) {
    const { session } = this.requestState;
    if (visit !== null && visit !== undefined) {
      // An overlapping request may be making the first visit of this session too.
      if (session.exists && session.get(KEY) === undefined) this.#found = this.#partsIfStorable(visit);
      this.requestState.startSession();
    }
    this.#value = visit ?? null;
  }

  drop(): void {
    this.#value = this.#ranks = this.#found = undefined;
  }

  save(): void {
    const { session, application } = this.requestState;
    if (this.#value === undefined || !session.exists) return;
    const parts =
      this.#value === null ? undefined : application.codec.encodeParts(this.#value, 'the visit', this.#ranks);
    for (const name of this.#storedPartNames) if (!parts?.fields.has(name)) session.delete(PART_PREFIX + name);
    if (!parts) return session.delete(KEY);
    session.set(KEY, parts.shell, this.#found?.shell);
    for (const [name, part] of parts.fields) session.set(PART_PREFIX + name, part, this.#found?.fields.get(name));
  }

  #partsIfStorable(visit: unknown): Parts | undefined {
    try {
      return this.requestState.application.codec.encodeParts(visit, 'the visit');
    } catch {
      // It may yet become so; if not, saving it says why.
      return undefined;
    }
  }

  get #storedPartNames(): string[] {
    return this.requestState.session
      .keys()
      .filter((key) => key.startsWith(PART_PREFIX))
      .map((key) => key.slice(PART_PREFIX.length));
  }

  #revive(): unknown {
    const { session } = this.requestState;
    const shell = session.get(KEY);
    if (shell === undefined) return null;
    const fields = new Map(this.#storedPartNames.map((name) => [name, session.get(PART_PREFIX + name)!]));
    const { value, ranks, parts } = this.requestState.revive((codec) => codec.decodeParts({ shell, fields }));
    this.#ranks = ranks;
    this.#found = parts;
    return value;
  }
}
