import { ROUNDING_MODES } from '../values/rounding.js';
import { natives } from './javascript.js';
import { type ApiEntry, type ApiTable, constants, HELPERS, type Lines, lines, linesOf, via } from './notation.js';

const NUMBER_KINDS = ['int', 'long', 'float', 'double'];
const IS_WHOLE = "(Number.isInteger($1) || typeof $1 === 'bigint')";
const DOUBLE_FUNCTIONS = 'floor ceil sqrt cbrt exp expm1 log log10 log1p sin cos tan sinh cosh tanh asin acos atan';

/** A boxed number is a plain number. Only expressions may test for a box, and they go by the value. */
function box(name: string, primitive: string, parse: string, valueTest: string, more?: Lines): ApiEntry {
  const isFloating = primitive === 'double' || primitive === 'float';
  const [text, compare] = isFloating ? [`java.${primitive}Text`, 'java.Double.compare'] : ['String', 'java.compare'];
  const mark = primitive === 'long' ? '!' : '';
  return {
    ts: 'number',
    extends: ['Number', `Comparable<${name}>`],
    valueTest,
    members: () => lines`
      new(${primitive}) => $1
      ${mark && 'long! '}new(String) => ${parse}
      static ${name} valueOf(${primitive}) => $1
      static ${name}${mark} valueOf(String) => ${parse}
      static ${primitive}${mark} parse${primitive === 'int' ? 'Int' : name}(String) => ${parse}
      static String toString(${primitive}) => ${text}($1)
      static int compare(${primitive}, ${primitive}) => ${compare}($1, $2)
      static ${primitive} min(${primitive}, ${primitive}) => Math.min($*)
      static ${primitive} max(${primitive}, ${primitive}) => Math.max($*)
      int compareTo(${name}) => ${compare}($0, $1)
      String toString() => ${text}(java.present($0))
      ${primitive} ${primitive}Value() => $0
      ${primitive === 'double' ? [] : 'double doubleValue() => $0'}
      ${linesOf(more)}`,
  };
}

function smallBox(name: string, primitive: string, bits: number, more?: Lines): ApiEntry {
  const parser = `java.Integer.parse${primitive === 'int' ? 'Int' : name}`;
  const [min, max] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  const members = (): string[] => lines`
    static ${primitive} MIN_VALUE => ${String(min)}
    static ${primitive} MAX_VALUE => ${String(max)}
    static int SIZE => ${String(bits)}
    static ${primitive} ${parser.split('.')[2]!}(String, int) => ${parser}($*)
    static ${name} valueOf(String, int) => ${parser}($*)
    ${linesOf(more)}`;
  return box(name, primitive, `${parser}($1)`, `${IS_WHOLE} && $1 >= ${min} && $1 <= ${max}`, members);
}

function bitMethods(name: string, primitive: string): string[] {
  return via(
    name,
    lines`
    static String toString(${primitive}, int)
    ${['Binary', 'Octal', 'Hex'].map((kind) => `static String to${kind}String(${primitive})`)}
    static int bitCount(${primitive})
    static int signum(${primitive})
    static ${name}${primitive === 'long' ? '!' : ''} decode(String)`,
  );
}

function floatingBox(name: string, primitive: string, parse: string, more?: Lines): ApiEntry {
  const members = (): string[] => lines`
    static ${primitive} NaN => NaN
    static ${primitive} POSITIVE_INFINITY => Infinity
    static ${primitive} NEGATIVE_INFINITY => -Infinity
    static boolean isNaN(${primitive}) => Number.isNaN($1)
    static boolean isFinite(${primitive}) => Number.isFinite($1)
    static boolean isInfinite(${primitive}) => java.Double.isInfinite($1)
    boolean isNaN() => Number.isNaN(java.present($0))
    boolean isInfinite() => java.Double.isInfinite($0)
    int intValue() => java.Double.intValue($0)
    ${linesOf(more)}`;
  return box(name, primitive, parse, "typeof java.unbox($1) === 'number'", members);
}

const long = (): ApiEntry => ({
  ...box('Long', 'long', 'java.Long.parseLong($1)', `${IS_WHOLE} && BigInt.asIntN(64, BigInt($1)) == $1`, () => [
    ...bitMethods('Long', 'long'),
    ...lines`
      static long! MIN_VALUE => -(2n ** 63n)
      static long! MAX_VALUE => 2n ** 63n - 1n
      static long! parseLong(String, int) => java.Long.parseLong($*)
      static Long! valueOf(String, int) => java.Long.parseLong($*)
      static Long getLong(String) => java.System.getWhole($1)
      static Long getLong(String, long) => java.System.getWhole($1, $2)
      static int hashCode(long) => java.Long.hashCode($1)
      int hashCode() => java.Long.hashCode($0)`,
  ]),
  extras: () => ['min', 'max'].map((name) => `static long ${name}(BigInteger, long) => java.BigIntegers.${name}($*)`),
});

const math = (): ApiEntry => ({
  ts: 'unknown',
  members: () =>
    via(
      'Maths',
      lines`
    static double PI => Math.PI
    static double E => Math.E
    ${NUMBER_KINDS.map((kind) => `static ${kind} abs(${kind}) => Math.abs($1)`)}
    ${NUMBER_KINDS.flatMap((kind) => ['min', 'max'].map((name) => `static ${kind} ${name}(${kind}, ${kind}) => Math.${name}($*)`))}
    ${['int', 'long'].flatMap((kind) => ['Mod', 'Div'].map((name) => `static ${kind} floor${name}(${kind}, ${kind})`))}
    ${DOUBLE_FUNCTIONS.split(' ').map((name) => `static double ${name}(double) => Math.${name}($1)`)}
    ${['pow', 'atan2', 'hypot'].map((name) => `static double ${name}(double, double) => Math.${name}($*)`)}
    ${['float', 'double'].map((kind) => `static ${kind} signum(${kind}) => Math.sign($1)`)}
    static double random() => Math.random()
    static int round(float) => java.Maths.roundFloat($1)
    static long! round(double)
    static double rint(double)
    static double toRadians(double)
    static double toDegrees(double)
    ${Object.entries({ add: '+', subtract: '-', multiply: '*' }).map(
      ([name, operator]) => `static int ${name}Exact(int, int) => java.Maths.toIntExact($1 ${operator} $2)`,
    )}
    static int toIntExact(long)`,
    ),
  // An expression holds a long beyond 53 bits as a bigint.
  extras: () => lines`
    static Number abs(BigInteger) => java.BigIntegers.abs($1)
    ${['min', 'max'].flatMap((name) => ['BigInteger, long', 'long, BigInteger'].map((list) => `static Number ${name}(${list}) => java.BigIntegers.${name}($*)`))}`,
});

const bigInteger = (): ApiEntry => ({
  ts: 'bigint',
  extends: ['Number', 'Comparable<BigInteger>'],
  detached: true,
  test: "typeof $1 === 'bigint'",
  members: () =>
    via(
      'BigIntegers',
      lines`
    ${Object.entries({ ZERO: 0, ONE: 1, TWO: 2, TEN: 10 }).map(([name, value]) => `static BigInteger ${name} => ${value}n`)}
    new(String) => java.BigIntegers.parse($*)
    new(String, int) => java.BigIntegers.parse($*)
    new(byte[]) => java.BigIntegers.fromBytes($1)
    new(int, byte[]) => java.BigIntegers.fromBytes($2, $1)
    static BigInteger valueOf(long) => BigInt($1)
    ${Object.entries({ add: '+', subtract: '-', multiply: '*', and: '&', or: '|', xor: '^' }).map(
      ([name, operator]) => `BigInteger ${name}(BigInteger) => $0 ${operator} java.present($1)`,
    )}
    ${['divide', 'remainder', 'mod', 'gcd', 'min', 'max'].map((name) => `BigInteger ${name}(BigInteger)`)}
    BigInteger negate() => -java.present($0)
    BigInteger not() => ~java.present($0)
    BigInteger abs()
    BigInteger pow(int)
    BigInteger shiftLeft(int)
    BigInteger shiftRight(int) => java.BigIntegers.shiftLeft($0, -$1)
    boolean testBit(int)
    int bitLength()
    int signum() => java.compare($0, 0)
    int hashCode()
    byte[] toByteArray()
    String toString(int) => java.Long.toString($0, $1)`,
    ),
});

const bigDecimal = (): ApiEntry => ({
  from: HELPERS,
  extends: ['Number', 'Comparable<BigDecimal>'],
  detached: true,
  members: () => lines`
    ${constants('BigDecimal', 'ZERO ONE TEN')}
    ${constants('int', ROUNDING_MODES.map((mode) => `ROUND_${mode}`).join(' '))}
    new(String)
    new(char[]) => new $0($1.join(''))
    new(long)
    new(double) => java.BigDecimals.exactly($1)
    new(BigInteger)
    new(BigInteger, int)
    ${['String', 'long'].map((type) => `new(${type}, MathContext) => new $0($1).round($2)`)}
    new(double, MathContext) => java.BigDecimals.exactly($1).round($2)
    static BigDecimal valueOf(long)
    static BigDecimal valueOf(long, int)
    static BigDecimal valueOf(double) => new $0(java.doubleText($1))
    ${'add subtract multiply divide remainder divideToIntegralValue min max'.split(' ').map((name) => `BigDecimal ${name}(BigDecimal)`)}
    ${['add', 'subtract', 'multiply', 'divide'].map((name) => `BigDecimal ${name}(BigDecimal, MathContext)`)}
    ${['int', 'RoundingMode'].flatMap((mode) => [
      `BigDecimal divide(BigDecimal, ${mode})`,
      `BigDecimal divide(BigDecimal, int, ${mode})`,
      `BigDecimal setScale(int, ${mode})`,
    ])}
    BigDecimal setScale(int)
    BigDecimal round(MathContext)
    ${['pow', 'movePointLeft', 'movePointRight'].map((name) => `BigDecimal ${name}(int)`)}
    ${['negate', 'abs', 'stripTrailingZeros'].map((name) => `BigDecimal ${name}()`)}
    BigDecimal plus() => $0
    BigDecimal ulp() => new java.BigDecimal(1n, $0.scale())
    BigDecimal pow(int, MathContext) => java.BigDecimals.pow($0, $*)
    ${['scale', 'precision', 'signum', 'intValue'].map((name) => `int ${name}()`)}
    long! longValue()
    double doubleValue()
    int intValueExact() => Number(java.BigDecimals.exactWhole($0, 'int'))
    long! longValueExact() => java.Numbers.longValue(java.BigDecimals.exactWhole($0, 'long'))
    BigInteger toBigInteger()
    BigInteger toBigIntegerExact() => $0.setScale(0).unscaledValue()
    BigInteger unscaledValue()
    String toPlainString()
    ${via(
      'BigDecimals',
      lines`
      BigDecimal[] divideAndRemainder(BigDecimal)
      BigDecimal scaleByPowerOfTen(int)`,
    )}`,
});

export const numbers = (): ApiTable => ({
  'java.lang.Number': {
    ts: 'number',
    extends: ['Serializable'],
    test: 'java.Numbers.isNumber($1)',
    members: () =>
      via(
        'Numbers',
        lines`
      byte byteValue()
      short shortValue()
      int intValue()
      long! longValue()
      float floatValue() => Math.fround(java.Numbers.doubleValue($0))
      double doubleValue()`,
      ),
    extras: () => lines`
      ${natives('String', 'toLocaleString', 0, 2)}
      ${natives('String', 'toPrecision', 1)}
      boolean isNaN() => Number.isNaN($0)
      boolean isInfinite() => java.Double.isInfinite($0)
      String toFixed(int) => java.Numbers.toFixed($0, $1)`,
  },
  'java.lang.Byte': smallBox('Byte', 'byte', 8),
  'java.lang.Short': smallBox('Short', 'short', 16),
  'java.lang.Integer': smallBox('Integer', 'int', 32, () => [
    ...bitMethods('Integer', 'int'),
    'static int hashCode(int) => $1',
    'static int sum(int, int) => ($1 + $2) | 0',
    'long longValue() => $0',
    'static Integer getInteger(String) => java.System.getWhole($1)',
    'static Integer getInteger(String, int) => java.System.getWhole($1, $2)',
  ]),
  'java.lang.Long': long(),
  'java.lang.Float': floatingBox(
    'Float',
    'float',
    'Math.fround(java.Double.parseDouble($1))',
    () => lines`
    static float MIN_VALUE => Math.fround(1.4e-45)
    static float MAX_VALUE => Math.fround(3.4028235e38)
    new(double) => Math.fround($1)
    static int floatToIntBits(float) => java.Double.floatToIntBits($1)
    static int hashCode(float) => java.Double.floatToIntBits($1)
    int hashCode() => java.Double.floatToIntBits(java.present($0))`,
  ),
  'java.lang.Double': floatingBox(
    'Double',
    'double',
    'java.Double.parseDouble($1)',
    () => lines`
    static double MIN_VALUE => Number.MIN_VALUE
    static double MAX_VALUE => Number.MAX_VALUE
    static double sum(double, double) => $1 + $2
    static long doubleToLongBits(double) => java.Double.doubleToLongBits($1)
    static int hashCode(double) => java.Double.hashCode($1)
    int hashCode() => java.Double.hashCode($0)`,
  ),
  'java.lang.Math': math(),
  'java.math.BigInteger': bigInteger(),
  'java.math.BigDecimal': bigDecimal(),
  'java.math.RoundingMode': {
    ts: 'java.RoundingMode',
    extends: ['Serializable'],
    valueTest: `/^(${ROUNDING_MODES.join('|')})$/.test($1)`,
    members: () => lines`
      ${ROUNDING_MODES.map((mode) => `static RoundingMode ${mode} => '${mode}'`)}
      ${['String', 'int'].map((type) => `static RoundingMode valueOf(${type}) => java.BigDecimals.roundingMode($1)`)}
      String name() => $0`,
  },
  'java.math.MathContext': {
    from: HELPERS,
    extends: ['Serializable'],
    members: () => lines`
      ${constants('MathContext', 'UNLIMITED DECIMAL32 DECIMAL64 DECIMAL128')}
      new(int)
      new(int, RoundingMode)
      int getPrecision()
      RoundingMode getRoundingMode()`,
  },
});
