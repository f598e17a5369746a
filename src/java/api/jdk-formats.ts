import { natives } from './javascript.js';
import { type ApiTable, accessors, constants, CORE, HELPERS, lines } from './notation.js';

const DATE_FIELDS = ['Month', 'Date', 'Hours', 'Minutes', 'Seconds'];

const LOCALES = `ROOT CANADA CANADA_FRENCH CHINA CHINESE ENGLISH FRANCE FRENCH GERMAN GERMANY ITALIAN ITALY JAPAN JAPANESE
  KOREA KOREAN PRC SIMPLIFIED_CHINESE TAIWAN TRADITIONAL_CHINESE UK US`;

export const formats = (): ApiTable => ({
  'java.util.Date': {
    ts: 'Date',
    extends: ['Comparable<java.util.Date>', 'Serializable'],
    test: '$1 instanceof Date',
    valueTest: "Object.prototype.toString.call($1) === '[object Date]'",
    members: () => lines`
      new() => new Date()
      new(long) => java.Dates.at($1)
      ${['int, int, int', 'int, int, int, int, int', 'int, int, int, int, int, int'].map((list) => `new(${list}) => java.Dates.of($*)`)}
      long getTime() => $0.getTime()
      void setTime(long) => $0.setTime(java.Dates.at($1).getTime()) => $0.setTime($1)
      boolean after(java.util.Date) => $0.getTime() > $1.getTime()
      boolean before(java.util.Date) => $0.getTime() < $1.getTime()
      Object clone() => java.Dates.clone($0)
      int getYear() => $0.getFullYear() - 1900
      void setYear(int) => $0.setFullYear($1 + 1900)
      ${['Day', 'TimezoneOffset', ...DATE_FIELDS].map((field) => `int get${field}() => $0.get${field}()`)}
      ${DATE_FIELDS.map((field) => `void set${field}(int) => $0.set${field}($1)`)}`,
    extras: () => lines`
      ${natives('String', 'toLocaleString toLocaleDateString toLocaleTimeString', 0, 2)}
      ${natives('String', 'toJSON toDateString toUTCString', 0)}
      int getFullYear() => $0.getFullYear()
      void setFullYear(int) => $0.setFullYear($1)
      String toISOString() => $0.toJSON()`,
  },
  'java.sql.Time': {
    ts: 'SqlTime',
    from: HELPERS,
    extends: ['java.util.Date'],
    members: ['new(long)', 'static Time valueOf(String)'],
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
    members: () => lines`
      ${constants('Locale', LOCALES)}
      new(String)
      new(String, String)
      new(String, String, String)
      static Locale getDefault()
      static Locale[] getAvailableLocales()
      static Locale forLanguageTag(String)
      String toLanguageTag()
      ${['Language', 'Country', 'Variant', 'DisplayLanguage', 'DisplayCountry', 'DisplayVariant', 'DisplayName'].map((name) => `String get${name}()`)}
      String getDisplayLanguage(Locale)
      String getDisplayCountry(Locale)
      String getDisplayName(Locale)`,
  },
  'java.util.TimeZone': {
    from: HELPERS,
    extends: ['Serializable'],
    members: () => lines`
      ${constants('int', 'SHORT LONG')}
      static TimeZone getDefault()
      static TimeZone getTimeZone(String)
      static String[] getAvailableIDs()
      String getID()
      int getRawOffset()
      int getDSTSavings()
      int getOffset(long)
      boolean useDaylightTime()
      boolean inDaylightTime(java.util.Date)
      ${['', 'Locale', 'boolean, int', 'boolean, int, Locale'].map((list) => `String getDisplayName(${list})`)}`,
  },
  'java.util.Calendar': {
    from: CORE,
    extends: ['Comparable<Calendar>', 'Serializable'],
    members: () => lines`
      ${constants(
        'int',
        `ERA YEAR MONTH DATE DAY_OF_MONTH DAY_OF_WEEK DAY_OF_YEAR WEEK_OF_MONTH WEEK_OF_YEAR AM_PM HOUR HOUR_OF_DAY
        DAY_OF_WEEK_IN_MONTH ZONE_OFFSET DST_OFFSET MINUTE SECOND MILLISECOND AM PM SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY
        JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER`,
      )}
      static Calendar getInstance()
      static Calendar getInstance(Locale)
      static Calendar getInstance(TimeZone)
      static Calendar getInstance(TimeZone, Locale)
      ${accessors('TimeZone timeZone', 'int minimalDaysInFirstWeek')}
      boolean isSet(int)
      void roll(int, boolean)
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
    members: () => lines`
      new()
      new(Locale)
      new(TimeZone)
      new(TimeZone, Locale)
      ${constants('int', 'BC AD')}
      new(int, int, int)
      new(int, int, int, int, int)
      new(int, int, int, int, int, int)
      boolean isLeapYear(int)`,
  },

  'java.text.ParseException': {
    from: HELPERS,
    extends: ['Exception'],
    members: ['new(String, int)', 'int getErrorOffset()'],
  },
  'java.text.ParsePosition': { from: HELPERS, members: ['new(int)', ...accessors('int index', 'int errorIndex')] },
  'java.text.Format': {
    from: CORE,
    extends: ['Serializable'],
    members: ['String format(Object)', 'Object parseObject(String)'],
  },
  'java.text.DateFormat': {
    from: CORE,
    extends: ['Format'],
    members: () => lines`
      ${constants('int', 'FULL LONG MEDIUM SHORT DEFAULT')}
      static DateFormat getInstance()
      ${['', 'int', 'int, Locale'].flatMap((list) => ['Date', 'Time'].map((kind) => `static DateFormat get${kind}Instance(${list})`))}
      ${['', 'int, int', 'int, int, Locale'].map((list) => `static DateFormat getDateTimeInstance(${list})`)}
      ${accessors('boolean lenient', 'TimeZone timeZone', 'Calendar calendar')}
      String format(java.util.Date) => $0.format(java.present($1))
      java.util.Date parse(String) => $0.parse(java.present($1))
      java.util.Date? parse(String, ParsePosition)`,
  },
  'java.text.SimpleDateFormat': {
    from: CORE,
    extends: ['DateFormat'],
    members: () => lines`
      ${['', 'String', 'String, Locale', 'String, DateFormatSymbols'].map((list) => `new(${list})`)}
      ${accessors('DateFormatSymbols dateFormatSymbols')}
      void applyPattern(String)
      String toPattern()
      Object clone()`,
  },
  'java.text.DateFormatSymbols': {
    from: HELPERS,
    members: () => lines`
      ${['', 'Locale'].flatMap((list) => [`new(${list})`, `static DateFormatSymbols getInstance(${list})`])}
      ${accessors(...'eras months shortMonths weekdays shortWeekdays amPmStrings'.split(' ').map((name) => `String[]~ ${name}`))}`,
  },
  'java.text.NumberFormat': {
    from: CORE,
    extends: ['Format'],
    members: () => lines`
      ${['', 'Number', 'Integer', 'Currency', 'Percent'].flatMap((kind) => ['', 'Locale'].map((list) => `static NumberFormat get${kind}Instance(${list})`))}
      ${accessors('int minimumFractionDigits', 'int maximumFractionDigits', 'int minimumIntegerDigits', 'int maximumIntegerDigits')}
      ${accessors('boolean groupingUsed', 'boolean parseIntegerOnly', 'RoundingMode roundingMode')}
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
      'Object clone()',
      ...accessors(
        'DecimalFormatSymbols decimalFormatSymbols',
        'int groupingSize',
        'int multiplier',
        'boolean decimalSeparatorAlwaysShown',
      ),
      ...accessors('String positivePrefix', 'String positiveSuffix', 'String negativePrefix', 'String negativeSuffix'),
    ],
  },
  'java.text.DecimalFormatSymbols': {
    from: HELPERS,
    members: [
      'new()',
      'new(Locale)',
      'static DecimalFormatSymbols getInstance()',
      'static DecimalFormatSymbols getInstance(Locale)',
      ...accessors(
        'char monetaryDecimalSeparator',
        'char minusSign',
        'char percent',
        'String internationalCurrencySymbol',
      ),
      ...accessors('String currencySymbol', 'char decimalSeparator', 'char groupingSeparator'),
    ],
  },
  'java.text.MessageFormat': {
    from: CORE,
    extends: ['Format'],
    members: [
      'new(String)',
      'new(String, Locale)',
      'void applyPattern(String)',
      'String toPattern()',
      'static String format(String, Object...) => new $0($1).format($2)',
    ],
  },
  'java.text.ChoiceFormat': {
    from: HELPERS,
    extends: ['NumberFormat'],
    members: ['new(String)', 'new(double[], String[])'],
  },
});
