import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

const MARKER: ApiEntry = { ts: 'unknown', interface: true };

export const language = (): ApiTable => ({
  'java.lang.Object': {
    ts: 'unknown',
    test: '$1 != null',
    members: () => lines`
      new() => new java.JavaObject()
      boolean equals(Object) => java.equals($0, $1)
      int hashCode() => java.hashCode($0)
      String toString() => java.text(java.present($0))
      java.lang.Class getClass() => java.Classes.of($0)
      Object clone() => java.clone($0)
      void finalize() => -`,
  },
  'java.io.Serializable': { ...MARKER, valueTest: "typeof $1 !== 'function'" },
  'java.lang.Cloneable': MARKER,
  'java.util.EventListener': MARKER,
  'java.lang.Comparable<T>': {
    ...MARKER,
    test: 'java.Objects.isComparable($1)',
    members: ['int compareTo(T) => java.compare($0, $1)'],
  },
  'java.lang.AutoCloseable': { ts: '{ close?(): void }', interface: true, members: ['void close() => $0.close?.()'] },
  'java.lang.Enum': {
    from: HELPERS,
    open: true,
    extends: ['Comparable', 'Serializable'],
    fields: ['name', 'ordinal'],
    members: () => lines`
      String name() => $0.name
      int ordinal() => $0.ordinal
      java.lang.Class getDeclaringClass() => java.declaringClassOf($0)
      int compareTo(Object) => java.compare($0, $1)
      String toString() => $0.toString()
      static T valueOf(java.lang.Class<T>, String) => java.constantNamed($1, $2) as $T`,
  },
  'java.lang.Boolean': {
    ts: 'boolean',
    extends: ['Comparable<Boolean>', 'Serializable'],
    test: "typeof $1 === 'boolean'",
    members: () => lines`
      static Boolean TRUE => true
      static Boolean FALSE => false
      new(boolean) => $1
      new(String) => java.Strings.equalsIgnoreCase('true', $1)
      static Boolean valueOf(boolean) => $1
      static Boolean valueOf(String) => java.Strings.equalsIgnoreCase('true', $1)
      static boolean parseBoolean(String) => java.Strings.equalsIgnoreCase('true', $1)
      static String toString(boolean) => String($1)
      static int compare(boolean, boolean) => java.compare($1, $2)
      static int hashCode(boolean) => java.hashCode($1)
      static boolean getBoolean(String) => java.Strings.equalsIgnoreCase('true', java.System.getProperty($1))
      boolean booleanValue() => $0`,
  },
  'java.lang.System': {
    ts: 'unknown',
    members: () => lines`
      static long currentTimeMillis() => Date.now()
      static long nanoTime() => Math.trunc(performance.now() * 1e6)
      static String lineSeparator() => '\n'
      static int identityHashCode(Object) => java.identityHashCode($1)
      static void arraycopy(Object, int, Object, int, int) => java.arrayCopy($*)
      static PrintStream out => java.System.out
      static PrintStream err => java.System.err
      static String getProperty(String) => java.System.getProperty($*)
      static String getProperty(String, String) => java.System.getProperty($*)
      static String setProperty(String, String) => java.System.setProperty($*)
      static Properties getProperties() => java.System.properties
      static String getenv(String) => java.System.getenv($1)`,
  },
  'java.util.Objects': {
    ts: 'unknown',
    members: () => lines`
      static boolean equals(Object, Object) => java.Objects.equals($*)
      static boolean deepEquals(Object, Object) => java.Objects.equals($*)
      static int hashCode(Object) => java.Objects.hashCode($1)
      static int hash(Typed...) => java.Objects.hash($1)
      static boolean isNull(Object) => java.Objects.equals($1, null)
      static boolean nonNull(Object) => !java.Objects.equals($1, null)
      static String toString(Text) => $1
      static String toString(Object, String) => java.Objects.toString($*)
      static T requireNonNull(T) => java.Objects.requireNonNull($*)
      static T requireNonNull(T, String) => java.Objects.requireNonNull($*)`,
  },
});
