import { natives } from './javascript.js';
import { type ApiEntry, type ApiTable, constants, HELPERS, lines, via } from './notation.js';

const KINDS_OF_CHARACTER = `Digit Letter LetterOrDigit Alphabetic LowerCase UpperCase Whitespace SpaceChar ISOControl
  JavaIdentifierStart JavaIdentifierPart`;

const CHARSETS = {
  UTF_8: 'UTF-8',
  UTF_16: 'UTF-16',
  UTF_16BE: 'UTF-16BE',
  UTF_16LE: 'UTF-16LE',
  ISO_8859_1: 'ISO-8859-1',
  US_ASCII: 'US-ASCII',
};

/** A member for each way to say the character set, which stands for `?`. */
export function encoded(line: string): string[] {
  return [line.replace(/(, )?\?(?=\))/, ''), ...['String', 'Charset'].map((type) => line.replace(/\?(?=\))/, type))];
}

function builder(name: string): ApiEntry {
  return {
    ts: 'StringBuilder',
    from: HELPERS,
    extends: ['CharSequence', 'Serializable'],
    members: () => lines`
      new()
      new(int) => new $0()
      new(String)
      new(CharSequence)
      ${name} append(char[]) => $0.append($1.join(''))
      ${name} append(char[], int, int) => $0.append(java.Strings.fromChars($*))
      ${name} append(CharSequence, int, int) => $0.append(java.substring(java.text($1), $2, $3))
      ${name} append(Text)
      ${name} appendCodePoint(int) => $0.append(String.fromCodePoint($1))
      ${name} insert(int, char[]) => $0.insert($1, $2.join(''))
      ${name} insert(int, Text)
      ${name} replace(int, int, String)
      ${name} delete(int, int)
      ${name} deleteCharAt(int)
      ${name} reverse()
      void setLength(int) => $0.setLength($1)
      void setCharAt(int, char)
      void ensureCapacity(int) => void $1
      String toString() => $0.toString()
      int length() => $0.text.length
      boolean isEmpty() => $0.text.length === 0
      char charAt(int) => java.charAt($0.text, $1)
      ${['int', 'int, int'].map((list) => `String substring(${list}) => java.substring($0.text, $*)`)}
      ${['indexOf(String)', 'indexOf(String, int)', 'lastIndexOf(String)', 'lastIndexOf(String, int)'].map(
        (method) => `int ${method} => java.Strings.${method.split('(')[0]}($0.text, $*)`,
      )}`,
  };
}

const string = (): ApiEntry => ({
  ts: 'string',
  extends: ['CharSequence', 'Comparable<String>', 'Serializable'],
  test: "typeof $1 === 'string'",
  members: () =>
    via(
      'Strings',
      lines`
    new() => ''
    new(String) => java.present($1)
    new(char[]) => $1.join('')
    new(char[], int, int) => java.Strings.fromChars($*)
    ${encoded('new(byte[], ?) => java.Strings.fromBytes($*)')}
    ${encoded('new(byte[], int, int, ?) => java.Strings.fromPartOfBytes($*)')}
    new(StringBuffer) => $1.toString()
    new(StringBuilder) => $1.toString()
    static String valueOf(char[]) => $1.join('')
    static String valueOf(char[], int, int) => java.Strings.fromChars($*)
    static String valueOf(Text) => $1
    static String copyValueOf(char[]) => $1.join('')
    static String format(Locale, String, Typed...)
    static String format(String, Typed...)
    static String join(CharSequence, Iterable)
    static String join(CharSequence, CharSequence...)
    static Comparator<String> CASE_INSENSITIVE_ORDER => java.CASE_INSENSITIVE_ORDER
    int length() => $0.length
    boolean isEmpty() => $0.length === 0
    boolean isBlank()
    char charAt(int) => java.charAt($0, $1)
    int codePointAt(int)
    String substring(int) => java.substring($0, $1)
    String substring(int, int) => java.substring($0, $1, $2)
    String subSequence(int, int) => java.substring($0, $1, $2)
    String trim() => java.trim($0)
    String strip()
    String stripLeading() => java.Strings.strip($0, 'start')
    String stripTrailing() => java.Strings.strip($0, 'end')
    String toString() => $0
    String intern() => $0
    String concat(String) => $0.concat(java.present($1))
    String repeat(int)
    ${['indexOf', 'lastIndexOf'].flatMap((name) => [
      `int ${name}(String) => $0.${name}(java.present($1))`,
      `int ${name}(char) => $0.${name}($1)`,
      ...['int', 'String, int', 'char, int', 'int, int'].map((list) => `int ${name}(${list})`),
    ])}
    boolean contains(String) => $0.includes(java.present($1))
    boolean contains(CharSequence) => $0.includes(java.text(java.present($1)))
    boolean contentEquals(CharSequence) => java.equals($0, java.text(java.present($1)))
    boolean startsWith(String) => $0.startsWith(java.present($1))
    boolean startsWith(String, int)
    boolean endsWith(String) => $0.endsWith(java.present($1))
    boolean regionMatches(int, String, int, int) => java.Strings.regionMatches($0, false, $*)
    boolean regionMatches(boolean, int, String, int, int)
    boolean equalsIgnoreCase(String)
    int compareToIgnoreCase(String)
    String toLowerCase() => $0.toLowerCase()
    String toUpperCase() => $0.toUpperCase()
    String toLowerCase(Locale)
    String toUpperCase(Locale)
    String replace(char, char)
    String replace(CharSequence, CharSequence)
    String replaceAll(String, String)
    String replaceFirst(String, String)
    boolean matches(String)
    String[] split(String)
    String[] split(String, int)
    char[] toCharArray() => $0.split('')
    void getChars(int, int, char[], int)
    ${encoded('byte[] getBytes(?)')}`,
    ),
  extras: () => lines`
    ${natives('String', 'at', 1)}
    ${natives('String', 'trimStart trimEnd', 0)}
    ${natives('String', 'toLocaleUpperCase toLocaleLowerCase normalize', 0, 1)}
    ${natives('int', 'localeCompare', 1, 3)}
    boolean includes(String)
    String slice(int)
    String slice(int, int)
    String padStart(int, String) => java.Strings.pad($0, 'padStart', $*)
    String padEnd(int, String) => java.Strings.pad($0, 'padEnd', $*)`,
});

export const texts = (): ApiTable => ({
  'java.lang.CharSequence': {
    ts: 'unknown',
    interface: true,
    test: "(typeof $1 === 'string' || $1 instanceof java.StringBuilder)",
    members: () => lines`
      int length() => java.text(java.present($0)).length
      char charAt(int) => java.charAt(java.text(java.present($0)), $1)
      CharSequence subSequence(int, int) => java.substring(java.text(java.present($0)), $1, $2)`,
  },
  'java.lang.String': string(),
  'java.lang.StringBuffer': builder('StringBuffer'),
  'java.lang.StringBuilder': builder('StringBuilder'),
  'java.lang.Character': {
    ts: 'string',
    extends: ['Comparable<Character>', 'Serializable'],
    valueTest: "typeof $1 === 'string' && $1.length === 1",
    members: () =>
      via(
        'Character',
        lines`
      static char MIN_VALUE => '\0'
      static char MAX_VALUE => '\uffff'
      static int MIN_RADIX => 2
      static int MAX_RADIX => 36
      new(char) => $1
      static Character valueOf(char) => $1
      static String toString(char) => $1
      static int compare(char, char) => java.compare($1, $2)
      ${KINDS_OF_CHARACTER.split(/\s+/).flatMap((kind) => ['char', 'int'].map((type) => `static boolean is${kind}(${type})`))}
      static char toLowerCase(char)
      static char toUpperCase(char)
      static int digit(char, int)
      static char forDigit(int, int)
      static int getNumericValue(char)
      char charValue() => $0
      String toString() => $0`,
      ),
  },
  'java.util.StringTokenizer': {
    from: HELPERS,
    extends: ['Enumeration<Object>'],
    members: () => lines`
      new(String)
      new(String, String)
      new(String, String, boolean)
      int countTokens()
      boolean hasMoreTokens()
      String nextToken()
      String nextToken(String)`,
  },

  'java.util.regex.Pattern': {
    from: HELPERS,
    extends: ['Serializable'],
    members: () => lines`
      ${constants('int', 'UNIX_LINES CASE_INSENSITIVE COMMENTS MULTILINE LITERAL DOTALL UNICODE_CASE UNICODE_CHARACTER_CLASS')}
      static Pattern compile(String)
      static Pattern compile(String, int)
      static boolean matches(String, CharSequence)
      static String quote(String)
      Matcher matcher(CharSequence)
      String[] split(CharSequence)
      String[] split(CharSequence, int)
      String pattern()
      int flags()`,
  },
  'java.util.regex.Matcher': {
    from: HELPERS,
    members: () => lines`
      static String quoteReplacement(String)
      boolean matches()
      boolean lookingAt()
      boolean find()
      boolean find(int)
      ${['', 'int', 'String'].flatMap((list) => [`String group(${list})`, `int start(${list})`, `int end(${list})`])}
      int groupCount()
      Matcher reset()
      Matcher reset(CharSequence)
      String replaceAll(String)
      String replaceFirst(String)
      ${['StringBuffer', 'StringBuilder'].flatMap((type) => [`Matcher appendReplacement(${type}, String)`, `${type} appendTail(${type})`])}`,
  },

  'java.nio.charset.Charset': {
    from: HELPERS,
    members: () => lines`
      static Charset forName(String) => $0.named($1)
      static Charset defaultCharset() => $0.named('UTF-8')
      static boolean isSupported(String) => $0.find($1) !== undefined
      String name() => $0.name
      String displayName() => $0.name
      String toString() => $0.name`,
  },
  'java.nio.charset.StandardCharsets': {
    ts: 'unknown',
    members: () =>
      Object.entries(CHARSETS).map(([field, name]) => `static Charset ${field} => java.Charset.named('${name}')`),
  },
  'java.net.URLEncoder': {
    ts: 'unknown',
    members: () => via('URLEncoder', encoded('static String encode(String, ?)')),
  },
  'java.net.URLDecoder': {
    ts: 'unknown',
    members: () => via('URLDecoder', encoded('static String decode(String, ?)')),
  },
});
