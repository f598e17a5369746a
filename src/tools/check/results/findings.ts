import type { Location, Report, TapestryError } from '../../../support/diagnostics/index.js';

type Severity = 'error' | 'warning';

/** An error is what would fail; a warning is what is suspect. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly error: TapestryError;
}

/** An element with a misspelt attribute also lacks the attribute that was meant. */
const AFTER_MISSPELLING = ['attribute-missing', 'value-missing'];

/** Collects what checking finds. A fault that is met again, by way of something that depends on it, counts once. */
export class Findings {
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #firstErrors = new Map<string, TapestryError>();
  #diversions: ReadonlyMap<string, Report> = new Map();
  #errorsMet = 0;
  #isCountingOnly = false;

  readonly error: Report = (error) => {
    const divert = this.#diversions.get(error.code);
    if (divert) return divert(error);
    this.#errorsMet++;
    if (this.#isCountingOnly) return;
    if (error.location && !this.#firstErrors.has(error.location.file))
      this.#firstErrors.set(error.location.file, error);
    this.#add('error', error);
  };

  readonly warn: Report = (error) => {
    if (!this.#isCountingOnly) this.#add('warning', error);
  };

  /** It grows with repeated errors too, so two readings tell whether the step between them met one. */
  get errorsMet(): number {
    return this.#errorsMet;
  }

  /** For a step whose errors know no place. */
  errorAt(location: Location): Report {
    return (error) => {
      error.location ??= location;
      this.error(error);
    };
  }

  firstErrorIn(file: string): TapestryError | undefined {
    return this.#firstErrors.get(file);
  }

  /** Runs a step during which the errors of some codes go to `report` instead. */
  diverting<T>(codes: readonly string[], report: Report, step: () => T): T {
    const outer = this.#diversions;
    this.#diversions = new Map([...outer, ...codes.map((code) => [code, report] as const)]);
    try {
      return step();
    } finally {
      this.#diversions = outer;
    }
  }

  /** Runs a step whose errors are only counted. */
  countingOnly<T>(step: () => T): T {
    this.#isCountingOnly = true;
    try {
      return step();
    } finally {
      this.#isCountingOnly = false;
    }
  }

  /** By file, line and column. */
  sorted(): Diagnostic[] {
    const all = [...this.#diagnostics.values()];
    const lineOf = ({ error: { location } }: Diagnostic): string => `${location?.file}:${location?.line}`;
    const misspelt = new Set(all.filter(({ error }) => error.code === 'attribute-unknown').map(lineOf));
    return all
      .filter((one) => !(AFTER_MISSPELLING.includes(one.error.code) && misspelt.has(lineOf(one))))
      .sort((a, b) => comparePlaces(a.error.location, b.error.location));
  }

  #add(severity: Severity, error: TapestryError): void {
    const key = `${error.location} ${error.code} ${error.message}`;
    if (!this.#diagnostics.has(key)) this.#diagnostics.set(key, { severity, error });
  }
}

export function comparePlaces(a: Location | undefined, b: Location | undefined): number {
  if (!a || !b) return Number(!b) - Number(!a);
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
