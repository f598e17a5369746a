import { TapestryError } from '../../src/support/diagnostics/index.js';
import {
  type Session,
  Sessions,
  type SessionsOptions,
  type StorableClasses,
  ValueCodec,
} from '../../src/state/index.js';

export const SEEDED = { seed: 304, numRuns: 300 };

export class Line {
  constructor(
    public product: string,
    public count: number,
  ) {}
}

export class Size {
  static readonly SMALL = new Size('small');
  static readonly LARGE: Size = new (class extends Size {})('large');

  readonly #label: string;

  constructor(label: string) {
    this.#label = label;
  }

  toString(): string {
    return this.#label;
  }
}

export class Sealed {
  #content: unknown;

  constructor(content: unknown) {
    this.#content = content;
  }

  static fromStored(content: unknown): Sealed {
    return new Sealed(content);
  }

  toStored(): unknown {
    return this.#content;
  }
}

export function codecFor(more: Record<string, object> = {}, hooks: Partial<StorableClasses> = {}): ValueCodec {
  const classes = Object.entries<object>({ 'shop.Line': Line, Size, Sealed, ...more });
  return new ValueCodec({
    nameOf: (type) => classes.find((entry) => entry[1] === type)?.[0],
    resolve: (name) => classes.find((entry) => entry[0] === name)?.[1],
    ...hooks,
  });
}

/** The framework's own error that the work throws. Any other outcome fails the test. */
export function faultOf(work: () => unknown): TapestryError {
  try {
    work();
  } catch (error) {
    if (error instanceof TapestryError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}

export function sessionsOn(store: SessionsOptions['store'], options: Partial<SessionsOptions> = {}): Sessions {
  return new Sessions({
    store,
    timeoutSeconds: 60,
    cookie: { name: 'JSESSIONID', path: '/' },
    namespace: 'shop',
    log: (error) => {
      throw error;
    },
    ...options,
  });
}

export function requestWith(id?: string, secure = false, request = String(Math.random())) {
  return { cookieHeader: id && `JSESSIONID=${id}`, isSecure: () => secure, describe: () => request, native: undefined };
}

/** Saves a session with these entries, and gives its id. */
export async function startSession(sessions: Sessions, entries: Record<string, string>): Promise<string> {
  const session = await sessions.open(requestWith());
  for (const [key, text] of Object.entries(entries)) session.set(key, text);
  await session.save();
  return session.id!;
}

export function entriesOf(session: Session): Record<string, string | undefined> {
  return Object.fromEntries(session.keys().map((key) => [key, session.get(key)]));
}
