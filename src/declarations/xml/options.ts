import type { Report } from '../../support/diagnostics/index.js';

export interface XmlOptions {
  /**
   * Receives the faults that a reader can step over; by default the first is thrown.
   * A file that is not well-formed, or has the wrong root element, always throws.
   */
  readonly report?: Report;
  /** How deep elements may be nested; 200 by default. */
  readonly maxDepth?: number;
  /** The size of a file, and of all that its entities expand to; 8 MiB by default. */
  readonly maxBytes?: number;
}
