import type { Parts, RevivedParts } from '../../state/index.js';
import type { SessionAccess } from './session-access.js';

const KEY = 'visit';
const PART_PREFIX = 'visit/';

/** Revives the visit when it is first read, and stores again those of its fields that have changed. */
export class VisitKeeper {
  /** Undefined until it has been read or set. */
  #value: unknown;
  #isAssigned = false;
  #revived: RevivedParts | undefined;
  /** A session's first visit as it was made. Changes are told from it, as they otherwise are from the revived one. */
  #first: Parts | undefined;

  constructor(private readonly requestState: SessionAccess) {}

  get value(): unknown {
    if (this.#value === undefined) this.#value = this.#revive();
    return this.#value;
  }

  set value(visit: unknown) {
    const { session } = this.requestState;
    if (visit !== null && visit !== undefined) {
      // An overlapping request may be making the first visit of this session too.
      if (session.exists && session.get(KEY) === undefined) this.#first = this.#partsIfStorable(visit);
      this.requestState.startSession();
    }
    this.#value = visit ?? null;
    this.#isAssigned = true;
  }

  drop(): void {
    this.#value = undefined;
    this.#revived = undefined;
    this.#first = undefined;
  }

  save(): void {
    const { session, application } = this.requestState;
    if (this.#value === undefined || !session.exists) return;
    if (!this.#isAssigned && this.#revived?.imprint?.holds) return;
    const found = this.#first ?? this.#revived?.parts;
    const parts =
      this.#value === null ? undefined : application.codec.encodeParts(this.#value, 'the visit', this.#revived?.ranks);
    for (const name of session.keysAfter(PART_PREFIX)) if (!parts?.fields.has(name)) session.delete(PART_PREFIX + name);
    if (!parts) return session.delete(KEY);
    session.set(KEY, parts.shell, found?.shell);
    for (const [name, part] of parts.fields) session.set(PART_PREFIX + name, part, found?.fields.get(name));
  }

  #partsIfStorable(visit: unknown): Parts | undefined {
    try {
      return this.requestState.application.codec.encodeParts(visit, 'the visit');
    } catch {
      // It may become storable before the request ends. If not, saving it reports the error.
      return undefined;
    }
  }

  #revive(): unknown {
    const { session } = this.requestState;
    const shell = session.get(KEY);
    if (shell === undefined) return null;
    const fields = session.keysAfter(PART_PREFIX).map((name) => [name, session.get(PART_PREFIX + name)!] as const);
    this.#revived = this.requestState.revive((codec) => codec.decodeParts({ shell, fields }));
    return this.#revived.value;
  }
}
