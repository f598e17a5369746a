// Java expressions of each type, from which record.mjs draws receivers and arguments.

const list = (text) => text.trim().split(/\s*[;\n]\s*/);
const quoted = (texts) => texts.map((text) => JSON.stringify(text).replace(/[^ -~]/g, unicodeEscape));
const unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const TEXTS = quoted([
  '',
  ' ',
  'a',
  'b',
  'an',
  'Banana',
  'banana',
  ' two  words\t',
  'a,b,,c,,',
  ',',
  'É\u00a0ß',
  'x\r\n',
  'TRUE',
  '42',
]);
const NUMERALS = quoted([
  '0',
  '-7',
  '+12',
  '007',
  '200',
  '40000',
  '2147483648',
  '1.50',
  '-.5',
  '1e3',
  ' 5',
  'ff',
  '0x1F',
  '#a',
  '',
  '\u0664\u0662',
]);
const ELEMENTS = ['"b", "a", "c", "a"', '"c"', '"d", "b"', ''];
const filled = (type, more = '') =>
  ELEMENTS.map((elements) => `new java.util.${type}${more}(java.util.Arrays.asList(new String[] { ${elements} }))`);
const maps = (type) => [
  `new java.util.${type}()`,
  `new java.util.${type}(java.util.Collections.singletonMap("b", "a"))`,
];
const decimals = (texts) => list(texts).map((text) => `new java.math.BigDecimal("${text}")`);

export const ARGUMENTS = {
  boolean: ['true', 'false'],
  char: [...'aZb7 ,_'.split('').map((one) => `'${one}'`), "'\\u00e9'", "'\\u00a0'", "'\\u0664'", "'\\t'"],
  int: list('0; 1; 2; 3; 0; 1; 2; 4; 5; 7; 16; -1; -3; 97'),
  long: list('0L; 1L; -7L; 255L; 4294967297L; -1200000000123L'),
  float: list('0.1f; 2.5f; -3.5f; 7f; 1e10f'),
  double: list('0.0; 1.005; 2.5; -2.5; 3.0; 0.5; 12000000.0; 0.0001; -1e21'),
  String: [...TEXTS, '(String) null'],
  CharSequence: [...TEXTS, 'new StringBuilder("an")'],
  Text: list(`"a"; 'c'; 1; 2L; 2.0; 0.1f; true; (Object) null`),
  Object: ['"a"', '"b"', '"z"', '""'],
  'char[]': ["new char[] { 'a', 'b', 'c' }", "new char[] { 'z' }"],
  'byte[]': ['"ab".getBytes()', '"\\u00e9\\u20aca".getBytes(java.nio.charset.StandardCharsets.UTF_8)'],
  'int[]': ['new int[] { 1, 2, 7 }', 'new int[] { 2 }'],
  'long[]': ['new long[] { -7L, 4294967297L }'],
  'double[]': ['new double[] { 0.5, 3.0 }'],
  'boolean[]': ['new boolean[] { true, false }'],
  'Object[]': ['new String[] { "a", "b", "c" }', 'new String[] { "b" }'],
  Integer: ['java.lang.Integer.valueOf(3)', 'java.lang.Integer.valueOf(-200)'],
  Long: ['java.lang.Long.valueOf(3L)', 'java.lang.Long.valueOf(-4294967297L)'],
  Double: ['java.lang.Double.valueOf(3.0)', 'java.lang.Double.valueOf(-2.75)', 'java.lang.Double.valueOf(1e9)'],
  Float: ['java.lang.Float.valueOf(3f)', 'java.lang.Float.valueOf(0.1f)'],
  BigInteger: list('0; 1; -1; 7; -128; 255; 123456789012345678901234567890').map(
    (text) => `new java.math.BigInteger("${text}")`,
  ),
  BigDecimal: decimals('0; 0.00; 1; 3; -7; 2.50; -0.125; 19.99; 1E+3; 999.95; 0.0000001; 12345678901.23456789'),
  RoundingMode: list('UP; DOWN; CEILING; FLOOR; HALF_UP; HALF_DOWN; HALF_EVEN; UNNECESSARY').map(
    (mode) => `java.math.RoundingMode.${mode}`,
  ),
  MathContext: [
    'java.math.MathContext.DECIMAL32',
    'new java.math.MathContext(3)',
    'new java.math.MathContext(4, java.math.RoundingMode.UP)',
  ],
  Locale: ['java.util.Locale.US', 'java.util.Locale.GERMANY', 'new java.util.Locale("tr")'],
  Charset: list('UTF_8; ISO_8859_1; UTF_16; US_ASCII').map((name) => `java.nio.charset.StandardCharsets.${name}`),
  Comparator: ['java.lang.String.CASE_INSENSITIVE_ORDER', 'java.util.Collections.reverseOrder()'],
  Collection: [...filled('ArrayList'), ...filled('LinkedHashSet')],
  Iterable: filled('ArrayList'),
  List: filled('ArrayList'),
  Set: filled('LinkedHashSet'),
  SortedSet: filled('TreeSet'),
  Map: maps('LinkedHashMap'),
  Date: ['new java.util.Date(1200000000000L)', 'new java.util.Date(0L)'],
};

/** The text that a member parses, or the character set that it names, is drawn from these. */
export const SPECIAL_TEXTS = [
  [/^(Integer|Long|Short|Byte|Double|Float|Big\w+)\./, NUMERALS],
  [/^URL..coder\.\w+#0/, quoted(['a b&c=é*~', '%41+%C3%A9', '100%', '/ü€'])],
  [/^(URL..coder\.|String\.(getBytes|new))/, quoted(['UTF-8', 'ISO8859-15', 'nothing'])],
];

export const RECEIVERS = {
  'java.lang.String': TEXTS,
  'java.lang.StringBuilder': ['new StringBuilder("banana")', 'new StringBuilder()'],
  'java.lang.Integer': ARGUMENTS.Integer,
  'java.lang.Long': ARGUMENTS.Long,
  'java.lang.Double': ARGUMENTS.Double,
  'java.math.BigInteger': ARGUMENTS.BigInteger,
  'java.math.BigDecimal': ARGUMENTS.BigDecimal,
  'java.util.ArrayList': filled('ArrayList'),
  'java.util.Vector': filled('Vector'),
  'java.util.LinkedList': filled('LinkedList'),
  'java.util.LinkedHashSet': filled('LinkedHashSet'),
  'java.util.TreeSet': filled('TreeSet'),
  'java.util.LinkedHashMap': maps('LinkedHashMap'),
  'java.util.Hashtable': maps('Hashtable'),
  'java.util.TreeMap': maps('TreeMap'),
  'java.util.StringTokenizer': [
    'new java.util.StringTokenizer("a,b;;c d", ",;")',
    'new java.util.StringTokenizer(",a", ",", true)',
    'new java.util.StringTokenizer(" ")',
  ],
  'java.util.Optional': ['java.util.Optional.of("a")', 'java.util.Optional.empty()'],
  'java.util.regex.Pattern': ['java.util.regex.Pattern.compile("a(n)?|,")'],
};

const REGEX_PARTS = list(String.raw`
  a; b; A; é; ,; .; \s; \S; \w; \W; \d; \b; \B; ^; $; \A; \z; \Z; \R; \h; \n; \r; \.; \x41; \Qa.\E; ]; }; -
  [ab]; [^a]; [a-c&&[^b]]; [\w-\.]; []a]; [^\s,]; [a[0-9]]; [^a[b]]; [A-Z]; \p{Alpha}; \p{L}; \P{Lu}; \p{Punct}; \p{Lower}; \p{IsLatin}
  (?i); (?m); (?s); (?iu); (?-i); (?d); (?U); (a|b)\1; |`);
const QUANTIFIERS = ['', '', '', '', '?', '*', '+', '*?', '+?', '??', '*+', '++', '?+', '{2}', '{1,2}', '{0,}'];
const GROUPS = ['(', '(', '(?:', '(?i:', '(?>', '(?=', '(?!'];
const SUBJECTS = quoted(['', 'ab', 'aab, Ab', 'a.b-A', 'éÉ a\u00a0b', 'a\nb\n', 'a\r\nb\r\n', 'b1 a2]', 'abab\u2028']);

function regex(pick, depth) {
  const part = () => {
    const atom = depth > 0 && pick([0, 0, 1]) ? `${pick(GROUPS)}${regex(pick, depth - 1)})` : pick(REGEX_PARTS);
    return /^(\(\?[-\w]+\)|\|)$/.test(atom) ? atom : atom + pick(QUANTIFIERS);
  };
  return Array.from({ length: pick([1, 2, 2, 3]) }, part).join('');
}

/** Each makes a call at random, for what no single signature shows. */
export const GENERATORS = [
  (pick) => `${pick(SUBJECTS)}.replaceAll(${quoted([regex(pick, 2)])}, "<$0>")`,
  (pick) => `${pick(SUBJECTS)}.replaceFirst(${quoted([`(${regex(pick, 0)})${regex(pick, 1)}`])}, "<$1>")`,
  (pick) => `${pick(SUBJECTS)}.matches(${quoted([`${regex(pick, 1)}.*`])})`,
  (pick) => `java.util.Arrays.toString(${pick(SUBJECTS)}.split(${quoted([regex(pick, 1)])}, ${pick([0, 0, -1, 2])}))`,
  (pick) => {
    const [conversion, types] = pick([
      [pick(list('d; 5d; -5d; 05d; +d; ,d; (d; x; 04X; #x; o')), 'int long BigInteger double'],
      [pick(list('f; .0f; .2f; 08.1f; ,.2f; +.3e; 10.4g; .10f')), 'double float BigDecimal'],
      [pick(list('s; S; 6s; -6s; .2s; b; c')), 'String char int float double BigDecimal'],
    ]);
    return `java.lang.String.format(java.util.Locale.US, "%${conversion}|", ${pick(ARGUMENTS[pick(types.split(' '))])})`;
  },
];
