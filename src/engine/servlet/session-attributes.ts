import type { Session } from '../../state/index.js';
import type { Stage } from './stage.js';

/** Revives each attribute when it is first read, and stores it again at the end, since it may have been changed. */
export class SessionAttributes {
  readonly #stage: Stage;
  readonly #entries: ReturnType<Session['part']>;
  readonly #values = new Map<string, unknown>();

  constructor(stage: Stage) {
    this.#stage = stage;
    // All the servlets of a web application share them. A servlet's own part is named by a path.
    this.#entries = stage.session.part(`attributes${stage.application.shared.contextPath}`);
  }

  get names(): string[] {
    return this.#entries.keys();
  }

  get(name: string): unknown {
    const text = this.#entries.get(name);
    if (text === undefined) return null;
    if (!this.#values.has(name))
      this.#values.set(
        name,
        this.#stage.revive((codec) => codec.decode(text)),
      );
    return this.#values.get(name);
  }

  set(name: string, value: unknown): void {
    const text = this.#stage.application.codec.encode(value, `the session attribute "${name}"`);
    this.#stage.startSession();
    this.#entries.set(name, text);
    this.#values.set(name, value);
  }

  delete(name: string): void {
    this.#entries.delete(name);
  }

  /** What has no entry was removed, or belonged to a session that has ended. */
  save(): void {
    for (const [name, value] of this.#values) if (this.#entries.get(name) !== undefined) this.set(name, value);
  }
}
