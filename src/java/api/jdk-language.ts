import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

const MARKER: ApiEntry = { ts: 'unknown', interface: true };

/** A boxed number is the number itself, so which box it had cannot be asked. */
function box(primitive: string, name: string, parse: string, more: readonly string[]): ApiEntry {
  const text = primitive === 'double' || primitive === 'float' ? `java.${primitive}Text` : 'String';
  const parser = primitive === 'int' ? 'parseInt' : `parse${name}`;
  return {
    ts: 'number',
    extends: ['Number', `Comparable<${name}>`],
    members: lines`
      new(${primitive}) => $1
      new(String) => ${parse}
      static ${name} valueOf(${primitive}) => $1
      static ${name} valueOf(String) => ${parse}
      static ${primitive} ${parser}(String) => ${parse}
      static String toString(${primitive}) => ${text}($1)
      static int compare(${primitive}, ${primitive}) => java.compare($1, $2)
      String toString() => ${text}(java.present($0))
      ${primitive} ${primitive}Value() => $0
      ${more}`,
  };
}

function exception(parent: string): ApiEntry {
  return {
    from: HELPERS,
    open: true,
    extends: [parent],
    test: 'java.isException($1, $0)',
    members: ['new()', 'new(String)', 'new(Throwable)', 'new(String, Throwable)'],
  };
}

/** Each kind of value that `append` and `valueOf` take, and its text. */
const TEXTS = Object.entries({
  Object: 'java.text($1)',
  String: '$1',
  boolean: 'String($1)',
  char: '$1',
  'char[]': "$1.join('')",
  int: 'String($1)',
  long: 'String($1)',
  float: 'java.floatText($1)',
  double: 'java.doubleText($1)',
  Float: 'java.floatText($1)',
  Double: 'java.doubleText($1)',
});

/** For what turns any value into text by itself. */
const LOOSE_TEXTS = TEXTS.map(([type, text]) => [type, /^(String|java\.text)\(/.test(text) ? '$1' : text] as const);

function builder(name: string): ApiEntry {
  return {
    ts: 'StringBuilder',
    from: HELPERS,
    extends: ['CharSequence', 'Serializable'],
    members: lines`
      new()
      new(int) => new $0()
      new(String)
      ${LOOSE_TEXTS.map(([type, text]) => `${name} append(${type}) => $0.append(${text})`)}
      ${LOOSE_TEXTS.map(([type, text]) => `${name} insert(int, ${type}) => java.call<$T>($0, 'insert', $1, ${text.replace('$1', '$$2')})`)}
      String toString() => $0.toString()
      int length() => $0.text.length
      char charAt(int) => jdk
      int indexOf(String) => jdk
      int lastIndexOf(String) => jdk
      String substring(int) => jdk
      String substring(int, int) => jdk
      void setLength(int) => jdk
      void setCharAt(int, char) => jdk
      ${name} delete(int, int) => jdk
      ${name} deleteCharAt(int) => jdk
      ${name} replace(int, int, String) => jdk
      ${name} reverse() => jdk`,
  };
}

const NUMBER_KINDS = ['int', 'long', 'float', 'double'];

export const language = (): ApiTable => ({
  'java.lang.Object': {
    ts: 'unknown',
    test: '$1 != null',
    members: lines`
      new() => ({})
      boolean equals(Object) => java.equals($0, $1)
      int hashCode() => java.hashCode($0)
      String toString() => java.text(java.present($0))
      Class getClass() => java.classOf($0)
      void finalize() => -`,
  },
  'java.lang.Class': { from: HELPERS, test: null },
  'java.io.Serializable': MARKER,
  'java.lang.Cloneable': MARKER,
  'java.util.EventListener': MARKER,
  'java.lang.CharSequence': { ...MARKER, members: ['int length() => jdk', 'char charAt(int) => jdk'] },
  'java.lang.Comparable<T>': { ...MARKER, members: ['int compareTo(T) => java.compare($0, $1)'] },
  'java.lang.Runnable': { ts: '{ run(): void }', interface: true, members: ['void run()'] },
  'java.lang.Enum': {
    from: HELPERS,
    open: true,
    extends: ['Comparable', 'Serializable'],
    fields: ['name', 'ordinal'],
    members: lines`
      String name() => $0.name
      int ordinal() => $0.ordinal
      int compareTo(Object) => java.compare($0, $1)
      String toString() => $0.toString()`,
  },

  'java.lang.String': {
    ts: 'string',
    extends: ['CharSequence', 'Comparable<String>', 'Serializable'],
    test: "typeof $1 === 'string'",
    members: lines`
      new() => ''
      new(String) => $1
      new(char[]) => $1.join('')
      new(StringBuffer) => $1.toString()
      ${TEXTS.filter(([type]) => type !== 'String').map(([type, text]) => `static String valueOf(${type}) => ${text}`)}
      static String format(String, Object...) => jdk
      static String format(Locale, String, Object...) => jdk
      static Comparator<String> CASE_INSENSITIVE_ORDER => java.CASE_INSENSITIVE_ORDER
      int length() => $0.length
      boolean isEmpty() => $0.length === 0
      char charAt(int) => java.charAt($0, $1)
      String substring(int) => java.substring($0, $1)
      String substring(int, int) => java.substring($0, $1, $2)
      String trim() => java.trim($0)
      String toString() => $0
      String intern() => $0
      String concat(String)
      ${['indexOf', 'lastIndexOf'].flatMap((name) => [`int ${name}(String)`, `int ${name}(char)`, `int ${name}(String, int) => jdk`, `int ${name}(char, int) => jdk`])}
      boolean contains(String) => $0.includes($1)
      boolean startsWith(String)
      boolean startsWith(String, int) => jdk
      boolean endsWith(String)
      boolean equalsIgnoreCase(String) => jdk
      int compareToIgnoreCase(String) => jdk
      String toLowerCase()
      String toUpperCase()
      String toLowerCase(Locale) => jdk
      String toUpperCase(Locale) => jdk
      String replace(char, char) => jdk
      String replace(String, String) => jdk
      String replaceAll(String, String) => jdk
      String replaceFirst(String, String) => jdk
      boolean matches(String) => jdk
      String[] split(String) => jdk
      String[] split(String, int) => jdk
      char[] toCharArray() => $0.split('')`,
  },
  'java.lang.StringBuffer': builder('StringBuffer'),
  'java.lang.StringBuilder': builder('StringBuilder'),
  'java.util.StringTokenizer': {
    from: HELPERS,
    members: lines`
      new(String)
      new(String, String)
      new(String, String, boolean)
      int countTokens()
      boolean hasMoreTokens()
      boolean hasMoreElements() => $0.hasMoreTokens()
      String nextToken()
      Object nextElement() => $0.nextToken()`,
  },
  'java.lang.Character': {
    ts: 'string',
    extends: ['Comparable<Character>', 'Serializable'],
    members: lines`
      new(char) => $1
      static Character valueOf(char) => $1
      static String toString(char) => $1
      ${['Digit', 'Letter', 'LetterOrDigit', 'LowerCase', 'UpperCase', 'Whitespace'].map((kind) => `static boolean is${kind}(char) => jdk`)}
      static char toLowerCase(char) => jdk
      static char toUpperCase(char) => jdk
      static int getNumericValue(char) => jdk
      char charValue() => $0
      String toString() => $0`,
  },
  'java.lang.Boolean': {
    ts: 'boolean',
    extends: ['Comparable<Boolean>', 'Serializable'],
    test: "typeof $1 === 'boolean'",
    members: lines`
      static Boolean TRUE => true
      static Boolean FALSE => false
      new(boolean) => $1
      new(String) => java.callStatic<boolean>('Boolean', 'valueOf', $1)
      static Boolean valueOf(boolean) => $1
      static Boolean valueOf(String) => jdk
      static boolean parseBoolean(String) => jdk
      static String toString(boolean) => String($1)
      boolean booleanValue() => $0`,
  },
  'java.lang.Number': {
    ts: 'number',
    extends: ['Serializable'],
    members: lines`
      byte byteValue() => jdk
      short shortValue() => jdk
      int intValue() => jdk
      long longValue() => java.toLong($0)
      float floatValue() => Math.fround($0)
      double doubleValue() => $0`,
  },
  'java.lang.Byte': box('byte', 'Byte', "java.callStatic<number>('Byte', 'parseByte', $1)", []),
  'java.lang.Short': box('short', 'Short', "java.callStatic<number>('Short', 'parseShort', $1)", []),
  'java.lang.Integer': box(
    'int',
    'Integer',
    'java.parseInt($1)',
    lines`
    static int MAX_VALUE => 2147483647
    static int MIN_VALUE => -2147483648
    static int parseInt(String, int) => jdk
    static String toString(int, int) => jdk
    static String toBinaryString(int) => jdk
    static String toHexString(int) => jdk`,
  ),
  'java.lang.Long': box('long', 'Long', 'java.parseLong($1)', ['static String toHexString(long) => jdk']),
  'java.lang.Float': box('float', 'Float', 'Math.fround(java.parseDouble($1))', ['new(double) => Math.fround($1)']),
  'java.lang.Double': box(
    'double',
    'Double',
    'java.parseDouble($1)',
    lines`
    static double MAX_VALUE => Number.MAX_VALUE
    static double MIN_VALUE => Number.MIN_VALUE
    static double NaN => NaN
    static double POSITIVE_INFINITY => Infinity
    static double NEGATIVE_INFINITY => -Infinity
    static boolean isNaN(double) => Number.isNaN($1)
    static boolean isInfinite(double) => jdk
    boolean isNaN() => Number.isNaN($0)`,
  ),
  'java.lang.Math': {
    ts: 'unknown',
    members: lines`
      static double PI => Math.PI
      static double E => Math.E
      ${NUMBER_KINDS.map((kind) => `static ${kind} abs(${kind}) => Math.abs($1)`)}
      ${NUMBER_KINDS.flatMap((kind) => ['min', 'max'].map((name) => `static ${kind} ${name}(${kind}, ${kind}) => Math.${name}($*)`))}
      ${'floor ceil sqrt exp log log10 sin cos tan asin acos atan'.split(' ').map((name) => `static double ${name}(double) => Math.${name}($1)`)}
      static double pow(double, double) => Math.pow($*)
      static double atan2(double, double) => Math.atan2($*)
      static double random() => Math.random()
      static int round(float) => java.toInt(Math.round($1))
      static long round(double) => java.toLong(Math.round($1))
      static double rint(double) => jdk
      static double toRadians(double) => jdk
      static double toDegrees(double) => jdk`,
  },
  'java.util.Random': {
    from: HELPERS,
    extends: ['Serializable'],
    members: [
      'new()',
      'new(long)',
      'int nextInt()',
      'int nextInt(int)',
      'boolean nextBoolean()',
      'float nextFloat()',
      'double nextDouble()',
    ],
  },
  'java.lang.System': {
    ts: 'unknown',
    members: lines`
      static PrintStream out => process.stdout
      static PrintStream err => process.stderr
      static long currentTimeMillis() => Date.now()
      static void arraycopy(Object, int, Object, int, int) => java.arrayCopy($*)`,
  },

  'java.io.PrintStream': {
    ts: 'NodeJS.WriteStream',
    members: [
      "void println() => $0.write('\\n')",
      ...LOOSE_TEXTS.map(
        ([type, text]) => `void print(${type}) => $0.write(${text === '$1' ? 'java.text($1)' : text})`,
      ),
      ...LOOSE_TEXTS.map(
        ([type, text]) => `void println(${type}) => $0.write(${text === '$1' ? 'java.text($1)' : text} + '\\n')`,
      ),
    ],
  },
  'java.io.InputStream': { ts: 'TextReader', from: HELPERS, test: null, members: ['void close()'] },
  'java.io.Reader': { ts: 'TextReader', from: HELPERS, test: null, members: ['void close()'] },
  'java.io.StringReader': {
    ts: 'TextReader',
    from: HELPERS,
    test: null,
    extends: ['Reader'],
    members: ['new(String)'],
  },
  'java.io.InputStreamReader': {
    ts: 'TextReader',
    from: HELPERS,
    test: null,
    extends: ['Reader'],
    members: ['new(InputStream) => $1'],
  },
  'java.io.BufferedReader': {
    ts: 'TextReader',
    from: HELPERS,
    test: null,
    extends: ['Reader'],
    members: ['new(Reader) => $1', 'String readLine()'],
  },
  'java.io.LineNumberReader': {
    ts: 'TextReader',
    from: HELPERS,
    test: null,
    extends: ['BufferedReader'],
    members: ['new(Reader) => $1', 'int getLineNumber()'],
  },

  'java.lang.Throwable': {
    ts: 'Error',
    extends: ['Serializable'],
    test: 'java.isException($1, java.Exception)',
    fields: ['cause', 'message', 'name', 'stack'],
    members: lines`
      String getMessage() => java.messageOf($0)
      String getLocalizedMessage() => java.messageOf($0)
      Throwable~ getCause()
      void printStackTrace() => console.error($0)`,
  },
  'java.lang.Exception': exception('Throwable'),
  'java.lang.RuntimeException': exception('Exception'),
  'java.lang.ArithmeticException': exception('RuntimeException'),
  'java.lang.IllegalArgumentException': exception('RuntimeException'),
  'java.lang.IllegalStateException': exception('RuntimeException'),
  'java.lang.IndexOutOfBoundsException': exception('RuntimeException'),
  'java.lang.NullPointerException': exception('RuntimeException'),
  'java.lang.NumberFormatException': exception('IllegalArgumentException'),
  'java.lang.UnsupportedOperationException': exception('RuntimeException'),
  'java.util.NoSuchElementException': exception('RuntimeException'),
  'java.util.MissingResourceException': exception('RuntimeException'),
  'java.io.IOException': exception('Exception'),
  'java.rmi.RemoteException': exception('IOException'),
  'java.sql.SQLException': exception('Exception'),
});
