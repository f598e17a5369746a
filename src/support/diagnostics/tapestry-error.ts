import type { Location } from './location.js';

/** What an error says beside its code and place. */
export interface Wording {
  /** What is wrong, as one or two whole sentences. */
  readonly message: string;
  /** What would most likely mend it. */
  readonly fix?: string | undefined;
  /** The HTTP status of a request that fails with it; 500 by default. */
  readonly status?: number | undefined;
  /** Other places that take part, such as the other side of a conflict. */
  readonly related?: readonly Location[] | undefined;
  readonly cause?: unknown;
}

/** A component that was at work when an error passed through it. */
interface TrailEntry {
  readonly label: string;
  readonly location: Location | undefined;
}

/** Every error that the framework raises: a stable code, a place and a likely fix. */
export class TapestryError extends Error {
  override readonly name: string = 'TapestryError';
  readonly fix: string | undefined;
  readonly status: number;
  readonly related: readonly Location[];
  /** The components that the error left, innermost first. */
  readonly trail: TrailEntry[] = [];

  constructor(
    readonly code: string,
    /** Code that knows no place leaves it out; the nearest caller that knows one fills it in. */
    public location: Location | undefined,
    { message, fix, status = 500, related = [], cause }: Wording,
  ) {
    super(message, cause === undefined ? undefined : { cause });
    this.fix = fix;
    this.status = status;
    this.related = related;
  }
}
