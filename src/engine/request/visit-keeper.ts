import type { Parts, Ranks } from '../../state/index.js';
import type { SessionAccess } from './session-access.js';

const KEY = 'visit';
const PART_PREFIX = 'visit/';

/** Revives the visit when it is first read, and stores again those of its fields that have changed. */
export class VisitKeeper {
  /** Undefined until it has been read or set. */
  #value: unknown;
  #isAssigned = false;
  #ranks: Ranks | undefined;
  /** The visit as the request found or first made it, from which its own changes are told. */
  #found: Parts | undefined;

  constructor(private readonly requestState: SessionAccess) {}

  get value(): unknown {
    if (this.#value === undefined) this.#value = this.#revive();
    return this.#value;
  }

  set value(visit: unknown) {
    const { session } = this.requestState;
    if (visit !== null && visit !== undefined) {
      // An overlapping request may be making the first visit of this session too.
      if (session.exists && session.get(KEY) === undefined) this.#found = this.#partsIfStorable(visit);
      this.requestState.startSession();
    }
    this.#value = visit ?? null;
    this.#isAssigned = true;
  }

  drop(): void {
    this.#value = undefined;
    this.#ranks = undefined;
    this.#found = undefined;
  }

  save(): void {
    const { session, application } = this.requestState;
    if (this.#value === undefined || !session.exists) return;
    if (!this.#isAssigned && this.#found?.imprint?.holds) return;
    const parts =
      this.#value === null ? undefined : application.codec.encodeParts(this.#value, 'the visit', this.#ranks);
    for (const name of session.keysAfter(PART_PREFIX)) if (!parts?.fields.has(name)) session.delete(PART_PREFIX + name);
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

  #revive(): unknown {
    const { session } = this.requestState;
    const shell = session.get(KEY);
    if (shell === undefined) return null;
    const fields = new Map<string, string>();
    for (const name of session.keysAfter(PART_PREFIX)) fields.set(name, session.get(PART_PREFIX + name)!);
    const { value, ranks, parts } = this.requestState.revive((codec) => codec.decodeParts({ shell, fields }));
    this.#ranks = ranks;
    this.#found = parts;
    return value;
  }
}
