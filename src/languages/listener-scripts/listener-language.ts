import type { Location } from '../../support/diagnostics/index.js';
import type { ClassResolver } from '../../java/index.js';

/** The variables that every listener script starts with. */
export interface ListenerScope {
  /** The active page. */
  page: object;
  /** The page or component whose specification holds the script. */
  component: object;
  cycle: object;
}

/** What a `ListenerLanguage` knows of a script when it compiles it. */
export interface ListenerContext {
  /** Where the first character of the script stands. */
  location: Location;
  /** Finds the classes that the script names. */
  classes: ClassResolver;
}

/** A language for the scripts in `<listener-binding>`. */
export interface ListenerLanguage {
  /** Called once for a script. The function that it gives runs for each trigger, and may give a promise. */
  compile(source: string, context: ListenerContext): (scope: ListenerScope) => unknown;
}
