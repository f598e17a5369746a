import { randomUUID } from 'node:crypto';
import type { Flash } from '../../runtime/index.js';
import type { Fragments } from './fragments.js';
import { mayGoUnseen } from './request-intent.js';
import type { SessionAccess } from './session-access.js';

/** Each has a key of its own, so that overlapping requests lose none. The keys sort by age. */
const PREFIX = 'flash/';
/** An application whose pages show none must not fill its sessions. */
const MOST_KEPT = 20;

/** The messages that wait for a page to show them. One that is shown in its own request never reaches the session. */
export class Flashes {
  readonly #added = new Map<string, Flash>();
  /** The keys that the render under way has written, and whether that was inside the fragment that is sent. */
  readonly #written = new Map<string, boolean>();

  constructor(private readonly requestState: SessionAccess & { readonly fragments: Fragments }) {}

  add(flash: Flash): void {
    const order = [Date.now(), this.#added.size].map((number) => number.toString(36).padStart(9, '0')).join('');
    this.#added.set(`${PREFIX}${order}-${randomUUID().slice(0, 8)}`, flash);
  }

  /** Gives those that wait, for a component to write. */
  take(isWanted: (flash: Flash) => boolean): Flash[] {
    const { session, fragments } = this.requestState;
    const stored = this.#storedKeys.map((key) => [key, JSON.parse(session.get(key)!) as Flash] as const);
    const wanted = [...stored, ...this.#added].filter(([, flash]) => isWanted(flash));
    for (const [key] of wanted) this.#written.set(key, fragments.isInsideAnswer || this.#written.get(key) === true);
    return wanted.map(([, flash]) => flash);
  }

  /** A render has failed, so what it wrote is not sent. */
  abandon(): void {
    this.#written.clear();
  }

  save(): void {
    const { session, context, fragments } = this.requestState;
    const written = this.#written.size === 0 || mayGoUnseen(context) ? [] : this.#written;
    for (const [key, isInFragment] of written) {
      const isSent = isInFragment || !fragments.isAnswer;
      if (isSent && !this.#added.delete(key) && session.exists) session.delete(key);
    }
    if (this.#added.size === 0) return;
    this.requestState.startSession();
    for (const [key, flash] of this.#added) session.set(key, JSON.stringify(flash));
    for (const key of this.#storedKeys.slice(0, -MOST_KEPT)) session.delete(key);
  }

  /** A page without other state is still served while the store is down. */
  get #storedKeys(): string[] {
    const { session } = this.requestState;
    if (!session.available) return [];
    return session
      .keysAfter(PREFIX)
      .sort()
      .map((rest) => PREFIX + rest);
  }
}
