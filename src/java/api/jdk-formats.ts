import { type ApiTable, accessors, constants, CORE, HELPERS, lines } from './notation.js';

export const formats = (): ApiTable => ({
  'java.util.Date': {
    ts: 'Date',
    extends: ['Comparable<java.util.Date>', 'Serializable'],
    test: '$1 instanceof Date',
    members: lines`
      new() => new Date()
      new(long) => new Date($1)
      long getTime() => $0.getTime()
      void setTime(long) => $0.setTime($1)
      boolean after(java.util.Date) => $0.getTime() > $1.getTime()
      boolean before(java.util.Date) => $0.getTime() < $1.getTime()
      Object clone() => jdk
      ${['Year', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds'].map((field) => `int get${field}() => jdk`)}`,
  },
  'java.sql.Date': {
    ts: 'SqlDate',
    from: HELPERS,
    extends: ['java.util.Date'],
    members: ['new(long)', 'static java.sql.Date valueOf(String)'],
  },
  'java.sql.Timestamp': {
    ts: 'SqlTimestamp',
    from: HELPERS,
    extends: ['java.util.Date'],
    members: ['new(long)', 'static Timestamp valueOf(String)'],
  },
  'java.util.Locale': {
    from: CORE,
    extends: ['Serializable'],
    members: lines`
      ${constants('Locale', 'CANADA CHINA CHINESE ENGLISH FRANCE FRENCH GERMAN GERMANY ITALIAN ITALY JAPAN JAPANESE KOREA KOREAN UK US')}
      new(String)
      new(String, String)
      new(String, String, String)
      static Locale getDefault()
      ${['Language', 'Country', 'Variant', 'DisplayLanguage', 'DisplayCountry', 'DisplayName'].map((name) => `String get${name}()`)}
      String getDisplayLanguage(Locale)
      String getDisplayCountry(Locale)
      String getDisplayName(Locale)`,
  },
  'java.util.ResourceBundle': { from: HELPERS, members: ['String getString(String)'] },
  'java.util.TimeZone': {
    from: HELPERS,
    members: [
      'static TimeZone getDefault()',
      'static TimeZone getTimeZone(String)',
      'String getID()',
      'int getRawOffset()',
    ],
  },
  'java.util.Calendar': {
    from: CORE,
    extends: ['Comparable<Calendar>', 'Serializable'],
    members: lines`
      ${constants(
        'int',
        `ERA YEAR MONTH DATE DAY_OF_MONTH DAY_OF_WEEK DAY_OF_YEAR WEEK_OF_MONTH WEEK_OF_YEAR AM_PM HOUR HOUR_OF_DAY
        MINUTE SECOND MILLISECOND AM PM SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY
        JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER`,
      )}
      static Calendar getInstance()
      static Calendar getInstance(Locale)
      static Calendar getInstance(TimeZone)
      ${accessors('java.util.Date time', 'long timeInMillis', 'boolean lenient', 'int firstDayOfWeek')}
      int get(int)
      void set(int, int)
      void set(int, int, int)
      void set(int, int, int, int, int)
      void set(int, int, int, int, int, int)
      void add(int, int)
      void roll(int, int)
      void clear()
      void clear(int)
      int getActualMinimum(int)
      int getActualMaximum(int)
      boolean after(Object)
      boolean before(Object)
      Object clone()`,
  },
  'java.util.GregorianCalendar': {
    from: HELPERS,
    extends: ['Calendar'],
    members: lines`
      new()
      new(Locale)
      new(TimeZone)
      new(int, int, int)
      new(int, int, int, int, int)
      new(int, int, int, int, int, int)
      boolean isLeapYear(int)`,
  },

  'java.text.ParseException': { from: HELPERS, extends: ['Exception'], members: ['int getErrorOffset()'] },
  'java.text.Format': {
    from: CORE,
    extends: ['Serializable'],
    members: ['String format(Object)', 'Object parseObject(String)'],
  },
  'java.text.DateFormat': {
    from: CORE,
    extends: ['Format'],
    members: lines`
      ${constants('int', 'FULL LONG MEDIUM SHORT DEFAULT')}
      static DateFormat getInstance()
      ${['', 'int', 'int, Locale'].flatMap((list) => ['Date', 'Time'].map((kind) => `static DateFormat get${kind}Instance(${list})`))}
      ${['', 'int, int', 'int, int, Locale'].map((list) => `static DateFormat getDateTimeInstance(${list})`)}
      ${accessors('boolean lenient', 'TimeZone timeZone')}
      java.util.Date parse(String)`,
  },
  'java.text.SimpleDateFormat': {
    from: CORE,
    extends: ['DateFormat'],
    members: ['new()', 'new(String)', 'new(String, Locale)', 'void applyPattern(String)', 'String toPattern()'],
  },
  'java.text.NumberFormat': {
    from: CORE,
    extends: ['Format'],
    members: lines`
      ${['', 'Number', 'Integer', 'Currency', 'Percent'].flatMap((kind) => ['', 'Locale'].map((list) => `static NumberFormat get${kind}Instance(${list})`))}
      ${accessors('int minimumFractionDigits', 'int maximumFractionDigits', 'int minimumIntegerDigits', 'int maximumIntegerDigits')}
      ${accessors('boolean groupingUsed', 'boolean parseIntegerOnly')}
      String format(long)
      String format(double)
      Number parse(String) => Number($0.parse($1))`,
  },
  'java.text.DecimalFormat': {
    from: CORE,
    extends: ['NumberFormat'],
    members: [
      'new()',
      'new(String)',
      'new(String, DecimalFormatSymbols)',
      'void applyPattern(String)',
      'String toPattern()',
    ],
  },
  'java.text.DecimalFormatSymbols': {
    from: HELPERS,
    members: [
      'new()',
      'new(Locale)',
      ...accessors('String currencySymbol', 'char decimalSeparator', 'char groupingSeparator'),
    ],
  },
  'java.text.MessageFormat': {
    from: CORE,
    extends: ['Format'],
    members: ['new(String)', 'new(String, Locale)', 'static String format(String, Object...) => new $0($1).format($2)'],
  },
  'java.math.BigDecimal': {
    from: HELPERS,
    extends: ['Comparable<BigDecimal>', 'Serializable'],
    members: lines`
      ${constants('BigDecimal', 'ZERO ONE TEN')}
      ${['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'].map((mode, code) => `static int ROUND_${mode} => ${code}`)}
      new(String)
      new(long)
      new(double)
      static BigDecimal valueOf(long)
      static BigDecimal valueOf(long, int)
      static BigDecimal valueOf(double) => new $0(java.doubleText($1))
      ${['add', 'subtract', 'multiply', 'divide', 'min', 'max'].map((name) => `BigDecimal ${name}(BigDecimal)`)}
      BigDecimal divide(BigDecimal, int)
      BigDecimal divide(BigDecimal, int, int)
      BigDecimal setScale(int)
      BigDecimal setScale(int, int)
      BigDecimal negate()
      BigDecimal abs()
      int scale()
      int signum()
      int intValue()
      double doubleValue()`,
  },
});
