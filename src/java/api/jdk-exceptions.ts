import { declaredName } from '../values/declarations.js';
import * as classes from '../values/exceptions.js';
import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

const CONSTRUCTORS = ['new()', 'new(String)', 'new(Throwable)', 'new(String, Throwable)'];

/** The constructors that only one class has. */
const SPECIAL: Readonly<Record<string, readonly string[]>> = {
  AssertionError: ['new(Object) => new $0(java.text($1))'],
  MissingResourceException: ['new(String, String, String) => new $0($1)'],
};

function entryOf(type: (typeof classes)[keyof typeof classes]): ApiEntry {
  return {
    ts: type.name,
    from: HELPERS,
    open: true,
    extends: [declaredName(Object.getPrototypeOf(type) as object)!],
    test: 'java.isException($1, $0)',
    members: () => [...CONSTRUCTORS, ...(SPECIAL[type.name] ?? [])],
  };
}

export const exceptions = (): ApiTable => ({
  'java.lang.Throwable': {
    ts: 'Error',
    extends: ['Serializable'],
    test: 'java.isException($1, java.Throwable)',
    fields: ['cause', 'message', 'name', 'stack'],
    members: () => lines`
      ${CONSTRUCTORS.map((constructor) => `${constructor} => new java.Throwable($*)`)}
      String getMessage() => java.messageOf($0)
      String getLocalizedMessage() => java.localizedMessageOf($0)
      Throwable getCause() => java.causeOf($0)
      Throwable initCause(Throwable) => Object.assign($0, { cause: $1 }) => $0.cause = $1
      Throwable fillInStackTrace() => $0
      void printStackTrace() => console.error($0)
      void printStackTrace(PrintWriter) => $1.print(java.stackTraceOf($0))
      void printStackTrace(PrintStream) => $1.print(java.stackTraceOf($0))`,
  },
  ...Object.fromEntries(Object.values(classes).map((type) => [declaredName(type)!, entryOf(type)])),
});
