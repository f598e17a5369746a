import { TapestryError } from '../../support/diagnostics/index.js';
import { declareStrict, stackTraceOf } from '../../java/index.js';
import { reportOf } from '../../runtime/index.js';

const LONGEST_CHAIN = 10;

/** `ExceptionProperty`: one fact about an error. */
export class ExceptionProperty {
  constructor(
    readonly name: string,
    readonly value: string,
  ) {}
}
declareStrict(ExceptionProperty);

/** `ExceptionDescription`: one error of a chain of causes, for an application's own error page. */
export class ExceptionDescription {
  #error: unknown;

  constructor(
    readonly exceptionClassName: string,
    readonly message: string | null,
    readonly properties: ExceptionProperty[],
    readonly stackTrace: string[] | null,
  ) {}

  /** @internal Describes an error and its causes. Without `detailed` it tells nothing of the source. */
  static chainOf(thrown: unknown, detailed: boolean): ExceptionDescription[] {
    const errors = [thrown];
    while (errors.length < LONGEST_CHAIN && causeOf(errors.at(-1))) errors.push(causeOf(errors.at(-1)));
    return errors.map((error, index) => {
      const description = new ExceptionDescription(
        classNameOf(error),
        error instanceof Error ? error.message : String(error),
        detailed && index === 0 ? propertiesOf(reportOf(error)) : [],
        detailed && index === errors.length - 1 ? framesOf(error) : null,
      );
      description.#error = thrown;
      return description;
    });
  }

  /** @internal The error behind a description; any other value as it is. */
  static errorOf(value: unknown): unknown {
    if (!(value instanceof ExceptionDescription)) return value;
    value.#error ??= new Error(value.message ?? value.exceptionClassName);
    return value.#error;
  }
}
declareStrict(ExceptionDescription);

/** `ExceptionAnalyzer`. */
export class ExceptionAnalyzer {
  analyze(error: unknown): ExceptionDescription[] {
    return ExceptionDescription.chainOf(error, true);
  }
}

function causeOf(error: unknown): unknown {
  return error instanceof Error ? error.cause : undefined;
}

function classNameOf(error: unknown): string {
  if (error instanceof TapestryError) return 'org.apache.tapestry.ApplicationRuntimeException';
  return error instanceof Error ? stackTraceOf(error).split(/[:\n]/, 1)[0]! : 'java.lang.Throwable';
}

function propertiesOf({ code, location, fix }: TapestryError): ExceptionProperty[] {
  return Object.entries({ code, location, fix })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => new ExceptionProperty(name, String(value)));
}

function framesOf(error: unknown): string[] {
  const stack = (error instanceof Error && error.stack) || '';
  return [...stack.matchAll(/^\s+at (.*)$/gm)].map(([, frame]) => frame!);
}
