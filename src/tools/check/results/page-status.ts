import type { TapestryError } from '../../../support/diagnostics/index.js';

/** A page of the application or of one of its own libraries. */
export interface PageStatus {
  /** The name of the application's servlet. */
  readonly application: string;
  /** With the prefix of its library. */
  readonly name: string;
  /** Whether it has no error, needs no class that is not ported, and answered 200 if it was asked for. */
  readonly runs: boolean;
  /** What the request for it met. */
  readonly stoppedBy?: TapestryError;
}
