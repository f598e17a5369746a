import type { Location } from './location.js';
import { TapestryError, type Wording } from './tapestry-error.js';

type Wordings = Record<string, (...details: never[]) => Wording>;

type FaultFactory<C extends Wordings> = <Code extends keyof C & string>(
  code: Code,
  location: Location | undefined,
  ...details: Parameters<C[Code]>
) => TapestryError;

/**
 * Turns a folder's table of wordings into `fault(code, location, ...details)`, so that call sites hold no prose.
 * A code starts with its subject, as in `template-tag-unclosed`.
 */
export function errorCatalog<C extends Wordings>(wordings: C): FaultFactory<C> {
  return (code, location, ...details) => new TapestryError(code, location, wordings[code]!(...details));
}

/** Receives a fault that the reader can step over. Serving throws it; checking collects it and reads on. */
export type Report = (error: TapestryError) => void;

export const throwFirst: Report = (error) => {
  throw error;
};

/** Runs one step of reading, and gives undefined if its fault was reported and not thrown. */
export function attempt<T>(report: Report, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof TapestryError)) throw error;
    report(error);
    return undefined;
  }
}
